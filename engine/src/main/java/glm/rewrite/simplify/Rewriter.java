package glm.rewrite.simplify;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Unexpanded;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Truncation;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.memo.Memo;
import glm.base.memo.Tracker;
import glm.output.print.OneLine;
import glm.rewrite.rules.ProductRule;
import glm.rewrite.rules.RuleSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Applies the power and product rules, with the built-in ones for roots and {@code i}. Each term is
 * split into the kernels that some rule could match and the rest, and what the first part becomes
 * is remembered.
 */
final class Rewriter implements LinearCombination.Image {
  /** Stands in a memo for a product that stays as it is. */
  private static final Quotient UNCHANGED = Quotient.of(Long.MAX_VALUE);

  private static final class Entry {
    @Nullable Memo<Quotient> memo;
    long busySince = -1;
    boolean metAgain;
  }

  final RuleSet<ProductRule> powerRules = new RuleSet<>();
  final RuleSet<ProductRule> productRules = new RuleSet<>();
  final Kernel imaginaryUnit;

  private final Simplifier simplifier;
  private final Arithmetic arithmetic;
  private final Tracker tracker;
  private Map<Monomial, Entry> entries = new HashMap<>();
  private @Nullable RuleSurvey survey;
  private @Nullable OrderedWords words;
  private int epoch;
  private int generation;
  private boolean squaresImaginaryUnit = true;

  Rewriter(Simplifier simplifier) {
    this.simplifier = simplifier;
    this.arithmetic = simplifier.arithmetic();
    this.tracker = simplifier.tracker();
    this.imaginaryUnit = simplifier.kernels().name("i");
  }

  void rulesChanged() {
    generation++;
    survey = null;
    tracker.flush();
  }

  void forget() {
    epoch = tracker.epoch();
    entries = new HashMap<>();
    words = null;
  }

  /** Sets whether {@code i^2} is -1, and gives the previous setting. */
  boolean setImaginary(boolean imaginary) {
    boolean before = squaresImaginaryUnit;
    squaresImaginaryUnit = imaginary;
    rulesChanged();
    return before;
  }

  /** What a kernel that evaluates to itself becomes as a whole term. */
  Quotient finishKernel(Kernel kernel) {
    Quotient value = kernel.value();
    Truncation truncation = arithmetic.truncation();
    if (!truncation.isNone() && truncation.drops(value.numerator().monomial(0))) {
      return Quotient.ZERO;
    }
    return powerRules.isEmpty() ? value : finish(value);
  }

  boolean hasRules() {
    return !powerRules.isEmpty() || !productRules.isEmpty();
  }

  RuleSurvey survey() {
    RuleSurvey known = survey;
    if (known == null) {
      known = new RuleSurvey(simplifier);
      survey = known;
    }
    return known;
  }

  Quotient finish(Quotient written) {
    Quotient raw =
        written.deferred() instanceof Unexpanded later ? survey().expand(later) : written;
    if (isInFactorsThatStay(raw)) {
      return raw;
    }
    if (raw.isNumber()) {
      return simplifier.numbers().normalised(raw);
    }
    Quotient value = rewrite(raw);
    if (!value.denominator().isConstant() && squaresImaginaryUnit) {
      value = Denominators.cleared(value, simplifier);
    }
    return simplifier.numbers().rewritten(value, raw);
  }

  private boolean isInFactorsThatStay(Quotient value) {
    Quotient.Deferred work = value.deferred();
    if (work == null || !work.holdsASum()) {
      return false;
    }
    if (!simplifier.numbers().isExact()) {
      // A rounded complex number has no power of i to reduce.
      return work.isRounded() && simplifier.numbers().isRounded() && !hasRules();
    }
    for (Kernel kernel : value.kernels()) {
      if (concernsRules(kernel)) {
        return false;
      }
    }
    return true;
  }

  /** Applies the rules to both sides of the bar until neither changes. */
  Quotient rewrite(Quotient value) {
    if (value.denominator().isConstant()) {
      Quotient result = rewrite(value.numerator(), value.denominator());
      return result == null ? value : result.denominator().isConstant() ? result : again(result);
    }
    Quotient top = rewrite(value.numerator(), Polynomial.ONE);
    Quotient bottom = rewrite(value.denominator(), Polynomial.ONE);
    if (top == null && bottom == null) {
      return value;
    }
    top = top == null ? Quotient.of(value.numerator()) : top;
    if (bottom != null && bottom.isZero()) {
      String denominator = OneLine.of(Quotient.of(value.denominator()));
      throw new GlmError(
          "division by zero: the rules make the denominator " + denominator + " zero");
    }
    bottom = bottom == null ? Quotient.of(value.denominator()) : bottom;
    return again(arithmetic.divide(top, bottom));
  }

