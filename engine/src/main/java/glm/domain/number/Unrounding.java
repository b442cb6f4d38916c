package glm.domain.number;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.Interruption;
import glm.domain.ball.Ball;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Replaces rounded coefficients by simple exact numbers that are within their rounding: fractions,
 * square and cube roots, logarithms and multiples of pi. The others stay, but if one is a simple
 * multiple of another, or of its square or cube, that is made exactly so. No value moves by more
 * than its rounding error.
 */
final class Unrounding {
  /** Exact methods slow down steeply with the number of unrelated roots. */
  private static final int MOST_ROOTS = 3;

  /** Relations are sought between all pairs of this many numbers at most. */
  private static final int MOST_RELATED = 24;

  /**
   * A fraction is simple if it has this many digits fewer than are sure, top and bottom together.
   */
  private static final int SPARE_DIGITS = 6;

  /** A bound on the relative error of a few operations in doubles. */
  private static final double ROUGH_ERROR = 1e-14;

  private final Algebra algebra;
  private final Arithmetic arithmetic;
  private final BigInteger ratio;
  private final BigInteger simplest;
  private final Set<Rational> found = new TreeSet<>();
  private final Map<Rational, Double> doubles = new HashMap<>();
  private final Map<Rational, Quotient> meanings = new HashMap<>();

  /** An exact root may be that of one of the decimals, which must then stay as it is. */
  private boolean holdsRoot;

  /** Only beside a power such as {@code 2^x} does it matter that a decimal is a logarithm. */
  private boolean holdsPowerOfNumber;

  private Unrounding(int sureDigits, Algebra algebra) {
    this.algebra = algebra;
    this.arithmetic = algebra.arithmetic();
    this.ratio = BigInteger.TEN.pow(sureDigits).multiply(BigInteger.valueOf(5));
    this.simplest = BigInteger.TEN.pow(Math.max(0, sureDigits - SPARE_DIGITS));
  }

  static Value of(Value value, int sureDigits, Algebra algebra) {
    Unrounding unrounding = new Unrounding(sureDigits, algebra);
    unrounding.collect(value);
    if (unrounding.found.isEmpty()) {
      return value;
    }
    Rational pi = Ball.pi(Ball.bitsFor(2 * sureDigits)).re().rational();
    return algebra.exactly(
        () -> {
          unrounding.identify(pi);
          return unrounding.meanings.isEmpty() ? value : unrounding.rebuilt(value);
        });
  }

  private void collect(Value value) {
    if (value instanceof Compound compound) {
      for (Value part : compound.parts()) {
        collect(part);
      }
    } else if (value instanceof Quotient scalar) {
      BigInteger scale = scale(scalar);
      for (Polynomial side : List.of(scalar.numerator(), scalar.denominator())) {
        for (int i = 0; i < side.size(); i++) {
          Rational size = Rational.of(side.coefficient(i), scale).abs();
          if (!size.isInteger()
              && size.numerator().multiply(size.denominator()).compareTo(ratio) > 0) {
            found.add(size);
          }
        }
      }
      for (Kernel kernel : scalar.kernels()) {
        if (kernel.isCallOf("expt") && kernel.argument(0).isNumber()) {
          boolean root = kernel.argument(1).isNumber();
          holdsRoot |= root;
          holdsPowerOfNumber |= !root;
        }
        collect(new ListValue(kernel.arguments()));
      }
    }
  }

  /** Coefficients are taken as they are printed, where the first of the denominator is 1. */
  private BigInteger scale(Quotient value) {
    Polynomial bottom = value.denominator();
    return bottom.coefficient(arithmetic.order().leadingTerm(bottom));
  }

  private void identify(Rational pi) {
    Set<Kernel> roots = new HashSet<>();
    Map<Rational, Quotient> surds = new HashMap<>();
    List<Rational> unknown = new ArrayList<>();
    for (Rational number : found) {
      Interruption.check();
      Quotient meaning = multipleOfPi(number, pi);
      Rational square = meaning == null ? simple(number, number, -1) : null;
      if (meaning != null) {
        meanings.put(number, meaning);
      } else if (square != null) {
        Quotient root = algebra.power(Quotient.of(square), Quotient.of(Rational.of(1, 2)));
        Collections.addAll(roots, root.kernels());
        surds.put(number, root);
      } else {
        unknown.add(number);
      }
    }
    if (roots.size() <= MOST_ROOTS) {
      meanings.putAll(surds);
    }
    if (unknown.size() <= MOST_RELATED) {
      relate(unknown);
      for (Rational number : unknown) {
        meanings.computeIfAbsent(number, this::cubeRootOrLogarithm);
      }
    }
  }

  private @Nullable Quotient multipleOfPi(Rational number, Rational pi) {
    for (int power : new int[] {0, 1, -1, 2}) {
      Rational factor = simple(number, pi, power);
      if (factor != null) {
        return arithmetic.multiply(
            Quotient.of(factor), arithmetic.power(algebra.name("pi"), power));
      }
    }
    return null;
  }

  /** The cube root or logarithm of a simple fraction that a number is, or else the number. */
  private Quotient cubeRootOrLogarithm(Rational number) {
    if (holdsRoot) {
      return Quotient.of(number);
    }
    Rational cube = simple(number, number, -2);
    if (cube != null) {
      return algebra.power(Quotient.of(cube), Quotient.of(Rational.of(1, 3)));
    }
    // The exponential of a small number is near a simple fraction, and says nothing.
    boolean moderate =
        number.compareTo(Rational.of(1, 100)) > 0 && number.compareTo(Rational.of(10)) < 0;
    Rational power =
        moderate && holdsPowerOfNumber
            ? simple(Ball.of(number, 2 * ratio.bitLength()).exp().re().rational())
            : null;
    return power == null ? Quotient.of(number) : algebra.call("log", Quotient.of(power));
  }

