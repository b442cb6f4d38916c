package glm.algebra.polynomial;

import glm.algebra.number.Modulus;
import glm.base.error.Interruption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prony's method modulo a prime: finds the weights and the nodes, none of them 0, of a sequence
 * whose member {@code k} is the sum of each weight times its node to the power {@code k}.
 */
record PowerSums(long[] weights, long[] nodes) {
  private static final Modulus MODULUS = Modulus.FIRST;
  private static final int MOST_SPLITTINGS_TRIED = 60;

  /**
   * The polynomial whose roots are the nodes, by Berlekamp and Massey; null unless the sequence is
   * long enough to confirm it.
   */
  static long @Nullable [] recurrence(long[] sequence) {
    long[] rule = new long[sequence.length + 1];
    rule[0] = 1;
    long[] earlier = {1};
    long earlierError = 1;
    int order = 0;
    for (int n = 0, gap = 1; n < sequence.length; n++, gap++) {
      long error = 0;
      for (int i = 0; i <= order; i++) {
        error = MODULUS.plus(error, MODULUS.times(rule[i], sequence[n - i]));
      }
      if (error != 0) {
        long[] before = Arrays.copyOf(rule, order + 1);
        long factor = MODULUS.times(error, MODULUS.inverse(earlierError));
        MODULUS.subtractMultiple(rule, gap, factor, earlier, 0, earlier.length);
        if (2 * order <= n) {
          order = n + 1 - order;
          earlier = before;
          earlierError = error;
          gap = 0;
        }
      }
    }
    long[] reversed = new long[order + 1];
    for (int i = 0; i <= order; i++) {
      reversed[i] = rule[order - i];
    }
    return 2 * order < sequence.length ? reversed : null;
  }

  /** Null if the recurrence does not have distinct roots. */
  static @Nullable PowerSums of(long[] sequence, long[] recurrence) {
    List<Long> roots = new ArrayList<>();
    collectRoots(recurrence, 0, roots);
    long[] nodes = new long[recurrence.length - 1];
    for (int i = 0; i < roots.size(); i++) {
      nodes[i] = roots.get(i);
    }
    if (roots.size() < nodes.length) {
      return null;
    }
    ModularPolynomials.Basis basis = new ModularPolynomials.Basis(nodes, MODULUS);
    long[] weights = new long[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      long[] row = basis.polynomial(i);
      for (int k = 0; k < row.length; k++) {
        weights[i] = MODULUS.plus(weights[i], MODULUS.times(row[k], sequence[k]));
      }
    }
    return new PowerSums(weights, nodes);
  }

  /** As Cantor and Zassenhaus do, parts the roots by whether a shift makes them squares. */
  private static void collectRoots(long[] monic, int firstShift, List<Long> roots) {
    if (monic.length == 2) {
      roots.add(MODULUS.minus(0, monic[0]));
    }
    for (int k = firstShift; monic.length > 2 && k < firstShift + MOST_SPLITTINGS_TRIED; k++) {
      Interruption.check();
      long[] sign = power(new long[] {MODULUS.arbitrary(k), 1}, MODULUS.prime() / 2, monic);
      sign[0] = MODULUS.minus(sign[0], 1);
      long[] part = ModularPolynomials.gcd(sign, monic.clone(), MODULUS);
      if (part.length > 1 && part.length < monic.length) {
        collectRoots(part, k + 1, roots);
        collectRoots(ModularPolynomials.quotient(monic.clone(), part, MODULUS), k + 1, roots);
        return;
      }
    }
  }

  private static long[] power(long[] base, long exponent, long[] monic) {
    long[] power = base;
    for (long bit = Long.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
      power = ModularPolynomials.productModulo(power, power, monic, MODULUS);
      if ((exponent & bit) != 0) {
        power = ModularPolynomials.productModulo(base, power, monic, MODULUS);
      }
    }
    return power;
  }
}
