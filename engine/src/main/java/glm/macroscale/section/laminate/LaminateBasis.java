package glm.macroscale.section.laminate;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.Layer;
import glm.macroscale.problem.Problem;
import glm.macroscale.section.piecewise.PiecewiseBasis;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The functions in each layer of a laminate, whose coefficients are constant there. */
final class LaminateBasis extends PiecewiseBasis {
  LaminateBasis(Field field, Problem problem, Direction direction) {
    super(field, problem, direction);
  }

  @Override
  public @Nullable Column of(Kernel kernel, int piece) {
    return null;
  }

  @Override
  public @Nullable Column ofFormula(Kernel kernel, int piece) {
    return super.of(kernel, piece);
  }

  @Override
  public String coefficients() {
    return "constant inside a layer; make it constant in each, or smooth with no layers";
  }

  /** A call of {@code layers} whose values are functions of {@code phase(x,period)}. */
  @Override
  public Scalar expression(Column weights) {
    Quotient phase =
        field.kernels().call("phase", direction.variable().value(), direction.upper()).value();
    return layers(direction.layers().stream().map(Layer::width).toList(), byPiece(weights, phase));
  }

  @Override
  public Set<Integer> smoothest(int level) {
    return super.smoothest(Math.min(level, 2));
  }

  @Override
  public String noSolution() {
    return "the cell problem has no solution in polynomials and exponentials in the layers, as happens"
        + " with a reaction that differs between them; the form rho*df(c,t)=df(k*df(c,x),x)+... always"
        + " has one, and a weak departure from it can be expanded with small= and degree=";
  }
}
