package glm.domain.special;

import glm.algebra.number.Rational;
import glm.base.error.Interruption;
import glm.domain.ball.Ball;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Bernoulli's and Euler's numbers, from the counts of alternating permutations. */
public final class Zigzag {
  private final List<BigInteger> counts = new ArrayList<>(List.of(BigInteger.ONE));

  /** The last row of the boustrophedon triangle, each of whose rows ends in a count. */
  private BigInteger[] row = {BigInteger.ONE};

  private BigInteger count(int n) {
    for (int size = row.length; size <= n; size++) {
      Interruption.check();
      BigInteger[] next = new BigInteger[size + 1];
      next[0] = BigInteger.ZERO;
      for (int k = 1; k <= size; k++) {
        next[k] = next[k - 1].add(row[size - k]);
      }
      row = next;
      counts.add(row[size]);
    }
    return counts.get(n);
  }

  public BigInteger euler(int n) {
    return n % 2 == 1 ? BigInteger.ZERO : n % 4 == 0 ? count(n) : count(n).negate();
  }

  Ball bernoulli(int even, int bits) {
    Ball power = Ball.of(1, bits).scaled(even);
    Ball top = Ball.of(count(even - 1), bits).times(even % 4 == 0 ? -even : even);
    return top.over(power.times(power.plus(-1)));
  }

  public Rational bernoulli(int n) {
    if (n < 2 || n % 2 == 1) {
      return n == 0 ? Rational.ONE : n == 1 ? Rational.of(-1, 2) : Rational.ZERO;
    }
    BigInteger power = BigInteger.ONE.shiftLeft(n);
    BigInteger top = count(n - 1).multiply(BigInteger.valueOf(n % 4 == 0 ? -n : n));
    return Rational.of(top, power.multiply(power.subtract(BigInteger.ONE)));
  }
}
