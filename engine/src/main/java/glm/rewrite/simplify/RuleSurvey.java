package glm.rewrite.simplify;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Expansion;
import glm.algebra.polynomial.Unexpanded;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelSet;
import glm.algebra.term.Monomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Truncation;
import glm.algebra.term.Waves;
import glm.rewrite.rules.ProductRule;
import glm.rewrite.rules.RuleValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the power and product rules in force by whether they may be applied between the
 * multiplications of an expression. In Reduce's language they wait for the whole, so that is right
 * only for rules that are sure to give the same result either way.
 */
final class RuleSurvey {
  private final Simplifier simplifier;
  private final @Nullable WaveRules waves;

  /** Rules with a condition that drop the high powers of a kernel. */
  private final Map<Kernel, ProductRule> guarded = new HashMap<>();

  /** The kernels of rules such as {@code c^2 => 1-s^2}. Their left sides are coprime. */
  private final Set<Kernel> bases = new HashSet<>();

  /** Rules that give 0 for a product of commuting kernels, and so for all its multiples. */
  private final List<ProductRule> annulling = new ArrayList<>();

  /** Rules on neighbouring non-commuting kernels, which work through a word from the left. */
  private final List<ProductRule> reordering = new ArrayList<>();

  private final List<ProductRule> others = new ArrayList<>();

  private final boolean hasOtherProducts;

  RuleSurvey(Simplifier simplifier) {
    this.simplifier = simplifier;
    List<ProductRule> rules = new ArrayList<>(simplifier.rewriter().powerRules.inOrder());
    rules.addAll(simplifier.rewriter().productRules.inOrder());
    waves = WaveRules.among(rules, simplifier);
    for (ProductRule rule : rules) {
      if (waves == null || !waves.has(rule)) {
        sort(rule);
      }
    }
    boolean anyProduct = false;
    for (List<ProductRule> kind : List.of(annulling, others)) {
      for (ProductRule rule : kind) {
        anyProduct |= !rule.isPower();
      }
    }
    hasOtherProducts = anyProduct;
  }

  private void sort(ProductRule rule) {
    Kernel truncated = GuardedTruncation.kernelOf(rule);
    Kernel base = rule.literalBase();
    boolean always =
        !rule.isExact() && rule.body() instanceof RuleValue written && written.condition() == null;
    if (truncated != null && !guarded.containsKey(truncated)) {
      guarded.put(truncated, rule);
    } else if (rule.isOnNeighbours(simplifier.kernels())) {
      reordering.add(rule);
    } else if (always && base != null && base.commutes() && !base.isCallOf(Powers.EXPT)) {
      bases.add(base);
    } else if (always && ((RuleValue) rule.body()).givesZero() && rule.coversMultiples()) {
      annulling.add(rule);
    } else {
      others.add(rule);
    }
  }

  /** Whether the only rules on products that can apply to a term are on pairs of neighbours. */
  boolean rewritesOnlyNeighbours(Monomial term) {
    return !hasOtherProducts && (waves == null || term.commutingSize() < 2);
  }

  /** Whether a word may be rewritten a prefix at a time. */
  boolean rewritesWordsFromTheLeft() {
    return others.isEmpty() && annulling.isEmpty();
  }

  /** The value of an expression, perhaps with some of the rules applied already. */
  Quotient expand(Unexpanded value) {
    if (value.truncation() != simplifier.arithmetic().truncation()
        || !simplifier.numbers().isExact()) {
      return value.value();
    }
    Kernel[] above = value.kernels(false);
    Kernel[] below = value.kernels(true);
    for (Kernel kernel : below) {
      if (simplifier.rewriter().concernsRules(kernel)) {
        return value.value();
      }
    }
    Choice choice = new Choice(above);
    return Expansion.of(value, truncationOf(above), choice.isEmpty() ? null : choice);
  }

  /**
   * A product that is bound for a value with these commuting kernels and a number below its bar, to
   * which the rules will be applied.
   */
  Quotient factor(Quotient a, Quotient b, Kernel[] above) {
    Arithmetic arithmetic = simplifier.arithmetic();
    Quotient later = Unexpanded.product(a, b, arithmetic);
    Quotient product =
        later != null && later.deferred() instanceof Unexpanded work
            ? expand(work)
            : arithmetic.multiply(a, b);
    Choice choice = new Choice(above);
    return choice.isEmpty() ? product : choice.applyTo(product);
  }

