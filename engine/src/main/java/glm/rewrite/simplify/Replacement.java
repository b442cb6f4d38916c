package glm.rewrite.simplify;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.NumericSubstitution;
import glm.algebra.polynomial.Sum;
import glm.algebra.polynomial.Unexpanded;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelSet;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Renaming;
import glm.algebra.term.TermTable;
import glm.algebra.value.NumberDomain;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.output.print.OneLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Puts values in place of some of a quotient's own kernels.
 *
 * <p>A few values {@code n/d} with a numeric d enter as {@code n^k*d^(degree-k)}, so that the terms
 * need no gcds and the powers of d divide the total once.
 */
final class Replacement implements LinearCombination.Image {
  private static final int MOST_FRACTIONS_CLEARED = 8;

  private static final int TERMS_FOR_EARLY_RULES = 5;
  private static final int TERMS_FOR_NESTING = 12;

  private final Arithmetic arithmetic;
  private final NumberDomain numbers;
  private final Rewriter rewriter;
  private final Map<Kernel, Quotient> values = new LinkedHashMap<>();
  private final Map<Kernel, PowerTable> images = new HashMap<>();
  private final List<Fraction> fractions = new ArrayList<>();
  private final Map<Monomial, Quotient> products = new HashMap<>();
  private Kernel[] changed = new Kernel[4];
  private int count;
  private Kernel @Nullable [] earlyKernels;

  /** The powers of one value, each built on the one below while that is cheaper. */
  private final class PowerTable {
    private static final int HIGHEST_KEPT = 400;

    final Quotient base;
    private @Nullable Quotient @Nullable [] powers;

    PowerTable(Quotient base) {
      this.base = base;
    }

    Quotient power(int exponent) {
      if (exponent == 1 || exponent > HIGHEST_KEPT) {
        return arithmetic.power(base, exponent);
      }
      @Nullable Quotient[] known = powers;
      if (known == null || exponent >= known.length) {
        known = known == null ? new Quotient[exponent + 8] : Arrays.copyOf(known, exponent * 2);
        powers = known;
      }
      Quotient power = known[exponent];
      if (power == null) {
        boolean steps =
            exponent > 1 && base.numerator().size() > 1 && base.denominator().isConstant();
        power = steps ? times(power(exponent - 1), base) : arithmetic.power(base, exponent);
        known[exponent] = power;
      }
      return power;
    }
  }

  private static final class Fraction {
    final Kernel kernel;
    final PowerTable denominator;
    int degree;

    Fraction(Kernel kernel, PowerTable denominator) {
      this.kernel = kernel;
      this.denominator = denominator;
    }
  }

  /** The result must be finished, since some rules may act on the way. */
  Replacement(Simplifier simplifier) {
    this.arithmetic = simplifier.arithmetic();
    this.numbers = simplifier.numbers();
    this.rewriter = simplifier.rewriter();
  }

  private Quotient times(Quotient a, Quotient b) {
    Kernel[] kernels = earlyKernels;
    return kernels == null ? arithmetic.multiply(a, b) : rewriter.survey().factor(a, b, kernels);
  }

  /** All the kernels that the result can have, if rules may shorten the powers of the values. */
  private Kernel @Nullable [] kernelsForEarlyRules(Quotient value) {
    if (!rewriter.hasRules() || !numbers.isExact() || !value.hasNumericDenominator()) {
      return null;
    }
    Kernel[] kernels = value.kernels();
    int longest = 0;
    for (Quotient image : values.values()) {
      if (!image.hasNumericDenominator()) {
        return null;
      }
      longest = Math.max(longest, image.numerator().size());
    }
    if (longest < TERMS_FOR_EARLY_RULES) {
      return null;
    }
    for (Quotient image : values.values()) {
      kernels = KernelSet.union(kernels, image.kernels());
    }
    return kernels[kernels.length - 1].commutes() ? kernels : null;
  }

  void put(Kernel kernel, Quotient image) {
    values.put(kernel, image);
  }

