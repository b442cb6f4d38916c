package glm.macroscale.numeric.discrete;

import glm.domain.ball.Ball;
import java.util.List;

/** The two matrices of {@code mass * du/dt = stiffness * u}. Rows of the mass may be zero. */
public record Pencil(DiscreteOperator stiffness, DiscreteOperator mass) {
  /**
   * With a number taken from every eigenvalue.
   *
   * @param cancels whether so much of the stiffness goes that doubles would lose the rest
   */
  public Pencil less(Ball rate, boolean cancels) {
    DiscreteOperator rest =
        DiscreteOperator.sum(List.of(stiffness, mass), List.of(rate.integer(1), rate.negate()));
    return rate.isZero() ? this : new Pencil(cancels ? rest.roundedLast() : rest, mass);
  }
}
