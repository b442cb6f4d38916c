package glm.macroscale;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.eval.Library;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operators in which problems are posed and results are given. */
final class ProblemOperators implements Library {
  @Override
  public @Nullable Quotient value(Kernel call, Algebra algebra) {
    List<Value> arguments = call.arguments();
    if (arguments.size() < 2 || !(arguments.get(0) instanceof Quotient first)) {
      return null;
    }
    return switch (call.name()) {
      case "z", "zr" -> arguments.size() == 3 ? termByTerm(call, first, algebra) : null;
      case "local" -> first.isZero() ? first : null;
      default -> null;
    };
  }

  /** A convolution is linear, so sums split and numbers come out. Null if it is one term. */
  private static @Nullable Quotient termByTerm(Kernel call, Quotient history, Algebra algebra) {
    Polynomial top = history.numerator();
    if (!history.denominator().isConstant()
        || history.isPolynomial() && top.size() == 1 && top.coefficient(0).equals(BigInteger.ONE)) {
      return null;
    }
    Quotient sum = Quotient.ZERO;
    for (int i = 0; i < top.size(); i++) {
      Quotient term =
          algebra.call(
              call.name(),
              Quotient.of(top.monomial(i)),
              call.arguments().get(1),
              call.arguments().get(2));
      Rational factor =
          Rational.of(top.coefficient(i)).over(Rational.of(history.denominator().constant()));
      sum = algebra.add(sum, algebra.multiply(Quotient.of(factor), term));
    }
    return sum;
  }

  /** A convolution commutes with derivatives in space; in time, z(f,tt,mu) gives f + mu z. */
  @Override
  public @Nullable Quotient derivative(Kernel call, Kernel variable, Algebra algebra) {
    List<Value> arguments = call.arguments();
    boolean convolution = (call.isCallOf("z") || call.isCallOf("zr")) && arguments.size() == 3;
    if (!convolution
        || !(arguments.get(0) instanceof Quotient history)
        || !(arguments.get(2) instanceof Quotient rate)
        || algebra.dependsOn(rate, variable)) {
      return null;
    }
    if (algebra.dependsOn(call.isCallOf("z") ? arguments.get(1) : algebra.name("tt"), variable)) {
      return call.isCallOf("z") ? algebra.add(history, algebra.multiply(rate, call.value())) : null;
    }
    return algebra.call(call.name(), algebra.derivative(history, variable), arguments.get(1), rate);
  }
}
