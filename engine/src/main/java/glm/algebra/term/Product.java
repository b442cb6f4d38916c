package glm.algebra.term;

import glm.algebra.number.LongOperations;
import glm.algebra.packed.Packed;
import glm.algebra.packed.PackedSums;
import glm.algebra.packed.TransformedProduct;
import glm.algebra.packed.WindowedProduct;
import glm.base.error.Interruption;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Multiplies polynomials, choosing the method by their size. */
final class Product {
  private static final int TERMS_FOR_PACKING = 3;
  private static final int PAIRS_FOR_PACKING = 200;

  /** With more kernels than this few products coincide, and unpacking them is slow. */
  private static final int MOST_KERNELS_FOR_PACKING = 24;

  /** In more kernels than this, a product is never dense enough for a transform. */
  private static final int MOST_KERNELS_WHEN_DENSE = 8;

  private Product() {}

  static Polynomial of(Polynomial a, Polynomial b, Truncation truncation) {
    if (a.isZero() || b.isZero()) {
      return Polynomial.ZERO;
    }
    if (b.size() == 1) {
      return byTerm(a, b, truncation);
    }
    if (a.size() == 1 && a.monomials[0].commutes()) {
      return byTerm(b, a, truncation);
    }
    Packing packing = worthPacking(a, b) ? packingOfProduct(a, b) : null;
    if (packing != null) {
      return a.size() <= b.size()
          ? packed(packing, a, b, truncation)
          : packed(packing, b, a, truncation);
    }
    Polynomial split =
        worthPacking(a, b)
            ? new SumOfProducts(new Polynomial[] {a}, new Polynomial[] {b}, truncation)
                .byRareParts()
            : null;
    if (split != null) {
      return split;
    }
    Pairing pairing = new Pairing(a, b, truncation);
    TermTable product = new TermTable((int) Math.min(pairing.pairs(), 2L * (a.size() + b.size())));
    termByTerm(product, pairing);
    return product.build();
  }

  /** Whether {@link #of} packs these factors. */
  static boolean packs(Polynomial a, Polynomial b) {
    return worthPacking(a, b) && packingOfProduct(a, b) != null;
  }

  /** Adds to a table what {@link #of} gives, without packing. It changes nothing in the factors. */
  static void addTo(TermTable sum, Polynomial a, Polynomial b, Truncation truncation) {
    Interruption.check();
    if (a.isZero() || b.isZero()) {
      return;
    }
    if (b.size() == 1) {
      addByTerm(sum, a, b, truncation);
    } else if (a.size() == 1 && a.monomials[0].commutes()) {
      addByTerm(sum, b, a, truncation);

    } else {
      termByTerm(sum, new Pairing(a, b, truncation));
    }
  }

  private static void addByTerm(
      TermTable sum, Polynomial polynomial, Polynomial term, Truncation truncation) {
    Monomial shift = term.monomials[0];
    Polynomial kept = shift.isOne() ? polynomial : truncation.keptWhenShifted(polynomial, shift);
    if (term.isSmall()) {
      sum.add(kept, term.small[0], shift);
    } else {
      sum.add(kept, term.coefficient(0), shift);
    }
  }

  private static boolean worthPacking(Polynomial a, Polynomial b) {
    return Math.min(a.size(), b.size()) >= TERMS_FOR_PACKING
        && (long) a.size() * b.size() >= PAIRS_FOR_PACKING;
  }

  /** The longer factor makes the rows, which keeps the inner loops busy. */
  private static Polynomial packed(
      Packing packing, Polynomial shorter, Polynomial longer, Truncation truncation) {
    Pairing pairing = new Pairing(shorter, longer, truncation);
    Polynomial product = transformed(packing, shorter, longer, pairing);
    if (product != null) {
      product = pairing.keepsAll() ? product : truncation.apply(product);
    } else if (pairing.keepsAll()
        && WindowedProduct.suits(packing.box(), shorter.size(), longer.size())) {
      product =
          packing.unpack(
              WindowedProduct.of(packing.box(), packing.pack(shorter), packing.pack(longer)));
    } else {
      PackedProducts one = new PackedProducts(packing, null);
      one.add(shorter, longer, pairing);
      product = one.total();
    }
    return pairing.keepsAll() ? product.knowing(packing.kernels, packing.degrees) : product;
  }

  /** Whether the pairs that are kept are so much work that a transform may be faster. */
  static boolean mayTransform(Polynomial a, Polynomial b, Pairing pairing) {
    return TransformedProduct.mayPay(
        pairing.pairs(), a.size() + b.size(), a.coefficientBits(), b.coefficientBits());
  }

  private static @Nullable Polynomial transformed(
      Packing packing, Polynomial a, Polynomial b, Pairing pairing) {
    if (packing.kernels.length > MOST_KERNELS_WHEN_DENSE || !mayTransform(a, b, pairing)) {
      return null;
    }
    Packed left = packing.pack(a);
    Packed product =
        TransformedProduct.of(
            packing.box(), left, a == b ? left : packing.pack(b), pairing.pairs());
    return product == null ? null : packing.unpack(product);
  }