  /** Bringing terms over one denominator can form new products. */
  private Quotient again(Quotient result) {
    simplifier.limits().enter();
    try {
      return rewrite(result);
    } finally {
      simplifier.limits().leave();
    }
  }

  private @Nullable Quotient rewrite(Polynomial polynomial, Polynomial divisor) {
    if (polynomial.isConstant()) {
      return null;
    }
    Kernel[] kernels = polynomial.kernels();
    Kernel[] concerned = null;
    int count = 0;
    boolean layered = false;
    for (Kernel kernel : kernels) {
      if (concernsRules(kernel)) {
        concerned = concerned == null ? new Kernel[kernels.length] : concerned;
        concerned[count++] = kernel;
        layered |= kernel.isCallOf(LayerJoins.LAYERS);
      }
    }
    if (concerned == null) {
      return null;
    }
    Quotient result =
        LinearCombination.map(polynomial, divisor, concerned, count, this, arithmetic);
    return layered ? withLayersJoined(result, polynomial, divisor) : result;
  }

  private @Nullable Quotient withLayersJoined(
      @Nullable Quotient rewritten, Polynomial polynomial, Polynomial divisor) {
    Quotient joined =
        LayerJoins.ofTerms(rewritten == null ? polynomial : rewritten.numerator(), simplifier);
    if (joined == null) {
      return rewritten;
    }
    Polynomial bottom = rewritten == null ? divisor : rewritten.denominator();
    return again(arithmetic.divide(joined, Quotient.of(bottom)));
  }

  boolean concernsRules(Kernel kernel) {
    Facts facts = simplifier.facts(kernel);
    if (facts.ruleGeneration != generation) {
      facts.ruleGeneration = generation;
      facts.concernsPowers =
          kernel == imaginaryUnit
              || kernel.isCallOf(Powers.EXPT)
              || kernel.isCallOf(AlgebraicNumbers.ROOT_OF)
              || kernel.isCallOf(LayerJoins.LAYERS)
              || concerns(powerRules, kernel);
      facts.concernsRules = facts.concernsPowers || concerns(productRules, kernel);
    }
    return facts.concernsRules;
  }

