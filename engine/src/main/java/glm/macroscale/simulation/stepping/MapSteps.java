package glm.macroscale.simulation.stepping;

import glm.base.error.Interruption;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.SparseLu;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Iterates a map, in whose equations the rate is the difference over one step, divided by it. */
public final class MapSteps implements Stepper {
  private static final int MOST_ITERATIONS = 40;
  private static final double TOLERANCE = 1e-13;

  private final ImplicitSystem system;
  private final double step;
  private final double bound;
  private final List<SparseLu> masses;
  private ComplexVector state;
  private long taken;

  /** A solution whose size passes the bound has blown up. */
  public MapSteps(ImplicitSystem system, ComplexVector start, double step, double bound) {
    this.system = system;
    this.step = step;
    this.bound = bound;
    state = start;
    masses =
        system.linearised(start, 0).stream()
            .map(pencil -> new SparseLu(pencil.mass(), pencil.order()))
            .toList();
  }

  @Override
  public ComplexVector state() {
    return state;
  }

  @Override
  public boolean advanceTo(double end) {
    for (; taken < Math.round(end / step); taken++) {
      Interruption.check();
      ComplexVector next = next();
      if (next == null || !(next.norm() <= bound)) {
        return false;
      }
      state = system.cleaned(next);
    }
    return true;
  }

  /** Null if the iteration for an implicit step does not converge. */
  private @Nullable ComplexVector next() {
    ComplexVector rate = new ComplexVector(state.size());
    Anderson anderson = new Anderson();
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      ComplexVector correction =
          system
              .residual(state, rate, taken * step)
              .byParts(masses.size(), (wave, part) -> masses.get(wave).solve(part));
      rate = anderson.next(rate, correction);
      ComplexVector next = state.copy().add(step, rate);
      if (step * correction.norm() <= TOLERANCE * Math.max(state.norm(), next.norm())) {
        return next;
      }
    }
    return null;
  }
}