  /** A number that others are tied to is not itself tied to another. */
  private void relate(List<Rational> numbers) {
    Set<Rational> bases = new HashSet<>();
    for (int power = 3; power >= 1; power--) {
      for (Rational base : numbers) {
        for (Rational number : numbers) {
          boolean free = !meanings.containsKey(base) && !meanings.containsKey(number);
          Rational factor =
              free && !number.equals(base) && !bases.contains(number)
                  ? simple(number, base, power)
                  : null;
          if (factor != null) {
            meanings.put(
                number,
                algebra.multiply(
                    Quotient.of(factor),
                    algebra.power(cubeRootOrLogarithm(base), Quotient.of(power))));
            bases.add(base);
          }
        }
      }
    }
  }

  /**
   * The simple fraction within rounding of a positive number, by its continued fraction; or null.
   */
  private @Nullable Rational simple(Rational number) {
    return simple(number.numerator(), number.denominator());
  }

  /** The same for a number over a power of another. It needs no lowest terms, which take longer. */
  private @Nullable Rational simple(Rational number, Rational base, int power) {
    if (isFarFromSimple(rough(number) / Math.pow(rough(base), power))) {
      return null;
    }
    BigInteger above = (power < 0 ? base.numerator() : base.denominator()).pow(Math.abs(power));
    BigInteger below = (power < 0 ? base.denominator() : base.numerator()).pow(Math.abs(power));
    return simple(number.numerator().multiply(above), number.denominator().multiply(below));
  }

  private double rough(Rational number) {
    return doubles.computeIfAbsent(number, Rational::doubleValue);
  }

  /** Most numbers can be turned away by their continued fraction in doubles. */
  private boolean isFarFromSimple(double number) {
    double most = simplest.doubleValue();
    double tolerance = 1 / ratio.doubleValue() + ROUGH_ERROR;
    if (!(most * tolerance < 0.01 && number >= Double.MIN_NORMAL)) {
      return false;
    }
    double[] tops = {0, 1};
    double[] bottoms = {1, 0};
    for (double rest = number; ; rest = 1 / (rest - Math.floor(rest))) {
      tops = new double[] {tops[1], Math.floor(rest) * tops[1] + tops[0]};
      bottoms = new double[] {bottoms[1], Math.floor(rest) * bottoms[1] + bottoms[0]};
      if (!(tops[1] * bottoms[1] <= most)) {
        return tops[1] < Double.POSITIVE_INFINITY;
      }
      if (Math.abs(number * bottoms[1] - tops[1]) <= tolerance * tops[1]) {
        return false;
      }
    }
  }

  private @Nullable Rational simple(BigInteger top, BigInteger bottom) {
    BigInteger[] tops = {BigInteger.ZERO, BigInteger.ONE};
    BigInteger[] bottoms = {BigInteger.ONE, BigInteger.ZERO};
    BigInteger[] rest = {top, bottom};
    while (true) {
      BigInteger[] step = rest[0].divideAndRemainder(rest[1]);
      rest = new BigInteger[] {rest[1], step[1]};
      tops = new BigInteger[] {tops[1], step[0].multiply(tops[1]).add(tops[0])};
      bottoms = new BigInteger[] {bottoms[1], step[0].multiply(bottoms[1]).add(bottoms[0])};
      if (tops[1].multiply(bottoms[1]).compareTo(simplest) > 0) {
        return null;
      }
      // The remainder is the error of this convergent, times both denominators.
      if (rest[1].multiply(ratio).compareTo(top.multiply(bottoms[1])) <= 0) {
        return Rational.of(tops[1], bottoms[1]);
      }
    }
  }

  private Value rebuilt(Value value) {
    if (value instanceof Compound compound) {
      return compound.withParts(compound.parts().stream().map(this::rebuilt).toList());
    }
    if (!(value instanceof Quotient scalar)) {
      return value;
    }
    BigInteger scale = scale(scalar);
    return algebra.divide(rebuilt(scalar.numerator(), scale), rebuilt(scalar.denominator(), scale));
  }

  private Quotient rebuilt(Polynomial side, BigInteger scale) {
    Sum sum = new Sum(arithmetic);
    for (int i = 0; i < side.size(); i++) {
      Rational number = Rational.of(side.coefficient(i), scale);
      Quotient term = meanings.getOrDefault(number.abs(), Quotient.of(number.abs()));
      Monomial monomial = side.monomial(i);
      for (int k = 0; k < monomial.size(); k++) {
        Quotient factor = rebuiltKernel(monomial.kernel(k));
        term = arithmetic.multiply(term, arithmetic.power(factor, monomial.exponent(k)));
      }
      sum.add(number.signum() < 0 ? term.negate() : term);
    }
    return sum.total();
  }

  private Quotient rebuiltKernel(Kernel kernel) {
    List<Value> arguments = kernel.arguments().stream().map(this::rebuilt).toList();
    return arguments.equals(kernel.arguments())
        ? kernel.value()
        : algebra.simplify(algebra.kernels().call(kernel.head(), arguments).value());
  }
}
