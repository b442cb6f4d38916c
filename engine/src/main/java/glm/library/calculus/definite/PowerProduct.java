package glm.library.calculus.definite;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.field.ConstantSplit;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.kernel.Kernels;
import glm.library.calculus.base.Assumed;
import glm.library.calculus.base.ComplexSplit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One term of an integrand, for positive x: a constant, times a power of x, times a power of one
 * other sum of powers of x, times logarithms, times what is left. That sum is positive for small x.
 */
final class PowerProduct {
  private final ExactField space;
  private final Kernel x;
  private final Map<Quotient, Quotient> bases = new LinkedHashMap<>();
  Quotient constant = Quotient.ONE;
  Quotient powerOfX = Quotient.ZERO;
  Quotient rest = Quotient.ONE;

  /** The argument of each logarithm, as often as it is a factor. */
  final List<PowerProduct> logarithms = new ArrayList<>();

  /**
   * Reads a monomial over a polynomial.
   *
   * @throws Undecided if a root or a logarithm holds anything but such powers
   */
  PowerProduct(ExactField space, Kernel x, Quotient term) {
    this.space = space;
    this.x = x;
    include(term, Quotient.ONE);
    bases.values().removeIf(Quotient::isZero);
    if (bases.size() > 1) {
      Quotient divisor = Quotient.ONE;
      for (Map.Entry<Quotient, Quotient> base : bases.entrySet()) {
        if (!base.getValue().isInt() || base.getValue().signum() > 0) {
          throw unsuitable();
        }
        divisor = space.multiply(divisor, space.power(base.getKey(), -base.getValue().intValue()));
      }
      bases.clear();
      bases.put(divisor, Quotient.of(-1));
    }
  }

  /** The terms of a value, each with its weight in its constant. */
  static List<PowerProduct> termsOf(ExactField space, Kernel x, Quotient value) {
    ConstantSplit split =
        ConstantSplit.of(value, kernel -> space.dependsOn(kernel, x), space.arithmetic());
    List<PowerProduct> terms = new ArrayList<>();
    split
        .terms()
        .forEach(
            (monomial, weight) -> {
              PowerProduct term =
                  new PowerProduct(space, x, split.piece(monomial, space.arithmetic()));
              term.constant = space.multiply(term.constant, weight);
              terms.add(term);
            });
    return terms;
  }

  /** The coefficient of each power in a sum of powers of x, or null for any other value. */
  static @Nullable Map<Quotient, Quotient> powersIn(ExactField space, Kernel x, Quotient value) {
    boolean plain =
        Arrays.stream(value.kernels())
            .allMatch(
                k ->
                    k == x
                        || !space.dependsOn(k, x)
                        || k.isCallOf("expt")
                            && k.argument(0).asKernel() == x
                            && !space.dependsOn(k.argument(1), x));
    if (!plain || Kernels.group(value.denominator(), k -> space.dependsOn(k, x)).size() > 1) {
      return null;
    }
    Map<Quotient, Quotient> powers = new LinkedHashMap<>();
    for (PowerProduct term : termsOf(space, x, value)) {
      powers.merge(term.powerOfX, term.constant, space::add);
    }
    return powers;
  }

  private static Undecided unsuitable() {
    return new Undecided("a term is not a product of powers");
  }

  /** The other base, here or in a logarithm; 1 if there is none. */
  Quotient base() {
    Set<Quotient> all = new LinkedHashSet<>(bases.keySet());
    logarithms.forEach(logarithm -> all.addAll(logarithm.bases.keySet()));
    if (all.size() > 1) {
      throw unsuitable();
    }
    return all.isEmpty() ? Quotient.ONE : all.iterator().next();
  }

  Quotient powerOfBase() {
    return bases.isEmpty() ? Quotient.ZERO : bases.values().iterator().next();
  }

  private void include(Quotient value, Quotient exponent) {
    Quotient left = value;
    for (int sign = 1; sign >= -1; sign -= 2) {
      Polynomial part = sign > 0 ? value.numerator() : value.denominator();
      Monomial common = part.commonMonomial();
      for (int k = 0; k < common.size(); k++) {
        if (space.dependsOn(common.kernel(k), x)) {
          int count = sign * common.exponent(k);
          includeKernel(common.kernel(k), space.multiply(exponent, count));
          left =
              space
                  .arithmetic()
                  .divide(left, space.arithmetic().power(common.kernel(k).value(), count));
        }
      }
      Polynomial varying =
          ConstantSplit.of(
                  space.invert(Quotient.of(part.over(common))),
                  k -> space.dependsOn(k, x),
                  space.arithmetic())
              .denominator();
      for (Factorisation.Factor factor :
          Factorisation.squareFree(varying, space.arithmetic().order()).factors()) {
        int count = sign * factor.multiplicity();
        Quotient base = includeSum(Quotient.of(factor.base()), space.multiply(exponent, count));
        left = space.divide(left, space.power(base, count));
      }
    }
    if (space.dependsOn(left, x)) {
      throw unsuitable();
    }
    boolean oddRoot =
        exponent.isNumber()
            && exponent.rational().denominator().testBit(0)
            && !ComplexSplit.isComplex(space, left);
    constant =
        space.multiply(
            constant,
            oddRoot
                ? space.algebra().power(left, exponent)
                : ClassicalValues.power(space, left, exponent));
  }

  private void includeKernel(Kernel kernel, Quotient exponent) {
    if (kernel == x) {
      powerOfX = space.add(powerOfX, exponent);
    } else if (kernel.isCallOf("expt") && !space.dependsOn(kernel.argument(1), x)) {
      include(kernel.argument(0), space.multiply(kernel.argument(1), exponent));
    } else if (!exponent.isInt()) {
      throw unsuitable();
    } else if (kernel.isCallOf("log") && exponent.signum() > 0) {
      PowerProduct argument = new PowerProduct(space, x, kernel.argument(0));
      if (!argument.rest.isOne() || !argument.logarithms.isEmpty()) {
        throw unsuitable();
      }
      Assumed.positive(space, argument.constant);
      logarithms.addAll(Collections.nCopies(exponent.intValue(), argument));
    } else {
      rest = space.multiply(rest, space.power(kernel.value(), exponent.intValue()));
    }
  }

  /** Gives the multiple of the sum that was taken as a factor. */
  private Quotient includeSum(Quotient sum, Quotient exponent) {
    Map<Quotient, Quotient> powers = powersIn(space, x, sum);
    Quotient start = powers == null ? null : powers.get(Quotient.ZERO);
    if (start != null) {
      Quotient base = space.multiply(sum, space.apparentSign(start));
      bases.merge(base, exponent, space::add);
      return base;
    }
    if (!exponent.isInt()) {
      throw unsuitable();
    }
    rest = space.multiply(rest, space.power(sum, exponent.intValue()));
    return sum;
  }

  /** A base {@code a+b*x^k}. */
  record Binomial(Quotient a, Quotient b, Quotient k) {}

  @Nullable Binomial binomial() {
    Map<Quotient, Quotient> powers = Objects.requireNonNull(powersIn(space, x, base()));
    Quotient a = powers.remove(Quotient.ZERO);
    return a == null || powers.size() != 1
        ? null
        : new Binomial(a, powers.values().iterator().next(), powers.keySet().iterator().next());
  }
}