  static @Nullable Packing packingOfProduct(Polynomial a, Polynomial b) {
    return packingOfProducts(new Polynomial[] {a}, new Polynomial[] {b});
  }

  /** The least box that holds each {@code factors[k]*others[k]}, if it is worth using. */
  static @Nullable Packing packingOfProducts(Polynomial[] factors, Polynomial[] others) {
    Kernel[] kernels = kernelsOf(factors, others, MOST_KERNELS_FOR_PACKING);
    return kernels == null ? null : Packing.of(kernels, degreesOf(factors, others, kernels));
  }

  /** The kernels of all the polynomials; null if they are too many, or do not commute. */
  static Kernel @Nullable [] kernelsOf(Polynomial[] factors, Polynomial[] others, int most) {
    Kernel[] kernels = {};
    for (int i = 0; i < factors.length; i++) {
      kernels =
          KernelSet.union(kernels, KernelSet.union(factors[i].kernels(), others[i].kernels()));
      if (kernels.length > most || !factors[i].commutes() || !others[i].commutes()) {
        return null;
      }
    }
    return kernels;
  }

  /** The greatest degree in each kernel of any {@code factors[k]*others[k]}. */
  static long[] degreesOf(Polynomial[] factors, Polynomial[] others, Kernel[] kernels) {
    long[] most = new long[kernels.length];
    for (int i = 0; i < factors.length; i++) {
      long[] degrees = factors[i].degrees(kernels);
      long[] more = others[i].degrees(kernels);
      for (int k = 0; k < most.length; k++) {
        most[k] = Math.max(most[k], degrees[k] + more[k]);
      }
    }
    return most;
  }

  private static void termByTerm(TermTable product, Pairing pairing) {
    for (int i = 0; i < pairing.reach.length; i++) {
      Interruption.check();
      product.addRow(pairing, i);
    }
  }

  private static Polynomial byTerm(Polynomial polynomial, Polynomial term, Truncation truncation) {
    Monomial shift = term.monomials[0];
    Polynomial kept = shift.isOne() ? polynomial : truncation.keptWhenShifted(polynomial, shift);
    Polynomial shifted = kept.times(shift);
    return term.isSmall() ? shifted.times(term.small[0]) : shifted.times(term.coefficient(0));
  }

  static Polynomial power(Polynomial base, int exponent, Truncation truncation) {
    if (exponent == 0) {
      return Polynomial.ONE;
    }
    if (exponent == 1 || base.isZero()) {
      return base;
    }
    if (base.size() == 1) {
      Monomial monomial = base.monomials[0].pow(exponent);
      return truncation.drops(monomial)
          ? Polynomial.ZERO
          : Polynomial.term(LongOperations.power(base.coefficient(0), exponent), monomial);
    }
    // Squaring pays only while a truncation keeps the powers short.
    if (exponent > 8 && truncation.unboundedTerms(base) <= 1) {
      int[] lowest = truncation.lowestDegrees(base);
      Polynomial half =
          power(base, exponent / 2, truncation.before(lowest, exponent - exponent / 2));
      Polynomial square = of(half, half, truncation.before(lowest, exponent % 2));
      return exponent % 2 == 0 ? square : of(square, base, truncation);
    }
    boolean fewKernels = base.kernels().length <= MOST_KERNELS_FOR_PACKING;
    if ((exponent > 3 || !fewKernels) && !truncation.concerns(base) && base.commutes()) {
      Polynomial power = fewKernels && base.size() > 2 ? packedPower(base, exponent) : null;
      power = power != null ? power : Multinomial.power(base, exponent);
      if (power != null) {
        return power;
      }
    }
    Polynomial power = base;
    int[] lowest = truncation.lowestDegrees(base);
    for (int k = 1; k < exponent && !power.isZero(); k++) {
      power = of(base, power, truncation.before(lowest, exponent - 1 - k));
    }
    return power;
  }

  private static @Nullable Polynomial packedPower(Polynomial base, int exponent) {
    long[] degrees = base.degrees(base.kernels());
    for (int k = 0; k < degrees.length; k++) {
      degrees[k] *= exponent;
    }
    Packing packing = Packing.of(base.kernels(), degrees);
    if (packing == null) {
      return null;
    }
    // The pairs if no products coincide, which is a binomial coefficient.
    double pairs = base.size();
    for (int k = 1; k < exponent; k++) {
      pairs *= (base.size() + k) / (double) k;
    }
    PackedSums sums = new PackedSums(packing.box().size(), (long) pairs);
    Packed factor = packing.pack(base);
    Packed power = factor;
    for (int k = 1; k < exponent; k++) {
      power = sums.sumOfProducts(List.of(factor), List.of(power));
    }
    return packing.unpack(power).knowing(packing.kernels, degrees);
  }
}
