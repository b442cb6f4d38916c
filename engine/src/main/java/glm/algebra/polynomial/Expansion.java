package glm.algebra.polynomial;

import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Split;
import glm.algebra.term.TermTable;
import glm.algebra.term.Truncation;
import glm.algebra.term.Waves;
import glm.base.error.Interruption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out an {@link Unexpanded} value, each part of it only to the order that is needed. */
public final class Expansion {
  /** Up to this exponent, repeated multiplication by the base is faster than squaring. */
  private static final int MOST_STEPS = 8;

  private static final int FEWEST_RUNGS = 3;

  /** Rules that give the same result in the end, whether or not they are also applied earlier. */
  public interface EarlyRules {
    /** With the rules applied. If kernels do not commute, it must be leftmost in its product. */
    Quotient applyTo(Quotient value);

    /** Whether the rules rewrite a kernel, or a product that holds it. */
    boolean concern(Kernel kernel);

    /**
     * Whether the rules can shorten the powers of a sum whose terms differ in other kernels too.
     */
    boolean shortenAnyPower();

    @Nullable Waves waves();
  }

  /** The two factors of a product. */
  private record Pair(Quotient left, Quotient right) {
    boolean leftIsShorter() {
      return left.numerator().size() <= right.numerator().size();
    }
  }

  private final Arithmetic arithmetic;
  private final Truncation whole;
  private final @Nullable EarlyRules rules;
  private final boolean commutes;
  private final Map<Quotient, int[]> lowest = new IdentityHashMap<>();

  /** The bases that have many powers here, as in a Taylor series, with those formed so far. */
  private final Map<Quotient, List<Quotient>> ladders = new IdentityHashMap<>();

  private Expansion(Unexpanded value, Truncation truncation, @Nullable EarlyRules rules) {
    this.arithmetic = value.arithmetic;
    this.whole = truncation;
    this.rules = rules;
    Kernel[] kernels = rules == null ? new Kernel[0] : value.kernels(false);
    this.commutes = kernels.length == 0 || kernels[kernels.length - 1].commutes();
    if (commutes && value.kind != Unexpanded.Kind.POWER) {
      findLadders(value);
    }
  }

  /** A power from scratch takes about as many products as its exponent, and a ladder one a rung. */
  private void findLadders(Unexpanded value) {
    Map<Quotient, List<Integer>> exponents = new IdentityHashMap<>();
    value.listPowers(exponents);
    for (Map.Entry<Quotient, List<Integer>> base : exponents.entrySet()) {
      int count = base.getValue().size();
      if (count >= FEWEST_RUNGS && Collections.max(base.getValue()) <= FEWEST_RUNGS * count) {
        ladders.put(base.getKey(), new ArrayList<>(List.of(Quotient.ONE, base.getKey())));
      }
    }
  }

  /**
   * The value, to which the rules have still to be applied.
   *
   * @param truncation at least as tight as the value's own, and concerning no denominator. Terms
   *     that only the tighter one drops may stay in the result, with any coefficients.
   */
  public static Quotient of(Unexpanded value, Truncation truncation, @Nullable EarlyRules rules) {
    Quotient result = new Expansion(value, truncation, rules).expand(value, truncation, true);
    // A deferred product could be taken apart under another truncation.
    return Quotient.cancelled(result.numerator(), result.denominator());
  }

  /** A factor of a product still to be formed. */
  private Quotient factor(Quotient value, Truncation needed, boolean leftmost) {
    return value.deferred() instanceof Unexpanded inner
        ? rewritten(expand(inner, needed, leftmost), leftmost)
        : value;
  }

  private Quotient rewritten(Quotient value, boolean leftmost) {
    return rules != null && (commutes || leftmost) ? rules.applyTo(value) : value;
  }

  private Quotient expand(Unexpanded value, Truncation needed, boolean leftmost) {
    List<Pair> products = new ArrayList<>();
    gather(value, Quotient.ONE, needed, leftmost, products);
    return sumOfProducts(products, needed);
  }

  /**
   * Lists the last multiplications of a value, with a number in front: its terms, if it is a sum.
   */
  private void gather(
      Unexpanded value, Quotient number, Truncation needed, boolean leftmost, List<Pair> products) {
    Interruption.check();
    Quotient[] operands = value.operands;
    if (value.kind == Unexpanded.Kind.SUM) {
      for (Quotient term : operands) {
        if (term.deferred() instanceof Unexpanded inner) {
          gather(inner, number, needed, leftmost, products);
        } else {
          products.add(new Pair(number, term));
        }
      }
      return;
    }
    int scaled = value.kind == Unexpanded.Kind.PRODUCT ? scaledOperand(operands) : -1;
    if (scaled >= 0 && operands[scaled].deferred() instanceof Unexpanded inner) {
      Quotient product = arithmetic.multiply(number, operands[1 - scaled]);
      gather(inner, product, needed, leftmost, products);
      return;
    }
    Pair pair =
        value.kind == Unexpanded.Kind.POWER
            ? lastFactors(operands[0], value.exponent, needed, leftmost)
            : new Pair(
                factor(operands[0], needed.before(lowest(operands[1]), 1), leftmost),
                factor(operands[1], needed.before(lowest(operands[0]), 1), false));
    products.add(
        pair.leftIsShorter()
            ? new Pair(arithmetic.multiply(number, pair.left), pair.right)
            : new Pair(pair.left, arithmetic.multiply(number, pair.right)));
  }