  /** The truncation in force, with what the guarded rules on some kernels add to it. */
  private Truncation truncationOf(Kernel[] kernels) {
    Truncation truncation = simplifier.arithmetic().truncation();
    for (int k = 0; k < kernels.length && !guarded.isEmpty(); k++) {
      ProductRule rule = guarded.get(kernels[k]);
      int most =
          rule == null || bases.contains(kernels[k]) || isTakenFirst(kernels[k])
              ? -1
              : GuardedTruncation.highestKept(rule);
      if (most >= 0) {
        truncation = truncation.and(new Truncation.Bound(Map.of(kernels[k], 1), most));
      }
    }
    return truncation;
  }

  /** Whether another rule on powers, which come before those on products, could take a kernel. */
  private boolean isTakenFirst(Kernel kernel) {
    for (ProductRule rule : others) {
      if (rule.isPower() && rule.concerns(kernel)) {
        return true;
      }
    }
    return false;
  }

  private static boolean anyConcerns(List<ProductRule> rules, Kernel kernel) {
    for (ProductRule rule : rules) {
      if (rule.concerns(kernel)) {
        return true;
      }
    }
    return false;
  }

  /** The rules that are safe for an expression in some kernels. */
  private final class Choice implements Expansion.EarlyRules, LinearCombination.Image {
    private final boolean commutes;
    private final boolean hasWaves;
    private final boolean hasOthers;

    Choice(Kernel[] kernels) {
      commutes = kernels.length == 0 || kernels[kernels.length - 1].commutes();
      boolean plain = waves != null && waves.isPlain();
      boolean anyWave = false;
      boolean anyOther = false;
      boolean safe = commutes || rewritesWordsFromTheLeft() && !reordering.isEmpty();
      for (Kernel kernel : kernels) {
        if (waves != null && waves.includes(kernel)) {
          anyWave = true;
          plain = plain && waves.hasPlainAngle(kernel);
        } else {
          anyOther |= isSafe(kernel);
          safe &= kernel.commutes() || !isTruncated(kernel);
        }
      }
      // A right side may hold waves, which must not meet those that cannot be rewritten early.
      safe &= plain || waves == null;
      hasWaves = safe && anyWave;
      hasOthers = safe && anyOther;
    }

    boolean isEmpty() {
      return !hasWaves && !hasOthers;
    }

    private boolean isTruncated(Kernel kernel) {
      return simplifier.arithmetic().truncation().concerns(Monomial.of(kernel, 1));
    }

    private boolean isSafe(Kernel kernel) {
      if (!others.isEmpty()) {
        return false;
      }
      if (!kernel.commutes() || anyConcerns(annulling, kernel)) {
        return !hasOverlap();
      }
      if (bases.contains(kernel)) {
        return !isTruncated(kernel) && !guarded.containsKey(kernel) && !hasOverlap();
      }
      boolean isSurd = kernel == simplifier.rewriter().imaginaryUnit || Powers.isSurd(kernel);
      return isSurd && !isTruncated(kernel);
    }

    private boolean hasOverlap() {
      for (Kernel base : bases) {
        if (anyConcerns(annulling, base)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public boolean concern(Kernel kernel) {
      return waves != null && waves.includes(kernel) ? hasWaves : hasOthers && isSafe(kernel);
    }

    @Override
    public boolean shortenAnyPower() {
      return !commutes || hasOthers && !annulling.isEmpty();
    }

    @Override
    public @Nullable Waves waves() {
      return hasWaves && commutes ? waves : null;
    }

    @Override
    public Quotient applyTo(Quotient value) {
      Kernel[] chosen = KernelSet.copy(value.numerator().kernels());
      int count = 0;
      for (Kernel kernel : chosen) {
        chosen[count] = kernel;
        count += concern(kernel) ? 1 : 0;
      }
      Quotient result =
          count == 0
              ? null
              : LinearCombination.map(
                  value.numerator(),
                  value.denominator(),
                  chosen,
                  count,
                  this,
                  simplifier.arithmetic());
      return result == null ? value : result;
    }

    /** A right side with a denominator waits, since the order of the work would show. */
    @Override
    public @Nullable Quotient of(Monomial part) {
      Quotient image = simplifier.rewriter().of(part);
      return image != null && image.hasNumericDenominator() ? image : null;
    }
  }
}
