package glm.library.solve;

import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.ball.NoValue;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Decimals;
import glm.domain.numeric.Evaluator;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * Tries a candidate solution in equations, numerically. Parameters take a spread of real values,
 * and each {@code arbint} a few small integers.
 */
final class Trial {
  private static final int BITS = 256;
  private static final int MOST_BITS = 8000;
  private static final int SAMPLES = 12;
  private static final int FAR = 12;
  private static final int[] MAGNITUDES = {0, 0, 1, -1, 2, -2};

  /** The kinds of sample point met; none if the equations are beyond a numeric trial. */
  private boolean zero;

  private boolean nonZero;
  private boolean pole;
  private boolean hasParameters;

  /** The values must not mention each other's unknowns. */
  Trial(List<Quotient> equations, Map<Kernel, Value> values) {
    Set<Kernel> parameters = new HashSet<>();
    int bits = BITS;
    for (Quotient equation : equations) {
      Evaluator.addUnknowns(equation, parameters);
      // Large numbers can make a wrong candidate miss narrowly.
      bits = Math.max(bits, BITS + 4 * Evaluator.longestNumber(equation));
    }
    for (Value value : values.values()) {
      bits = Math.max(bits, BITS + 2 * Evaluator.longestNumber((Quotient) value));
    }
    if (bits > MOST_BITS) {
      return;
    }
    parameters.removeAll(values.keySet());
    for (Kernel parameter : parameters) {
      for (Kernel unknown : values.keySet()) {
        if (Kernels.mentions(parameter, unknown)) {
          return;
        }
      }
    }
    for (Value value : values.values()) {
      Evaluator.addUnknowns((Quotient) value, parameters);
    }
    hasParameters = !parameters.isEmpty();
    Kernel[] ordered = KernelOrder.DEFAULT.sorted(parameters.toArray(new Kernel[0]));
    Random random = new Random(1);
    for (int sample = 0; sample < (hasParameters ? SAMPLES + (zero ? 0 : 2) : 1); sample++) {
      Map<Kernel, Quotient> point = new HashMap<>();
      for (Kernel parameter : ordered) {
        point.put(parameter, Decimals.of(sample(parameter, sample, random)));
      }
      tryAt(Evaluator.at(point).guessingZeros(), equations, values, bits);
    }
  }

  private static BigDecimal sample(Kernel parameter, int index, Random random) {
    if (parameter.isCallOf("arbint")) {
      return BigDecimal.valueOf(index < SAMPLES / 3 ? 0 : random.nextInt(5) - 2);
    }
    BigDecimal size = BigDecimal.valueOf(100_003 + random.nextInt(900_000), 6);
    if (index >= SAMPLES) {
      // A last look far out, for a candidate that has held nowhere.
      return (index == SAMPLES ? size : size.negate()).scaleByPowerOfTen(FAR);
    }
    size = size.scaleByPowerOfTen(MAGNITUDES[random.nextInt(MAGNITUDES.length)]);
    return index < 2 || index > 3 && random.nextBoolean() ? size : size.negate();
  }

  private void tryAt(
      Evaluator sample, List<Quotient> equations, Map<Kernel, Value> values, int bits) {
    try {
      Evaluator point = sample;
      for (Map.Entry<Kernel, Value> entry : values.entrySet()) {
        point = point.with(entry.getKey(), sample.enclose((Quotient) entry.getValue(), bits));
      }
      boolean holds = true;
      for (Quotient equation : equations) {
        holds &= point.enclose(equation, bits).isZero();
      }
      zero |= holds;
      nonZero |= !holds;
    } catch (NoValue failure) {
      pole |= failure.isPole();
    }
  }

  boolean alwaysHolds() {
    return zero && !nonZero && !pole;
  }

  boolean wasMade() {
    return zero || nonZero || pole;
  }

  boolean everHolds() {
    return zero;
  }

  boolean meetsPole() {
    return pole;
  }

  /** Whether the candidate is certainly no solution. */
  boolean isRefuted() {
    return !zero && (pole && !nonZero || nonZero && !hasParameters);
  }
}