  /** Which of two factors stands beside a number, or -1. */
  private static int scaledOperand(Quotient[] factors) {
    for (int k = 0; k < factors.length; k++) {
      if (!Unexpanded.is(factors[k]) && factors[k].isNumber()) {
        return 1 - k;
      }
    }
    return -1;
  }

  /** Two values whose product is a power. */
  private Pair lastFactors(Quotient written, int exponent, Truncation needed, boolean leftmost) {
    List<Quotient> ladder = ladders.get(written);
    if (ladder != null) {
      while (ladder.size() <= exponent) {
        ladder.add(product(ladder.get(ladder.size() - 1), written, whole));
      }
      return new Pair(Quotient.ONE, ladder.get(exponent));
    }
    int[] low = lowest(written);
    Quotient base = factor(written, needed.before(low, exponent - 1), false);
    Polynomial free =
        rules == null ? base.numerator() : withoutRuleKernels(base.numerator(), rules);
    boolean rewrites =
        rules != null
            && (commutes || leftmost)
            && (rules.shortenAnyPower() || free.size() < base.numerator().size());
    if (!rewrites && exponent > 2) {
      Quotient power = base.isZero() ? base : arithmetic.under(needed).power(base, exponent);
      return new Pair(Quotient.ONE, power);
    }
    arithmetic.limit.checkPower(free, exponent, needed);
    boolean squares = commutes && needed.unboundedTerms(free) <= 1;
    return lastFactors(base, exponent, squares, low, needed);
  }

  private Pair lastFactors(
      Quotient base, int exponent, boolean squares, int[] low, Truncation needed) {
    if (squares && exponent > MOST_STEPS) {
      int part = exponent % 2 == 0 ? exponent / 2 : exponent - 1;
      Truncation tighter = needed.before(low, exponent - part);
      Pair pair = lastFactors(base, part, true, low, tighter);
      Quotient power = product(pair.left, pair.right, tighter);
      return new Pair(power, exponent % 2 == 0 ? power : base);
    }
    Quotient power = base;
    for (int k = 2; k < exponent && !power.isZero(); k++) {
      power = product(power, base, needed.before(low, exponent - k));
    }
    return new Pair(power, base);
  }

  private Quotient product(Quotient a, Quotient b, Truncation needed) {
    return rewritten(sumOfProducts(List.of(new Pair(a, b)), needed), true);
  }

  /** With 1 for each kernel that the rules concern, and no signs: a guide to the size of powers. */
  private static Polynomial withoutRuleKernels(Polynomial base, EarlyRules rules) {
    Kernel[] concerned = new Kernel[base.kernels().length];
    int count = 0;
    for (Kernel kernel : base.kernels()) {
      concerned[count] = kernel;
      count += rules.concern(kernel) ? 1 : 0;
    }
    Split split = new Split(base, concerned, count);
    TermTable rests = new TermTable();
    for (int term = 0; term < base.size(); term++) {
      rests.addTerm(base.coefficient(term).abs(), split.rest(term));
    }
    return rests.build();
  }

  private Quotient sumOfProducts(List<Pair> products, Truncation needed) {
    Arithmetic truncating = arithmetic.under(needed);
    List<Quotient> lefts = new ArrayList<>();
    List<Quotient> rights = new ArrayList<>();
    boolean numeric = true;
    for (Pair pair : products) {
      lefts.add(pair.left);
      rights.add(pair.right);
      numeric &= pair.left.hasNumericDenominator() && pair.right.hasNumericDenominator();
    }
    Waves waves = rules == null ? null : rules.waves();
    if (waves != null || !numeric) {
      TermDenominators together = new TermDenominators(lefts, rights, truncating);
      Quotient spread = waves == null ? null : together.spreadOut(waves);
      if (spread != null || !numeric) {
        return spread != null ? spread : together.total();
      }
    }
    Sum sum = new Sum(truncating);
    for (Pair pair : products) {
      sum.add(truncating.multiply(pair.left, pair.right));
    }
    return sum.total();
  }

  /** For each bound of the truncation, a degree that every term of a value reaches. */
  private int[] lowest(Quotient value) {
    int[] known = lowest.get(value);
    if (known == null) {
      known =
          value.deferred() instanceof Unexpanded inner
              ? lowest(inner)
              : whole.lowestDegrees(value.numerator());
      lowest.put(value, known);
    }
    return known;
  }

  private int[] lowest(Unexpanded value) {
    int[] degrees = lowest(value.operands[0]).clone();
    for (int k = 0; k < degrees.length; k++) {
      long degree = (long) degrees[k] * value.exponent;
      for (int i = 1; i < value.operands.length; i++) {
        int other = lowest(value.operands[i])[k];
        degree = value.kind == Unexpanded.Kind.SUM ? Math.min(degree, other) : degree + other;
      }
      degrees[k] = (int) Math.min(degree, Integer.MAX_VALUE);
    }
    return degrees;
  }
}
