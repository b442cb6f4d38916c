package glm.macroscale.simulation.stepping;

import glm.macroscale.numeric.linear.ComplexVector;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Anderson's acceleration of an iteration. Its past steps stand in for what the approximate
 * Jacobian lacks, such as a diffusivity that varies over the domain.
 */
public final class Anderson {
  /** After so many steps with no new direction, the old ones are out of date. */
  private static final int MOST_IDLE = 1;

  private int idle;

  /** The changes of the step, made orthonormal, and the matching changes of where it led. */
  private final List<ComplexVector> changes = new ArrayList<>();

  private final List<ComplexVector> moves = new ArrayList<>();
  private @Nullable ComplexVector lastStep;
  private @Nullable ComplexVector lastTarget;

  /** A better guess than the present one plus its step. Weights are real, as the fields are. */
  public ComplexVector next(ComplexVector guess, ComplexVector step) {
    ComplexVector target = guess.copy().add(1, step);
    if (idle > MOST_IDLE) {
      changes.clear();
      moves.clear();
      idle = 0;
    }
    if (lastStep != null && lastTarget != null) {
      ComplexVector change = step.copy().add(-1, lastStep);
      ComplexVector move = target.copy().add(-1, lastTarget);
      double whole = change.norm();
      reduce(change, move);
      if (change.norm() > 1e-6 * whole) {
        moves.add(move.times(1 / change.norm()));
        changes.add(change.times(1 / change.norm()));
      } else {
        idle++;
      }
    }
    lastStep = step;
    lastTarget = target;
    ComplexVector better = target.copy();
    reduce(step.copy(), better);
    return better;
  }

  private void reduce(ComplexVector change, ComplexVector move) {
    for (int i = 0; i < changes.size(); i++) {
      double weight = changes.get(i).inner(change).getReal();
      change.add(-weight, changes.get(i));
      move.add(-weight, moves.get(i));
    }
  }
}
