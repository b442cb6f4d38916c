package glm.library.elementary;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Nothing;
import glm.base.error.Interruption;
import glm.domain.function.Sequences;
import glm.domain.special.Zigzag;
import glm.eval.Call;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Factorials and other combinatorial numbers and random integers. */
final class Counting extends ScalarFunctions {
  /** The digits that each step adds to a Fibonacci number. */
  private static final double FIBONACCI_DIGITS = 0.209;

  /** Seeded alike in every run, so that a script's output can be repeated. */
  private final Random random = new Random(1);

  @Override
  public Value call(Call call) {
    call.expect(1);
    if (!(call.value(0) instanceof Quotient x && x.isInteger() && x.signum() > 0)) {
      throw call.wrong(0, "a positive integer");
    }
    call.session().simplifier().tracker().sideEffect();
    BigInteger n = x.numerator().constant();
    if (call.name().equals("random_new_seed")) {
      random.setSeed(n.longValue());
      return Nothing.NOTHING;
    }
    return Quotient.of(randomBelow(n));
  }

  private BigInteger randomBelow(BigInteger bound) {
    BigInteger drawn;
    do {
      drawn = new BigInteger(bound.bitLength(), random);
    } while (drawn.compareTo(bound) >= 0);
    return drawn;
  }

  @Override
  int arity(String name) {
    return switch (name) {
      case "binomial", "pochhammer", "stirling1", "stirling2" -> 2;
      default -> 1;
    };
  }

  @Override
  @Nullable Quotient exact(Kernel call, Algebra algebra) {
    Quotient x = call.argument(0);
    if (call.isCallOf("binomial")) {
      return binomial(x, call.argument(1), algebra);
    }
    if (call.isCallOf("pochhammer")) {
      return pochhammer(x, call.argument(1), algebra);
    }
    if (!x.isInteger() || x.signum() < 0 && !call.isCallOf("fibonacci")) {
      return null;
    }
    return switch (call.name()) {
      case "factorial" ->
          Quotient.of(Sequences.factorial(Sequences.factorialIndex(x, "factorial", algebra)));
      case "fibonacci" -> {
        algebra
            .arithmetic()
            .checkDigits("fibonacci", FIBONACCI_DIGITS * x.rational().abs().doubleValue());
        yield Quotient.of(Sequences.fibonacci(Sequences.index(x, call.name())));
      }
      case "bernoulli" -> Quotient.of(new Zigzag().bernoulli(Sequences.smallIndex(x, call.name())));
      case "euler" -> Quotient.of(new Zigzag().euler(Sequences.smallIndex(x, call.name())));
      default -> stirling(call);
    };
  }

  private static @Nullable Quotient stirling(Kernel call) {
    Quotient blocks = call.argument(1);
    if (!blocks.isInt() || blocks.signum() < 0) {
      return null;
    }
    int n = Sequences.smallIndex(call.argument(0), call.name());
    return Quotient.of(Sequences.stirling(call.isCallOf("stirling1"), n, blocks.intValue()));
  }

  private static @Nullable Quotient binomial(Quotient top, Quotient bottom, Algebra algebra) {
    if (!top.isNumber() || !bottom.isNumber()) {
      return null;
    }
    Quotient other = algebra.arithmetic().subtract(top, bottom);
    if (bottom.isInteger()) {
      boolean natural = top.isInteger() && top.signum() >= 0;
      boolean shorter = natural && other.rational().compareTo(bottom.rational()) < 0;
      Quotient count = shorter ? other : bottom;
      return count.signum() < 0
          ? Quotient.ZERO
          : Quotient.of(
              Sequences.binomial(
                  top.rational(), Sequences.factorialIndex(count, "binomial", algebra)));
    }
    if (top.isInteger() && top.signum() < 0) {
      return null;
    }
    if (other.isInteger()) {
      return binomial(top, other, algebra);
    }
    return algebra.divide(
        factorial(top, algebra),
        algebra.multiply(factorial(bottom, algebra), factorial(other, algebra)));
  }

  private static Quotient factorial(Quotient x, Algebra algebra) {
    return algebra.call("gamma", Quotient.of(x.rational().plus(Rational.ONE)));
  }

  private static @Nullable Quotient pochhammer(Quotient x, Quotient count, Algebra algebra) {
    if (!count.isInteger() || count.signum() < 0) {
      boolean decimal = algebra.numbers().isRounded() && x.isNumber() && count.isNumber();
      return decimal && x.signum() > 0 && algebra.add(x, count).signum() > 0
          ? algebra.divide(algebra.call("gamma", algebra.add(x, count)), algebra.call("gamma", x))
          : null;
    }
    Quotient product = Quotient.ONE;
    for (int k = Sequences.smallIndex(count, "pochhammer") - 1; k >= 0; k--) {
      Interruption.check();
      product = algebra.multiply(product, algebra.add(x, Quotient.of(k)));
    }
    return product;
  }
}
