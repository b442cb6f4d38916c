package glm.domain.function;

import glm.algebra.number.Rational;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import java.util.Arrays;

/** The classical sequences of integers and fractions. */
public final class Sequences {
  private static final int LARGEST_INDEX = 1_000_000_000;

  /** The limit for the sequences whose cost grows as the cube of the index. */
  private static final int LARGEST_SMALL_INDEX = 5_000;

  private Sequences() {}

  /** An integer argument, refused if the result would take unreasonably long. */
  public static int index(Quotient n, String function) {
    return within(LARGEST_INDEX, n, function);
  }

  /** An integer argument, refused if its factorial would have too many digits. */
  public static int factorialIndex(Quotient n, String function, Algebra algebra) {
    double size = n.rational().abs().doubleValue();
    algebra.arithmetic().checkDigits(function, size * Math.log10(1 + size / Math.E));
    return index(n, function);
  }

  public static int smallIndex(Quotient n, String function) {
    return within(LARGEST_SMALL_INDEX, n, function);
  }

  private static int within(int limit, Quotient n, String function) {
    if (!n.isInt() || Math.abs(n.intValue()) > limit) {
      throw new GlmError(
          OneLine.of(n) + " is too large for " + function + ": the limit is " + limit);
    }
    return n.intValue();
  }

  public static BigInteger factorial(int n) {
    return product(BigInteger.ONE, BigInteger.ONE, n);
  }

  /** The product of {@code count} terms in arithmetic progression, by halves. */
  public static BigInteger product(BigInteger first, BigInteger step, int count) {
    if (count <= 1) {
      return count == 1 ? first : BigInteger.ONE;
    }
    Interruption.check();
    int half = count / 2;
    BigInteger middle = first.add(step.multiply(BigInteger.valueOf(half)));
    return product(first, step, half).multiply(product(middle, step, count - half));
  }

  public static Rational binomial(Rational top, int count) {
    BigInteger falling = product(top.numerator(), top.denominator().negate(), count);
    return top.isInteger()
        ? Rational.of(falling.divide(factorial(count)))
        : Rational.of(falling, factorial(count).multiply(top.denominator().pow(count)));
  }

  /** By doubling the index. */
  public static BigInteger fibonacci(int n) {
    BigInteger current = BigInteger.ZERO;
    BigInteger next = BigInteger.ONE;
    for (int bit = Integer.highestOneBit(Math.abs(n)); bit > 0; bit >>= 1) {
      BigInteger even = current.multiply(next.shiftLeft(1).subtract(current));
      BigInteger odd = current.pow(2).add(next.pow(2));
      boolean set = (Math.abs(n) & bit) != 0;
      current = set ? odd : even;
      next = set ? even.add(odd) : odd;
    }
    return n < 0 && n % 2 == 0 ? current.negate() : current;
  }

  /** Stirling's numbers: the signed ones of the first kind, or those of the second. */
  public static BigInteger stirling(boolean firstKind, int n, int k) {
    if (k > n) {
      return BigInteger.ZERO;
    }
    BigInteger[] row = new BigInteger[k + 1];
    Arrays.fill(row, BigInteger.ZERO);
    row[0] = BigInteger.ONE;
    for (int m = 0; m < n; m++) {
      Interruption.check();
      for (int j = k; j > 0; j--) {
        row[j] = row[j - 1].add(row[j].multiply(BigInteger.valueOf(firstKind ? -m : j)));
      }
      row[0] = BigInteger.ZERO;
    }
    return row[k];
  }
}
