package glm.macroscale.section.thin;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.Layer;
import glm.macroscale.problem.Problem;
import glm.macroscale.section.piecewise.PiecewiseBasis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The functions on an interval between two walls. */
final class ThinBasis extends PiecewiseBasis {
  ThinBasis(Field field, Problem problem, Direction direction) {
    super(field, problem, direction);
  }

  @Override
  public String coefficients() {
    return "sum of powers, exponentials, sines and logarithms of "
        + direction.variable().name()
        + "; a kink or jump needs layers";
  }

  /** The highest layer reaches past its wall, which would otherwise have the value of the next. */
  @Override
  public Scalar expression(Column weights) {
    Arithmetic exact = field.arithmetic();
    List<Quotient> byPiece = byPiece(weights, direction.variable().value());
    List<Quotient> widths = new ArrayList<>(Collections.nCopies(pieces() + 1, Quotient.ONE));
    List<Quotient> values =
        new ArrayList<>(Collections.nCopies(pieces() + 1, byPiece.get(pieces() - 1)));
    for (int piece = 0; piece < direction.layers().size(); piece++) {
      Layer layer = direction.layers().get(piece);
      int place = direction.placeInProfile(piece, problem.signs());
      widths.set(place, place == 0 ? exact.add(layer.start(), layer.width()) : layer.width());
      values.set(place, byPiece.get(piece));
    }
    if (problem.signs().of(direction.upper()) < 0) {

      widths.add(direction.upper().negate());
      values.add(values.get(0));
    }
    return layers(widths, values);
  }

  /**
   * With other directions an eigenvalue does not tell how much of it belongs to this one, so the
   * waves that fit between absorbing walls are tried too.
   */
  @Override
  public Set<Integer> smoothest(int level) {
    Set<Integer> smoothest = super.smoothest(level);
    if (level > 1 && pieces() == 1 && problem.geometry().directions().size() > 1) {
      Arithmetic exact = field.arithmetic();
      Quotient angle =
          exact.multiply(field.kernels().name("pi").value(), direction.variable().value());
      for (int quarters = 1; quarters <= 2; quarters++) {
        Quotient length =
            exact.multiply(
                Quotient.of(2 / quarters), exact.subtract(direction.upper(), direction.lower()));
        Column wave =
            Objects.requireNonNull(of(field.kernels().call("cos", exact.divide(angle, length)), 0));
        smoothest.addAll(companions(wave.row(0)));
      }
    }
    return smoothest;
  }

  @Override
  public void checkConditions(boolean failed) {
    new WallCount(problem, direction).check(failed);
  }

  @Override
  public String noSolution() {
    return "the cell problem has no solution in powers, exponentials and logarithms of "
        + direction.variable().name()
        + ", as happens with a reacting wall, an absorbing pipe or most rectangular ducts; a weak"
        + " effect of that sort can be expanded with small= and degree=";
  }
}
