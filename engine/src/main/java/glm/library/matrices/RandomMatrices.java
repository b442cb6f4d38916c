package glm.library.matrices;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.switches.Switch;
import glm.eval.Call;
import glm.eval.Library;
import glm.rewrite.simplify.Algebra;
import glm.syntax.Expr;
import glm.syntax.Place;
import java.math.BigInteger;
import java.util.List;

/** {@code random_matrix}. It draws on {@code random}, so that one seed serves both. */
final class RandomMatrices implements Library {
  private static final int STEPS_IN_A_UNIT = 1_000_000;

  @Override
  public Value call(Call call) {
    call.expect(3);
    Algebra algebra = call.algebra();
    int rows = MatrixArguments.atLeast(call, 0, 1);
    int columns = MatrixArguments.atLeast(call, 1, 1);
    boolean symmetric = algebra.isOn(Switch.SYMMETRIC);
    boolean upper = algebra.isOn(Switch.UPPER_MATRIX);
    boolean lower = algebra.isOn(Switch.LOWER_MATRIX);
    if (symmetric && rows != columns) {
      throw new GlmError("under on symmetric, random_matrix needs as many rows as columns");
    }
    Matrix drawn =
        Grid.tabulate(
            rows,
            columns,
            (r, c) -> upper && r > c || lower && r < c ? Quotient.ZERO : entry(call));
    return symmetric
        ? Grid.tabulate(rows, columns, (r, c) -> drawn.get(Math.min(r, c), Math.max(r, c)))
        : drawn;
  }

  private static Quotient entry(Call call) {
    Algebra algebra = call.algebra();
    return algebra.isOn(Switch.IMAGINARY)
        ? algebra.add(real(call), algebra.multiply(real(call), algebra.name("i")))
        : real(call);
  }

  /** Strictly between the limit and its negative, or else 0. */
  private static Quotient real(Call call) {
    long steps = call.algebra().isOn(Switch.ONLY_INTEGER) ? 1 : STEPS_IN_A_UNIT;
    boolean positive = call.algebra().isOn(Switch.NOT_NEGATIVE);
    long greatest = MatrixArguments.atLeast(call, 2, positive && steps == 1 ? 2 : 1) * steps - 1;
    long least = positive ? 1 : -greatest;
    Place place = call.written(2).place();
    Expr count = new Expr.Numeral(place, BigInteger.valueOf(greatest - least + 1), 0, false);
    Quotient drawn =
        (Quotient)
            call.evaluate(new Expr.Call(place, new Expr.Name(place, "random"), List.of(count)));
    return call.algebra().divide(call.algebra().add(drawn, Quotient.of(least)), Quotient.of(steps));
  }
}
