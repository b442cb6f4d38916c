package glm.rewrite.simplify;

import glm.algebra.number.SmallPrimes;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.switches.Switch;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes out of a root its perfect powers and its positive factors, as Reduce does. */
final class Roots {

  private final Simplifier simplifier;
  private final Arithmetic arithmetic;
  private final int order;
  private final Quotient exponent;
  private boolean isFraction;

  /** Whether this is an odd root of a real value, which alone lets a minus sign out. */
  private boolean isRealRoot;

  private Quotient outside = Quotient.ONE;
  private Quotient inside = Quotient.ONE;

  private Roots(int order, Simplifier simplifier) {
    this.simplifier = simplifier;
    this.arithmetic = simplifier.arithmetic();
    this.order = order;
    this.exponent = Quotient.cancelled(Polynomial.ONE, Polynomial.of(order));
  }

  /** The root of some order, or null if nothing can be taken out. */
  static @Nullable Quotient of(Quotient base, int order, Simplifier simplifier) {
    boolean commutes = base.numerator().commutes() && base.denominator().commutes();
    return commutes ? new Roots(order, simplifier).of(base) : null;
  }

  private @Nullable Quotient of(Quotient base) {
    if (base.equals(Quotient.of(-1))) {
      return order % 2 == 1 ? base : order == 2 ? simplifier.name("i") : null;
    }
    if (isSumOfPositiveNumbers(base.denominator())) {
      return simplifier.divide(
          simplifier.power(Quotient.of(base.numerator()), exponent),
          simplifier.power(Quotient.of(base.denominator()), exponent));
    }
    isRealRoot = order % 2 == 1 && simplifier.signOf(base) != Sign.COMPLEX;
    isFraction = !base.denominator().isConstant();
    Quotient denested = order == 2 && !isFraction ? denested(base) : null;
    if (denested != null) {
      return denested;
    }
    Factorisation top = factors(base.numerator());
    Factorisation bottom = factors(base.denominator());
    if (base.isPolynomial()
        && top.content().equals(BigInteger.ONE)
        && top.factors().size() == 1
        && !mayBeOddPowerOfNegative(top.factors().get(0))) {
      return ofOneFactor(top.factors().get(0));
    }
    for (Factorisation.Factor factor : top.factors()) {
      take(factor.base(), factor.multiplicity(), 1);
    }
    for (Factorisation.Factor factor : bottom.factors()) {
      take(factor.base(), factor.multiplicity(), -1);
    }
    if (top.content().signum() < 0 && isRealRoot) {
      outside = outside.negate();
    } else if (top.content().signum() < 0) {
      inside = inside.negate();
    }
    boolean keepsNumbers =
        !inside.isNumber()
            && (!inside.isPolynomial() || inside.numerator().size() == 1 && inside.signum() < 0);
    Map<BigInteger, Integer> primes = primes(top.content().abs());
    if (base.isInteger() && base.signum() > 0 && primes.containsKey(top.content())) {
      return null;
    }
    takeNumber(primes, 1, keepsNumbers);
    takeNumber(primes(bottom.content()), -1, keepsNumbers);
    return outside.isOne()
        ? null
        : simplifier.multiply(outside, simplifier.rawPower(inside, exponent));
  }

  /** Such a denominator, as {@code 3+sqrt(2)} is, has a root of its own, which may denest. */
  private boolean isSumOfPositiveNumbers(Polynomial sum) {
    boolean positive = sum.size() > 1;
    for (int term = 0; term < sum.size(); term++) {
      positive &= sum.signum(term) > 0;
    }
    for (Kernel kernel : sum.kernels()) {
      positive =
          positive
              && (kernel.isName() || Powers.rootOrder(kernel) > 0 && kernel.argument(0).isNumber())
              && simplifier.signOf(kernel.value()) == Sign.POSITIVE;
    }
    return positive;
  }

  /** The square root of {@code a+b*sqrt(c)} as two roots, if {@code a^2-b^2*c} is a square. */
  private @Nullable Quotient denested(Quotient base) {
    Polynomial top = base.numerator();
    if (top.size() != 2 || !top.monomial(0).isOne() && !top.monomial(1).isOne()) {
      return null;
    }
    int whole = top.monomial(0).isOne() ? 0 : 1;
    Monomial surd = top.monomial(1 - whole);
    BigInteger a = top.coefficient(whole);
    BigInteger square = top.coefficient(1 - whole).pow(2);
    for (int i = 0; i < surd.size(); i++) {
      Kernel root = surd.kernel(i);
      if (Powers.rootOrder(root) != 2
          || !root.argument(0).isInteger()
          || root.argument(0).signum() < 0) {
        return null;
      }
      square = square.multiply(root.argument(0).numerator().constant().pow(surd.exponent(i)));
    }
    BigInteger norm = a.pow(2).subtract(square);
    if (a.signum() <= 0 || norm.signum() <= 0 || !norm.sqrt().pow(2).equals(norm)) {
      return null;
    }
    BigInteger below = base.denominator().constant().shiftLeft(1);
    Quotient larger = rootOf(a.add(norm.sqrt()).multiply(below));
    Quotient smaller = rootOf(a.subtract(norm.sqrt()).multiply(below));
    Quotient sum = simplifier.add(larger, top.signum(1 - whole) < 0 ? smaller.negate() : smaller);
    return simplifier.divide(sum, Quotient.of(below));
  }

  private Quotient rootOf(BigInteger number) {
    return simplifier.power(Quotient.of(number), exponent);
  }

