package glm.macroscale.result;

import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.univariate.PartialFractions;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.Problem;
import glm.macroscale.recursion.Derivation;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Writes rational functions of the time derivative as integrals over the past: {@code z(f,tt,mu)}
 * for a simple rate, and {@code zr(f,ss,r)} for a factor that does not split.
 */
final class Convolutions {
  private final Field field;
  private final Kernel history;
  private final Kernel laplace;

  Convolutions(Derivation derivation) {
    Problem problem = derivation.problem();
    this.field = derivation.field();
    this.history = Closure.dummy("tt", problem);
    this.laplace = Closure.dummy("ss", problem);
    problem.variables().algebra().depend(history, problem.variables().time());
  }

  List<Kernel> names() {
    return List.of(history, laplace);
  }

  /** The name that stands for the time derivative. */
  Kernel laplace() {
    return laplace;
  }

  /** Adds a multiple of one partial fraction, applied to a value with some time derivatives. */
  void add(
      ColumnSum sum,
      PartialFractions.Piece<ScalarPolynomial> piece,
      Scalar multiple,
      IntFunction<Quotient> timeDerivative) {
    ScalarPolynomial top = piece.numerator().times(multiple);
    if (piece.exponent() == 0) {
      for (int power = 0; power <= top.degree(); power++) {
        sum.add(0, field.multiply(field.of(timeDerivative.apply(power)), top.get(power)));
      }
      return;
    }
    Quotient convolution = timeDerivative.apply(0);
    if (convolution.isZero()) {
      return;
    }
    Scalar factor = top.get(top.degree());
    if (piece.base().degree() == 1) {
      Quotient rate = field.value(piece.base().get(0).negate());
      for (int i = 0; i < piece.exponent(); i++) {
        convolution = field.kernels().call("z", convolution, history.value(), rate).value();
      }
    } else {
      Quotient below = piece.base().power(piece.exponent()).value(laplace);
      // The kernel's numerator is left with no fractions and no common factor.
      Quotient monic = top.monic().value(laplace);
      factor = field.divide(factor, field.of(Quotient.of(monic.denominator())));
      Quotient transform = field.arithmetic().divide(Quotient.of(monic.numerator()), below);
      convolution = field.kernels().call("zr", convolution, laplace.value(), transform).value();
    }
    sum.add(Column.of(convolution.numerator()), factor);
  }

  /** Adds a rational function of {@link #laplace}, applied likewise. */
  void add(ColumnSum sum, Scalar operator, IntFunction<Quotient> timeDerivative) {
    Quotient value = field.value(operator);
    ScalarPolynomial bottom = polynomial(value.denominator());
    for (PartialFractions.Piece<ScalarPolynomial> piece :
        new PartialFractions<>(bottom.monic(), 1).of(polynomial(value.numerator()))) {
      add(sum, piece, field.invert(bottom.leading()), timeDerivative);
    }
  }

  private ScalarPolynomial polynomial(Polynomial value) {
    return ScalarPolynomial.in(laplace, Quotient.of(value), field);
  }
}