  private static boolean concerns(RuleSet<ProductRule> set, Kernel kernel) {
    List<ProductRule> rules = set.candidates(kernel.value().numerator().monomial(0));
    for (int i = 0; i < rules.size(); i++) {
      if (rules.get(i).concerns(kernel)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public @Nullable Quotient of(Monomial part) {
    if (part.isOne()) {
      return null;
    }
    if (epoch != tracker.epoch()) {
      forget();
    }
    if (part.commutingSize() == 0 && isPlainWord(part)) {
      OrderedWords table = words();
      Quotient ordered = table.of(part);
      if (ordered == null || table.finishes()) {
        return ordered;
      }
    }
    Entry entry = entries.get(part);
    if (entry == null) {
      entry = new Entry();
      entries.put(part, entry);
    }
    Quotient known = tracker.recall(entry.memo);
    known = known != null ? known : evaluate(part, entry);
    return known == UNCHANGED ? null : known;
  }

  private Quotient evaluate(Monomial part, Entry entry) {
    long outer = entry.busySince;
    if (outer == tracker.sideEffects() && !holdsPower(part)) {
      throw KernelValues.endless(Quotient.of(part));
    }
    if (outer == tracker.sideEffects()) {
      // A rule such as exp(~a)*exp(~b)=>exp(a+b) gives back this very product, as is checked below.
      entry.metAgain = true;
      return UNCHANGED;
    }
    entry.metAgain = false;
    simplifier.limits().enter();
    entry.busySince = tracker.sideEffects();
    Quotient result = null;
    Memo<Quotient> memo = tracker.begin();
    try {
      Quotient step = step(part);
      if (step != null && part.equals(step.asMonomial()) && holdsPower(part)) {
        step = null;
      } else if (entry.metAgain) {
        throw endless(part);
      }
      if (step == null) {
        // Stored values are not searched again until a flush, so they rely on this too.
        memo.flushAllWhenDropped();
      }
      entry.metAgain = false;
      result = step == null ? UNCHANGED : rewrite(step);
      if (entry.metAgain) {
        throw endless(part);
      }
      entry.memo = memo;
      return result;
    } finally {
      tracker.end(memo, result);
      entry.busySince = outer;
      simplifier.limits().leave();
    }
  }

  /** Whether the non-commuting factors are three or more, and only rules on pairs can apply. */
  private boolean isPlainWord(Monomial part) {
    long letters = 0;
    for (int at = part.commutingSize(); at < part.size(); at++) {
      if (!isPlainLetter(part.kernel(at))) {
        return false;
      }
      letters += part.exponent(at);
    }
    return letters > 2 && survey().rewritesWordsFromTheLeft();
  }

  boolean isPlainLetter(Kernel kernel) {
    return !concernsRules(kernel) || !simplifier.facts(kernel).concernsPowers;
  }

  private OrderedWords words() {
    OrderedWords known = words;
    if (known == null || !known.isCurrent()) {
      known = new OrderedWords(simplifier);
      words = known;
    }
    return known;
  }

  private static boolean holdsPower(Monomial part) {
    for (int i = 0; i < part.size(); i++) {
      if (part.kernel(i).isCallOf(Powers.EXPT)) {
        return true;
      }
    }
    return false;
  }

  /** What was computed meanwhile took the product to be final, so it must not be remembered. */
  private GlmError endless(Monomial part) {
    simplifier.forgetAll();
    return KernelValues.endless(Quotient.of(part));
  }

  /** The raw result of the first rule that applies, or null. */
  private @Nullable Quotient step(Monomial part) {
    Quotient result = PowerProducts.merged(part, simplifier);
    result = result != null ? result : AlgebraicNumbers.reduced(part, simplifier);
    result = result != null ? result : LayerJoins.ofFactors(part, simplifier);
    result =
        result != null
            ? result
            : replaced(
                part,
                ProductRule.firstPower(powerRules.candidates(part), part, simplifier.rules()));
    int power = part.degree(imaginaryUnit);
    if (result == null && power > 1 && squaresImaginaryUnit) {
      Monomial rest = part.without(imaginaryUnit).times(Monomial.of(imaginaryUnit, power % 2));
      return Quotient.of(Polynomial.term(power % 4 < 2 ? 1 : -1, rest));
    }
    if (result != null) {
      return result;
    }
    if (!part.commutes() && part.totalDegree() > 2 && survey().rewritesOnlyNeighbours(part)) {
      return stepInWord(part);
    }
    return replaced(
        part, ProductRule.firstProduct(productRules.candidates(part), part, simplifier.rules()));
  }

  /** Puts a word in order, or else rewrites the first pair of neighbours that changes. */
  private @Nullable Quotient stepInWord(Monomial word) {
    int first = word.commutingSize();
    int last = word.size() - 1;
    if (isPlainWord(word)) {
      Quotient ordered = words().of(word.slice(first, last + 1));
      return ordered == null
          ? null
          : arithmetic.multiply(Quotient.of(word.slice(0, first)), ordered);
    }
    for (int at = first; at < last; at++) {
      Quotient pair = of(Monomial.word(word.kernel(at), word.kernel(at + 1)));
      if (pair != null) {
        Monomial front = word.slice(0, at + 1).withExponent(at, word.exponent(at) - 1);
        Monomial after = word.slice(at + 1, last + 1).withExponent(0, word.exponent(at + 1) - 1);
        return arithmetic.multiply(
            arithmetic.multiply(Quotient.of(front), pair), Quotient.of(after));
      }
    }
    return null;
  }

  private @Nullable Quotient replaced(Monomial part, ProductRule.@Nullable Occurrence found) {
    if (found == null) {
      return null;
    }
    Value value = found.body().result(found.bindings());
    Quotient middle = arithmetic.power(Simplifier.scalarFor(part.kernel(0), value), found.times());
    Quotient left = arithmetic.multiply(Quotient.of(found.before()), middle);
    return arithmetic.multiply(left, Quotient.of(found.after()));
  }
}
