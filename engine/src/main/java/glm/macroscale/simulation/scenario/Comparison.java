package glm.macroscale.simulation.scenario;

import glm.macroscale.numeric.linear.ComplexVector;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Both solutions at one resolution.
 *
 * @param start the model's initial state: its amplitudes, and then any time derivatives of them
 * @param stations where the amplitudes were taken between walls; null on a periodic domain
 * @param waves how many were solved for
 * @param unknowns how many numbers each has in the microscale system
 * @param noise the relative error that this resolution's own tolerances leave
 * @param isFinal whether nothing is left to refine
 */
public record Comparison(
    History microscale,
    History model,
    Map<Harmonic, ComplexVector> start,
    @Nullable Stations stations,
    int waves,
    int unknowns,
    double noise,
    boolean isFinal) {

  /** A model that has grown this much beyond the microscale solution has blown up. */
  private static final double BLOWN_UP = 1e6;

  /** At a recorded time; infinite once the model has blown up. */
  public double error(int time) {
    double size = microscale.size(time);
    if (time >= model.recorded()
        || !(model.size(time) <= BLOWN_UP * Math.max(size, model.size(0)))) {
      return Double.POSITIVE_INFINITY;
    }
    double distance = model.distance(microscale, time);
    return distance == 0 ? 0 : Math.min(distance / size, Float.MAX_VALUE);
  }
}