  private void prepare(Kernel kernel, Quotient image) {
    if (count == changed.length) {
      changed = KernelSet.copy(changed, 0, count * 4);
    }
    changed[count++] = kernel;
    boolean cleared =
        !image.isPolynomial()
            && image.denominator().isConstant()
            && image.numerator().size() == 1
            && fractions.size() < MOST_FRACTIONS_CLEARED;
    images.put(kernel, new PowerTable(cleared ? Quotient.of(image.numerator()) : image));
    if (cleared) {
      fractions.add(new Fraction(kernel, new PowerTable(Quotient.of(image.denominator()))));
    }
  }

  Quotient applyTo(Quotient value) {
    Quotient byDomain = numbers.substitute(value, values);
    if (byDomain != null && byDomain.isNumber()) {
      return byDomain;
    }
    if (count == 0) {
      for (Map.Entry<Kernel, Quotient> entry : values.entrySet()) {
        prepare(entry.getKey(), entry.getValue());
      }
    }
    return applyExactly(byDomain == null ? value : byDomain);
  }

  private Quotient applyExactly(Quotient value) {
    earlyKernels = kernelsForEarlyRules(value);
    if (value.denominator().isConstant()) {
      return applyTo(value.numerator(), value.denominator());
    }
    Quotient bottom = applyTo(value.denominator(), Polynomial.ONE);
    if (bottom.isZero()) {
      String denominator = OneLine.abridged(Quotient.of(value.denominator()).form());
      throw new GlmError("division by zero: the denominator " + denominator + " becomes 0");
    }
    return arithmetic.divide(applyTo(value.numerator(), Polynomial.ONE), bottom);
  }

  private Quotient applyTo(Polynomial polynomial, Polynomial number) {
    Renaming renaming = polynomial.size() > 1 && polynomial.commutes() ? asRenaming() : null;
    if (renaming != null) {
      return arithmetic.quotient(
          arithmetic.truncation().apply(renaming.applyTo(polynomial)), number);
    }
    Quotient byNumbers = NumericSubstitution.of(polynomial, values, arithmetic);
    if (byNumbers != null) {
      return arithmetic.divide(byNumbers, Quotient.of(number));
    }
    if (suitsNesting(polynomial)) {
      return arithmetic.divide(nested(polynomial), Quotient.of(number));
    }
    Polynomial divisor = number;
    for (Fraction fraction : fractions) {
      fraction.degree = polynomial.degree(fraction.kernel);
      divisor = divisor.times(fraction.denominator.power(fraction.degree).numerator());
    }
    Quotient result = LinearCombination.map(polynomial, divisor, changed, count, this, arithmetic);
    return result == null ? arithmetic.quotient(polynomial, divisor) : result;
  }

  /** Whether many terms would need a product of sums, and the order of the work cannot show. */
  private boolean suitsNesting(Polynomial polynomial) {
    if (polynomial.size() < TERMS_FOR_NESTING || count < 2 || !polynomial.commutes()) {
      return false;
    }
    int sums = 0;
    for (Quotient value : values.values()) {
      if (!value.hasOneTermBelow()
          || !value.commutes()
          || arithmetic.truncation().concerns(value.denominator())) {
        return false;
      }
      sums += value.numerator().size() > 1 ? 1 : 0;
    }
    int costly = 0;
    for (int i = 0; i < polynomial.size() && sums > 1 && costly < TERMS_FOR_NESTING; i++) {
      Monomial term = polynomial.monomial(i);
      int factors = 0;
      for (int j = 0; j < term.size(); j++) {
        Quotient value = values.get(term.kernel(j));
        factors += value != null && value.numerator().size() > 1 ? 1 : 0;
      }
      costly += factors > 1 ? 1 : 0;
    }
    return costly == TERMS_FOR_NESTING;
  }

