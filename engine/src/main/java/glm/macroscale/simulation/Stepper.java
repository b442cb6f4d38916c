package glm.macroscale.simulation;

import glm.macroscale.numeric.linear.ComplexVector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Carries the solution of an {@link ImplicitSystem} forward in time. */
interface Stepper {
  ComplexVector state();

  /** False if the solution cannot be continued so far. */
  boolean advanceTo(double end);

  /**
   * The state at each of some times, as far as the solution can be continued.
   *
   * @param progress runs some work, and meanwhile shows the time that it starts from
   */
  default List<ComplexVector> recorded(Times times, BiConsumer<Double, Runnable> progress) {
    List<ComplexVector> records = new ArrayList<>(List.of(state()));
    for (int number = 1; number == records.size() && number <= times.intervals(); number++) {
      double end = times.at(number);
      progress.accept(
          times.at(number - 1),
          () -> records.addAll(advanceTo(end) ? List.of(state()) : List.of()));
    }
    return records;
  }
}
