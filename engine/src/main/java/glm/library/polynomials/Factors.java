package glm.library.polynomials;

import glm.algebra.matrix.Resultant;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.CommonFactor;
import glm.algebra.polynomial.Factorisation;
import glm.algebra.polynomial.Factorisation.Factor;
import glm.algebra.polynomial.Gcd;
import glm.algebra.polynomial.ResidueRing;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Truncation;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.switches.Switch;
import glm.domain.ball.Ball;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Decimals;
import glm.domain.numeric.Evaluator;
import glm.domain.numeric.NumericRoots;
import glm.eval.Call;
import glm.eval.Library;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Factors, common factors and primes. */
public final class Factors implements Library {
  private record Power(Quotient base, int exponent) {}

  @Override
  public Value call(Call call) {
    return switch (call.name()) {
      case "gcd", "lcm" -> common(call);
      case "factorize" -> factorize(call);
      case "resultant" -> resultant(call);
      case "nextprime" -> Quotient.of(Primes.next(wholeNumber(call)));
      default -> Quotient.of(Primes.isPrime(wholeNumber(call)) ? 1 : 0);
    };
  }

  private static BigInteger wholeNumber(Call call) {
    call.expect(1);
    if (!call.scalar(0).isInteger()) {
      throw call.wrong(0, "an integer");
    }
    return call.scalar(0).numerator().constant();
  }

  private static Value common(Call call) {
    call.expect(2);
    Algebra algebra = call.algebra();
    Arithmetic exact = Arithmetic.exact(algebra.arithmetic().order());
    Quotient a = Operands.polynomial(call, 0);
    Quotient b = Operands.polynomial(call, 1);
    ResidueRing ring = algebra.numbers().residues();
    if (ring != null) {
      return common(a.numerator(), b.numerator(), call.name().equals("lcm"), ring, exact.order());
    }
    if (RoundedDivisors.suits(a, b, algebra)) {
      Quotient divisor = RoundedDivisors.gcd(a, b, algebra);
      return call.name().equals("gcd")
          ? divisor
          : algebra.multiply(a, RoundedDivisors.quotient(b, divisor, algebra));
    }
    Kernel i = algebra.kernels().name("i");
    Gaussian gaussian =
        algebra.numbers().isComplex() && (a.contains(i) || b.contains(i))
            ? new Gaussian(algebra)
            : null;
    // Over one denominator, as fractions may be coefficients.
    Polynomial first = a.numerator().times(b.denominator());
    Polynomial second = b.numerator().times(a.denominator());
    Polynomial result =
        gaussian == null ? Gcd.of(first, second, exact.order()) : gaussian.gcd(first, second);
    if (call.name().equals("lcm") && !result.isZero()) {
      Polynomial cofactor =
          gaussian == null
              ? exact.quotient(second, result).numerator()
              : Objects.requireNonNull(gaussian.quotient(second, result));
      result = first.times(cofactor);
    }
    return algebra.simplify(exact.quotient(result, a.denominator().times(b.denominator())));
  }

  /** The monic gcd, or else lcm, modulo a prime. */
  private static Quotient common(
      Polynomial a, Polynomial b, boolean multiple, ResidueRing ring, KernelOrder order) {
    Polynomial result = multiple ? Polynomial.ZERO : a.plus(b);
    if (!a.isZero() && !b.isZero()) {
      CommonFactor common = ring.split(a, b);
      result = multiple ? a.times(common.second()) : common.factor();
    }
    return Quotient.of(result.isZero() ? result : ring.monic(result, order));
  }

  private static Value resultant(Call call) {
    call.expect(3);
    Kernel kernel = call.kernel(2);
    for (int index = 0; index < 2; index++) {
      if (Kernels.mentions(Quotient.of(call.scalar(index).denominator()), kernel)) {
        throw call.wrong(index, "a polynomial in " + Operands.shown(kernel));
      }
    }
    Quotient a = call.scalar(0);
    Quotient b = call.scalar(1);
    if (!a.contains(kernel) && !b.contains(kernel)) {
      return Quotient.ONE;
    }
    if (RoundedDivisors.suits(a, b, call.algebra())
        && !RoundedDivisors.gcd(a, b, call.algebra()).isNumber()) {
      return Quotient.ZERO;
    }
    Polynomial bottom =
        a.denominator()
            .pow(b.numerator().degree(kernel), Truncation.NONE)
            .times(b.denominator().pow(a.numerator().degree(kernel), Truncation.NONE));
    Algebra algebra = call.algebra();
    Polynomial top = Resultant.of(a.numerator(), b.numerator(), kernel);
    return algebra.simplify(algebra.arithmetic().quotient(top, bottom));
  }

