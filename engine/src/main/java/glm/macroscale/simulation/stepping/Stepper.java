package glm.macroscale.simulation.stepping;

import glm.macroscale.numeric.linear.ComplexVector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Carries the solution of an {@link ImplicitSystem} forward in time. */
public interface Stepper {
  ComplexVector state();

  /** False if the solution cannot be continued so far. */
  boolean advanceTo(double end);

  /**
   * The state at each of some times, as far as the solution can be continued.
   *
   * @param progress is told each time that has been reached
   */
  default List<ComplexVector> recorded(Times times, DoubleConsumer progress) {
    List<ComplexVector> records = new ArrayList<>(List.of(state()));
    while (records.size() <= times.intervals() && advanceTo(times.at(records.size()))) {
      progress.accept(times.at(records.size()));
      records.add(state());
    }
    return records;
  }
}