  /**
   * Takes each power of a kernel out of the terms that begin with it, as in Horner's rule. Like
   * terms then merge before they are multiplied further, and no product is formed beyond the order
   * needed.
   */
  private Quotient nested(Polynomial polynomial) {
    Interruption.check();
    Map<Monomial, TermTable> cofactors = new LinkedHashMap<>();
    for (int i = 0; i < polynomial.size(); i++) {
      Monomial term = polynomial.monomial(i);
      int first = 0;
      while (first < term.size() && !values.containsKey(term.kernel(first))) {
        first++;
      }
      Monomial power = first < term.size() ? term.slice(first, first + 1) : Monomial.ONE;
      TermTable cofactor = cofactors.get(power);
      if (cofactor == null) {
        cofactor = new TermTable();
        cofactors.put(power, cofactor);
      }
      cofactor.addTerm(polynomial, i, power.isOne() ? term : term.withExponent(first, 0));
    }
    Sum sum = new Sum(arithmetic);
    for (Map.Entry<Monomial, TermTable> group : cofactors.entrySet()) {
      Monomial power = group.getKey();
      if (power.isOne()) {
        sum.add(Quotient.of(group.getValue().build()));
        continue;
      }
      Quotient image = wholePower(power.kernel(0), power.exponent(0));
      if (!image.isZero()) {
        Quotient rest = nested(group.getValue().build());
        Quotient later = Unexpanded.product(rest, image, arithmetic);
        sum.add(later != null ? later : arithmetic.multiply(rest, image));
      }
    }
    return sum.total();
  }

  /** With its denominator, which {@link #images} may lack. */
  private Quotient wholePower(Kernel kernel, int exponent) {
    Quotient value = Objects.requireNonNull(values.get(kernel));
    return value.numerator().size() > 1
        ? Objects.requireNonNull(images.get(kernel)).power(exponent)
        : arithmetic.power(value, exponent);
  }

  /** Null unless each value is zero or a commuting monomial. */
  private @Nullable Renaming asRenaming() {
    for (Quotient value : values.values()) {
      Monomial monomial = value.asMonomial();
      if (!value.isZero() && (monomial == null || !monomial.commutes())) {
        return null;
      }
    }
    Kernel[] targets = KernelSet.copy(changed, 0, count);
    @Nullable Monomial[] monomials = new Monomial[count];
    for (int k = 0; k < count; k++) {
      monomials[k] = Objects.requireNonNull(values.get(targets[k])).asMonomial();
    }
    return new Renaming(targets, monomials);
  }

  @Override
  public @Nullable Quotient of(Monomial part) {
    boolean changes = !fractions.isEmpty();
    int sums = 0;
    for (int i = 0; i < part.size(); i++) {
      PowerTable image = images.get(part.kernel(i));
      if (image != null && image.base.isZero()) {
        return image.base;
      }
      changes |= image != null;
      sums +=
          image != null && image.base.numerator().size() + image.base.denominator().size() > 2
              ? 1
              : 0;
    }
    if (!changes) {
      return null;
    }
    Quotient product = Quotient.ONE;
    for (int i = 0; i < fractions.size(); i++) {
      Fraction fraction = fractions.get(i);
      product =
          arithmetic.multiply(
              product, fraction.denominator.power(fraction.degree - part.degree(fraction.kernel)));
    }
    if (sums > 1) {
      return arithmetic.multiply(product, sharedProduct(part));
    }
    for (int i = 0; i < part.size(); i++) {
      product = arithmetic.multiply(product, factor(part, i));
    }
    return product;
  }

  private Quotient factor(Monomial part, int index) {
    PowerTable image = images.get(part.kernel(index));
    return image == null
        ? Quotient.of(part.slice(index, index + 1))
        : image.power(part.exponent(index));
  }

  /** Products of sums are costly, so they share their leading factors. */
  private Quotient sharedProduct(Monomial part) {
    int last = part.size() - 1;
    if (last == 0) {
      return factor(part, 0);
    }
    Quotient known = products.get(part);
    if (known == null) {
      known = times(sharedProduct(part.slice(0, last)), factor(part, last));
      products.put(part, known);
    }
    return known;
  }
}