  private static Value factorize(Call call) {
    // A second argument only suggests a prime to work with.
    call.expect(1, 2);
    if (call.count() == 2 && !Primes.isPrime(BigInteger.valueOf(call.integer(1)))) {
      throw call.wrong(1, "a prime");
    }
    Quotient value = call.scalar(0);
    if (!value.denominator().isConstant()) {
      throw call.wrong(0, "a polynomial");
    }
    Algebra algebra = call.algebra();
    List<Value> items = new ArrayList<>();
    int numbers = 0;
    for (Power power : value.isZero() ? List.<Power>of() : powers(value, algebra)) {
      Quotient base = algebra.simplify(power.base());
      if (algebra.isOn(Switch.NOPOWERS)) {
        for (int k = 0; k < power.exponent(); k++) {
          // Reduce lists the polynomials of this form in reverse.
          items.add(base.isNumber() ? numbers++ : numbers, base);
        }
      } else {
        items.add(ListValue.of(base, Quotient.of(power.exponent())));
      }
    }
    return new ListValue(items);
  }

  /** The irreducible factors other than numbers, over the numbers that the switches choose. */
  public static List<Factor> irreducibles(Polynomial a, KernelOrder order, Algebra algebra) {
    ResidueRing ring = algebra.numbers().residues();
    if (ring != null) {
      return new TermOrder(order).sorted(ring.factors(ring.reduced(a), order).factors());
    }
    return new TermOrder(order)
        .sorted(
            algebra.numbers().isComplex()
                ? new Gaussian(algebra).factors(a)
                : Factorisation.of(a, order).factors());
  }

  private static List<Power> powers(Quotient value, Algebra algebra) {
    KernelOrder order = algebra.arithmetic().order();
    Arithmetic exact = Arithmetic.exact(order);
    List<Power> powers = new ArrayList<>();
    Polynomial number = value.numerator();
    List<Factor> factors = irreducibles(number, order, algebra);
    if (algebra.numbers().residues() != null) {
      Quotient lead = Quotient.of(number.coefficient(order.leadingTerm(number)));
      if (!lead.isOne() || factors.isEmpty()) {
        powers.add(new Power(lead, 1));
      }
      factors.forEach(
          factor -> powers.add(new Power(Quotient.of(factor.base()), factor.multiplicity())));
      return powers;
    }
    if (algebra.numbers().isComplex()) {
      for (Factor factor : factors) {
        for (int k = 0; k < factor.multiplicity(); k++) {
          number = Objects.requireNonNull(new Gaussian(algebra).quotient(number, factor.base()));
        }
      }
    } else {
      BigInteger content = number.contentWith(BigInteger.ZERO);
      number = Polynomial.of(order.isNegative(number) ? content.negate() : content);
    }
    for (Factor factor : factors) {
      Kernel[] kernels = factor.base().kernels();
      if (algebra.numbers().isRounded() && kernels.length == 1 && !kernels[0].name().equals("i")) {
        Polynomial lead = factor.base().coefficientOf(kernels[0], factor.base().degree(kernels[0]));
        number = number.times(lead.pow(factor.multiplicity(), Truncation.NONE));
        addLinearFactors(factor, kernels[0], algebra, powers);
      } else {
        powers.add(new Power(Quotient.of(factor.base()), factor.multiplicity()));
      }
    }
    return withNumber(exact.quotient(number, value.denominator()), powers, algebra);
  }

  private static void addLinearFactors(
      Factor factor, Kernel kernel, Algebra algebra, List<Power> powers) {
    Arithmetic exact = Arithmetic.exact(algebra.arithmetic().order());
    int digits = Decimals.workingDigits(algebra);
    for (Ball root : NumericRoots.of(factor.base(), kernel, Evaluator.CONSTANTS, digits)) {
      Quotient linear = exact.subtract(kernel.value(), Decimals.of(root, algebra));
      powers.add(new Power(linear, factor.multiplicity()));
    }
  }

  private static List<Power> withNumber(Quotient number, List<Power> others, Algebra algebra) {
    List<Power> powers = new ArrayList<>();
    boolean intoPrimes = others.isEmpty() || algebra.isOn(Switch.IFACTOR);
    boolean isUnit = number.isOne() || number.negate().isOne();
    if (!isUnit && !(intoPrimes && number.isInteger())) {
      powers.add(new Power(number, 1));
      powers.addAll(others);
      return powers;
    }
    for (Map.Entry<BigInteger, Integer> prime :
        Primes.factors(number.numerator().constant().abs()).entrySet()) {
      powers.add(new Power(Quotient.of(prime.getKey()), prime.getValue()));
    }
    int primes = powers.size();
    powers.addAll(others);
    int carrier = number.signum() < 0 ? signCarrier(powers, primes) : -1;
    if (carrier >= 0) {
      Power power = powers.get(carrier);
      powers.set(carrier, new Power(power.base().negate(), power.exponent()));
    } else if (number.signum() < 0 || powers.isEmpty()) {
      powers.add(0, new Power(Quotient.of(number.signum()), 1));
    }
    return powers;
  }

  /** A minus sign goes to an odd power: that of the last such prime, or else the first other. */
  private static int signCarrier(List<Power> powers, int primes) {
    for (int k = 0; k < powers.size(); k++) {
      int index = k < primes ? primes - 1 - k : k;
      if (powers.get(index).exponent() % 2 == 1) {
        return index;
      }
    }
    return -1;
  }
}
