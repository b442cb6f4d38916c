package glm.library.elementary;

import static glm.library.elementary.FormulaPieces.sqrt;
import static glm.library.elementary.FormulaPieces.timesI;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The gamma, zeta and error functions and their kin. A call at a pole stays, as in Reduce. */
final class SpecialFunctions extends ScalarFunctions {
  @Override
  int arity(String name) {
    return name.equals("beta") || name.equals("polygamma") ? 2 : 1;
  }

  @Override
  @Nullable Quotient exact(Kernel call, Algebra algebra) {
    Quotient x = call.argument(0);
    return switch (call.name()) {
      case "gamma" -> gamma(x, algebra);
      case "beta" -> beta(x, call.argument(1), algebra);
      case "psi" -> psi(x, algebra);
      case "polygamma" -> polygamma(x, call.argument(1), algebra);
      case "zeta" -> zeta(x, algebra);
      case "erfc" -> algebra.subtract(Quotient.ONE, algebra.call("erf", x));
      case "erfi" -> timesI(algebra.call("erf", timesI(x, algebra)), algebra).negate();
      default -> erf(x, algebra);
    };
  }

  private static @Nullable Quotient erf(Quotient x, Algebra algebra) {
    if (x.isZero()) {
      return x;
    }
    return FormulaPieces.leadsWithMinus(x, algebra)
        ? algebra.call("erf", x.negate()).negate()
        : null;
  }

  private static boolean isPole(Quotient x) {
    return x.isInteger() && x.signum() <= 0;
  }

  private static boolean isHalfInteger(Quotient x) {
    return x.isNumber() && x.denominator().constant().equals(BigInteger.TWO);
  }

  private static @Nullable Quotient gamma(Quotient x, Algebra algebra) {
    if (x.isInteger() && x.signum() > 0) {
      return Quotient.of(Sequences.factorial(Sequences.factorialIndex(x, "gamma", algebra) - 1));
    }
    if (!isHalfInteger(x)) {
      return null;
    }
    int n = Sequences.factorialIndex(Quotient.of(x.rational().floor()), "gamma", algebra);
    int steps = Math.abs(n);
    BigInteger odd = Sequences.product(BigInteger.ONE, BigInteger.TWO, steps);
    Rational factor =
        n >= 0
            ? Rational.of(odd, BigInteger.TWO.pow(steps))
            : Rational.of(BigInteger.valueOf(-2).pow(steps), odd);
    return algebra.multiply(Quotient.of(factor), sqrt(algebra.name("pi"), algebra));
  }

  private static @Nullable Quotient beta(Quotient x, Quotient y, Algebra algebra) {
    if (isPole(x) || isPole(y)) {
      return null;
    }
    Quotient sum = algebra.add(x, y);
    if (isPole(sum)) {
      return x.isNumber() ? Quotient.ZERO : null;
    }
    Quotient top = algebra.multiply(algebra.call("gamma", x), algebra.call("gamma", y));
    return algebra.divide(top, algebra.call("gamma", sum));
  }

  private static @Nullable Quotient psi(Quotient x, Algebra algebra) {
    if (!(x.isInteger() || isHalfInteger(x)) || x.signum() <= 0) {
      return null;
    }
    Quotient start = algebra.name("euler_gamma").negate();
    if (!x.isInteger()) {
      Quotient two = Quotient.of(2);
      start = algebra.subtract(start, algebra.multiply(two, algebra.call("log", two)));
    }
    return algebra.add(start, reciprocalsBelow(x, 1, "psi"));
  }

  /** The sum of {@code 1/(x-k)^power} over the whole k from 1 that leave {@code x-k} positive. */
  private static Quotient reciprocalsBelow(Quotient x, int power, String function) {
    Sequences.smallIndex(Quotient.of(x.rational().floor()), function);
    Rational sum = Rational.ZERO;
    Rational term = x.rational().minus(Rational.ONE);
    for (; term.signum() > 0; term = term.minus(Rational.ONE)) {
      Interruption.check();
      sum = sum.plus(term.pow(-power));
    }
    return Quotient.of(sum);
  }

  private static @Nullable Quotient polygamma(Quotient order, Quotient x, Algebra algebra) {
    if (order.isZero()) {
      return algebra.call("psi", x);
    }
    if (!order.isInteger() || order.signum() < 0 || !x.isInteger() || x.signum() <= 0) {
      return null;
    }
    int n = Sequences.smallIndex(order, "polygamma");
    Quotient tail =
        algebra.subtract(
            algebra.call("zeta", Quotient.of(n + 1)), reciprocalsBelow(x, n + 1, "polygamma"));
    return FormulaPieces.negatedIf(
        n % 2 == 0, algebra.multiply(Quotient.of(Sequences.factorial(n)), tail));
  }

  private static @Nullable Quotient zeta(Quotient x, Algebra algebra) {
    if (!x.isInteger() || x.signum() > 0 && x.numerator().constant().testBit(0)) {
      return null;
    }
    int n = Sequences.smallIndex(x, "zeta");
    if (n <= 0) {
      Rational value = new Zigzag().bernoulli(1 - n).over(Rational.of(n == 0 ? 1 : n - 1));
      return Quotient.of(value);
    }
    Rational scale = Rational.of(BigInteger.TWO.pow(n - 1), Sequences.factorial(n));
    Quotient factor = Quotient.of(new Zigzag().bernoulli(n).abs().times(scale));
    return algebra.multiply(factor, algebra.power(algebra.name("pi"), x));
  }

  @Override
  @Nullable Quotient slope(Kernel call, int index, Algebra algebra) {
    Quotient x = call.argument(0);
    return switch (call.name()) {
      case "gamma" -> algebra.multiply(call.value(), algebra.call("psi", x));
      case "psi" -> algebra.call("polygamma", Quotient.ONE, x);
      case "polygamma" ->
          index == 0
              ? null
              : algebra.call("polygamma", algebra.add(x, Quotient.ONE), call.argument(1));
      case "erf" -> {
        Quotient pi = algebra.name("pi");
        Quotient e = algebra.kernels().name("e").value();
        Quotient growth = algebra.power(e, FormulaPieces.square(x, algebra));
        yield algebra.divide(
            algebra.multiply(Quotient.of(2), sqrt(pi, algebra)), algebra.multiply(growth, pi));
      }
      default -> null;
    };
  }
}
