package glm.algebra.polynomial;

import glm.algebra.term.KernelOrder;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Truncation;
import glm.base.error.GlmError;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A polynomial as an integer times powers of coprime factors. Each factor is primitive and not
 * constant, and has a positive leading term. Kernels are plain indeterminates.
 */
public record Factorisation(BigInteger content, List<Factor> factors) {
  /** A power of a polynomial. */
  public record Factor(Polynomial base, int multiplicity) {}

  /** Into irreducibles over the integers, in the order that they would have as kernels. */
  public static Factorisation of(Polynomial a, KernelOrder order) {
    List<Factor> factors = new ArrayList<>();
    for (Factor part : parts(a)) {
      for (Polynomial base : Irreducibles.of(part.base())) {
        factors.add(new Factor(positive(base, order), part.multiplicity()));
      }
    }
    return sorted(signedContent(a, order), factors);
  }

  /** The same for a numerator, which is not multiplied out if it is kept in factors. */
  public static Factorisation ofNumerator(Quotient a, KernelOrder order) {
    return a.deferred() instanceof FactoredValue kept
        ? of(kept.rest, order).times(kept.base.factorsOf(kept.above), order)
        : of(a.numerator(), order);
  }

  public static Factorisation ofDenominator(Quotient a, KernelOrder order) {
    return a.deferred() instanceof FactoredValue kept
        ? of(kept.below.term(), order).times(kept.base.factorsOf(kept.below.powers), order)
        : of(a.denominator(), order);
  }

  private Factorisation times(List<Factor> irreducibles, KernelOrder order) {
    BigInteger number = content;
    List<Factor> all = new ArrayList<>(factors);
    all.addAll(irreducibles);
    Map<Polynomial, Integer> powers = new LinkedHashMap<>();
    for (Factor factor : all) {
      Polynomial base = positive(factor.base(), order);
      number = base != factor.base() && factor.multiplicity() % 2 != 0 ? number.negate() : number;
      powers.put(base, powers.getOrDefault(base, 0) + factor.multiplicity());
    }
    all.clear();
    for (Map.Entry<Polynomial, Integer> power : powers.entrySet()) {
      all.add(new Factor(power.getKey(), power.getValue()));
    }
    return sorted(number, all);
  }

  private static Factorisation sorted(BigInteger content, List<Factor> factors) {
    factors.sort(
        new Comparator<Factor>() {
          @Override
          public int compare(Factor x, Factor y) {
            return KernelOrder.compareForms(
                Quotient.of(x.base()).form(), Quotient.of(y.base()).form());
          }
        });
    return new Factorisation(content, List.copyOf(factors));
  }

  /** Into one square-free factor for each multiplicity that occurs, the lowest first. */
  public static Factorisation squareFree(Polynomial a, KernelOrder order) {
    Map<Integer, Polynomial> byMultiplicity = new TreeMap<>();
    for (Factor part : parts(a)) {
      Polynomial others = byMultiplicity.getOrDefault(part.multiplicity(), Polynomial.ONE);
      byMultiplicity.put(part.multiplicity(), others.times(part.base()));
    }
    List<Factor> factors = new ArrayList<>();
    for (Map.Entry<Integer, Polynomial> entry : byMultiplicity.entrySet()) {
      factors.add(new Factor(positive(entry.getValue(), order), entry.getKey()));
    }
    return new Factorisation(signedContent(a, order), List.copyOf(factors));
  }

  /** The polynomial that was factorised. */
  public Polynomial product() {
    Polynomial product = Polynomial.of(content);
    for (Factor factor : factors) {
      product = product.times(factor.base().pow(factor.multiplicity(), Truncation.NONE));
    }
    return product;
  }

  private static List<Factor> parts(Polynomial a) {
    if (!a.commutes()) {
      throw new GlmError("cannot factorise a polynomial in non-commuting kernels");
    }
    return SquareFree.parts(a);
  }

  private static BigInteger signedContent(Polynomial a, KernelOrder order) {
    BigInteger content = a.contentWith(BigInteger.ZERO);
    return order.isNegative(a) ? content.negate() : content;
  }

  private static Polynomial positive(Polynomial a, KernelOrder order) {
    return order.isNegative(a) ? a.negate() : a;
  }
}