  private @Nullable Quotient ofOneFactor(Factorisation.Factor factor) {
    Quotient base = Quotient.of(factor.base());
    Kernel kernel = base.asKernel();
    int power = factor.multiplicity();
    if (isRealRoot && power % order == 0 && !isComplex(factor.base())) {
      return simplifier.power(base, Quotient.of(power / order));
    }
    if (kernel != null) {
      return Powers.ofPower(kernel, power, exponent, simplifier);
    }
    if (power == 1 || isComplex(factor.base())) {
      return null;
    }
    return simplifier.power(
        power % 2 == 0 ? Powers.size(base, simplifier) : base,
        arithmetic.multiply(Quotient.of(power), exponent));
  }

  private boolean isComplex(Polynomial polynomial) {
    return simplifier.signOf(Quotient.of(polynomial)) == Sign.COMPLEX;
  }

  /** As in Reduce, a lone kernel whose sign is not known counts as positive, but a sum does not. */
  private boolean mayBeOddPowerOfNegative(Factorisation.Factor factor) {
    if (factor.multiplicity() == 1 || factor.multiplicity() % 2 == 0 || order % 2 == 1) {
      return false;
    }
    Sign sign = simplifier.signOf(Quotient.of(factor.base()));
    boolean keepsBranch = factor.multiplicity() % (2 * order) == 1;
    boolean isOpenSum =
        factor.base().size() > 1 && !keepsBranch && sign != Sign.POSITIVE && sign != Sign.COMPLEX;
    return sign == Sign.NEGATIVE || isOpenSum && simplifier.isOn(Switch.PRECISE);
  }

  /** The content, each kernel of the common monomial, and the square-free parts of the rest. */
  private Factorisation factors(Polynomial polynomial) {
    Monomial common = polynomial.commonMonomial();
    List<Factorisation.Factor> factors = new ArrayList<>();
    for (int i = 0; i < common.size(); i++) {
      factors.add(
          new Factorisation.Factor(common.kernel(i).value().numerator(), common.exponent(i)));
    }
    if (polynomial.size() == 1) {
      return new Factorisation(polynomial.coefficient(0), factors);
    }
    Factorisation rest = Factorisation.squareFree(polynomial.over(common), arithmetic.order());
    factors.addAll(rest.factors());
    return new Factorisation(rest.content(), factors);
  }

  /** Moves what it can of a factor outside; the side is 1 above the bar and -1 below it. */
  private void take(Polynomial factor, int multiplicity, int side) {
    Quotient base = Quotient.of(factor);
    Kernel kernel = base.asKernel();
    if (kernel != null && simplifier.signOf(base) == Sign.POSITIVE) {
      takeWhole(base, multiplicity * side);
      return;
    }
    int whole = multiplicity < order || isComplex(factor) ? 0 : multiplicity / order;
    whole -= order % 2 == 1 && !isRealRoot ? whole % 2 : 0;
    if (whole > 0) {
      // As in Reduce, an even power leaves the root of a fraction without an abs.
      boolean plain = order % 2 == 1 || isFraction && whole % 2 == 0;
      Quotient size = plain ? base : Powers.size(base, simplifier);
      outside = arithmetic.multiply(outside, arithmetic.power(size, whole * side));
    }
    inside =
        arithmetic.multiply(inside, arithmetic.power(base, (multiplicity - whole * order) * side));
  }

  private void takeWhole(Quotient base, int power) {
    Quotient root = simplifier.rawPower(base, arithmetic.multiply(Quotient.of(power), exponent));
    outside = arithmetic.multiply(outside, root);
  }

  private void takeNumber(Map<BigInteger, Integer> primes, int side, boolean keepsRest) {
    for (Map.Entry<BigInteger, Integer> entry : primes.entrySet()) {
      Quotient prime = Quotient.of(entry.getKey());
      int kept = keepsRest ? entry.getValue() % order : 0;
      takeWhole(prime, (entry.getValue() - kept) * side);
      inside = arithmetic.multiply(inside, arithmetic.power(prime, kept * side));
    }
  }

  /** The small prime factors; what is left counts as a prime unless it is a perfect power. */
  private Map<BigInteger, Integer> primes(BigInteger number) {
    Map<BigInteger, Integer> primes = new LinkedHashMap<>();
    BigInteger rest = number;
    for (BigInteger divisor : SmallPrimes.dividing(number)) {
      while (rest.mod(divisor).signum() == 0) {
        rest = rest.divide(divisor);
        primes.put(divisor, primes.getOrDefault(divisor, 0) + 1);
      }
    }
    if (!rest.equals(BigInteger.ONE)) {
      BigInteger root = integerRoot(rest);
      boolean perfect = root.pow(order).equals(rest);
      primes.put(perfect ? root : rest, perfect ? order : 1);
    }
    return primes;
  }

  /** The floor of the root, by Newton's method from above. */
  private BigInteger integerRoot(BigInteger number) {
    if (order >= number.bitLength()) {
      return BigInteger.ONE;
    }
    BigInteger degree = BigInteger.valueOf(order);
    BigInteger root = BigInteger.ONE.shiftLeft(number.bitLength() / order + 1);
    while (true) {
      BigInteger next =
          root.multiply(degree.subtract(BigInteger.ONE))
              .add(number.divide(root.pow(order - 1)))
              .divide(degree);
      if (next.compareTo(root) >= 0) {
        return root;
      }
      root = next;
    }
  }
}
