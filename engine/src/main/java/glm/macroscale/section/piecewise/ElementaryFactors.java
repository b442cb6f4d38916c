package glm.macroscale.section.piecewise;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.value.ListValue;
import glm.domain.kernel.Kernels;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Problem;
import glm.macroscale.section.ExactValues;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the variable, and elementary functions of it, as quasi-polynomials in a piece's
 * coordinate.
 */
final class ElementaryFactors {
  private final QuasiPolynomials functions;
  private final Field field;
  private final Arithmetic exact;
  private final ExactValues values;
  private final Problem problem;
  private final Kernel variable;

  ElementaryFactors(QuasiPolynomials functions, Field field, Problem problem, Kernel variable) {
    this.functions = functions;
    this.field = field;
    this.exact = field.arithmetic();
    this.values = new ExactValues(field, problem.variables());
    this.problem = problem;
    this.variable = variable;
  }

  /** An argument {@code slope*z+offset}. */
  private record Line(Quotient slope, Quotient offset) {}

  /** Null if the kernel is no such function. */
  @Nullable Column of(Kernel kernel, LayerCoordinate piece) {
    if (kernel == variable) {
      return new ColumnSum(field)
          .add(0, field.of(piece.origin()))
          .add(functions.power(Quotient.ONE), Scalar.of(piece.sign()))
          .total();
    }
    boolean isPower = kernel.isCallOf("expt");
    if (!isPower && !Kernels.isUnary(kernel)) {
      return null;
    }
    boolean isExponential = isPower && problem.variables().isConstant(kernel.argument(0));
    Line line = line(kernel.argument(isExponential ? 1 : 0), piece);
    if (line == null) {
      return null;
    }
    return switch (kernel.name()) {
      case "expt" ->
          isExponential
              ? exponential(kernel.argument(0), line)
              : root(line, kernel.argument(1), piece);
      case "log" -> logarithm(line, piece);
      case "sin", "cos" -> circular(line, kernel.isCallOf("sin"));
      case "sinh", "cosh" -> hyperbolic(line, kernel.isCallOf("sinh"));
      default -> null;
    };
  }

  private @Nullable Line line(Quotient argument, LayerCoordinate piece) {
    Quotient slope = problem.variables().derivative(argument, variable);
    Quotient offset =
        exact.subtract(
            argument, exact.multiply(slope, exact.subtract(variable.value(), piece.origin())));
    return problem.variables().isConstant(ListValue.of(slope, offset))
        ? new Line(piece.sign() > 0 ? slope : slope.negate(), offset)
        : null;
  }

  private Column exponential(Quotient base, Line line) {
    Quotient rate = exact.multiply(line.slope(), field.value(values.log(base)));
    return field.scale(
        functions.of(Quotient.ZERO, 0, rate, Quotient.ZERO, false),
        values.power(base, line.offset()));
  }

  /** Whether an argument is a multiple of z that is not negative in a piece. */
  private boolean isPositiveMultiple(Line line, LayerCoordinate piece) {
    return line.offset().isZero()
        && problem.signs().of(line.slope()) >= 0
        && problem.signs().of(piece.coordinate(piece.start(), exact)) >= 0;
  }

  private @Nullable Column root(Line line, Quotient exponent, LayerCoordinate piece) {
    return isPositiveMultiple(line, piece) && problem.variables().isConstant(exponent)
        ? field.scale(functions.power(exponent), values.power(line.slope(), exponent))
        : null;
  }

  private @Nullable Column logarithm(Line line, LayerCoordinate piece) {
    return isPositiveMultiple(line, piece)
        ? new ColumnSum(field)
            .add(0, values.log(line.slope()))
            .add(functions.of(Quotient.ZERO, 1, Quotient.ZERO, Quotient.ZERO, false))
            .total()
        : null;
  }

  private Column circular(Line line, boolean sine) {
    List<Scalar> phase = values.circle(line.offset());
    return new ColumnSum(field)
        .add(functions.of(Quotient.ZERO, 0, Quotient.ZERO, line.slope(), sine), phase.get(0))
        .add(
            functions.of(Quotient.ZERO, 0, Quotient.ZERO, line.slope(), !sine),
            sine ? phase.get(1) : phase.get(1).negate())
        .total();
  }

  private Column hyperbolic(Line line, boolean sine) {
    Quotient e = field.kernels().name("e").value();
    Scalar half = field.fraction(BigInteger.ONE, BigInteger.TWO);
    return new ColumnSum(field)
        .add(exponential(e, line), half)
        .add(
            exponential(e, new Line(line.slope().negate(), line.offset().negate())),
            sine ? half.negate() : half)
        .total();
  }
}
