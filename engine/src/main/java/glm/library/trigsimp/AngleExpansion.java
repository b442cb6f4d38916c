package glm.library.trigsimp;

import glm.algebra.number.BigIntegers;
import glm.algebra.number.Rational;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.function.Trig;
import glm.output.print.OneLine;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Expands functions of sums and multiples into functions of unit angles. Each variable has one unit
 * in a scalar, such as x/6 where x/2 and x/3 occur, which makes the result a normal form.
 */
final class AngleExpansion {
  private static final int LARGEST_MULTIPLE = 10_000;

  private final Workbench bench;
  private final Arithmetic arithmetic;
  private final Pythagoras pythagoras;
  private final Map<Quotient, BigInteger> divisors = new HashMap<>();
  private final Map<List<Object>, Pair> multiples = new HashMap<>();
  private final Map<List<Object>, Pair> angles = new HashMap<>();

  /** The term {@code count*variable} of an angle, times i if it is imaginary. */
  private record Part(Rational count, Quotient variable, boolean imaginary) {}

  /** The sine and cosine of an angle, or two values in their ratio. */
  private record Pair(Quotient sine, Quotient cosine) {}

  AngleExpansion(Workbench bench) {
    this.bench = bench;
    this.arithmetic = bench.arithmetic();
    this.pythagoras = new Pythagoras(bench);
  }

  Quotient of(Quotient x) {
    for (Quotient angle : bench.options().angles()) {
      noteUnits(angle);
    }
    for (Kernel kernel : x.kernels()) {
      if (Workbench.functionOf(kernel) != null) {
        noteUnits(kernel.argument(0));
      }
    }
    Map<Kernel, Quotient> values = new HashMap<>();
    for (Kernel kernel : x.kernels()) {
      Trig function = Workbench.functionOf(kernel);
      if (function != null) {
        values.put(kernel, expanded(function, kernel.argument(0)));
      }
    }
    return pythagoras.reduced(bench.replaced(x, values));
  }

  private List<Part> parts(Quotient angle) {
    Polynomial top = angle.numerator();
    List<Part> parts = new ArrayList<>(top.size());
    BigInteger content = angle.denominator().contentWith(BigInteger.ZERO);
    Polynomial bottom = angle.denominator().over(content);
    for (int i = 0; i < top.size(); i++) {
      Monomial monomial = top.monomial(i);
      boolean imaginary =
          !bench.options().fixesFamily() && monomial.degree(bench.imaginaryUnit()) == 1;
      monomial = imaginary ? monomial.without(bench.imaginaryUnit()) : monomial;
      Rational count = Rational.of(top.coefficient(i), content);
      Quotient variable = arithmetic.quotient(Polynomial.term(1, monomial), bottom);
      Quotient whole = arithmetic.multiply(Quotient.of(count.abs()), variable);
      boolean indivisible =
          variable.numerator().isConstant()
              || bench.isTabulated(whole)
              || !count.isInteger() && bench.algebra().numbers().isRounded();
      parts.add(
          indivisible
              ? new Part(Rational.of(count.signum()), whole, imaginary)
              : new Part(count, variable, imaginary));
    }
    return parts;
  }

  private void noteUnits(Quotient angle) {
    for (Part part : parts(angle)) {
      divisors.merge(part.variable(), part.count().denominator(), BigIntegers::lcm);
    }
  }

  private Quotient expanded(Trig function, Quotient angle) {
    Trig family = function.isSineOrCosine() ? function.sine() : function;
    Pair total = angles.get(List.of(family, angle));
    if (total == null) {
      total = pair(family, angle);
      angles.put(List.of(family, angle), total);
    }
    return arithmetic.multiply(
        arithmetic.power(total.sine(), function.sinePower()),
        arithmetic.power(total.cosine(), function.cosinePower()));
  }

  private Pair pair(Trig function, Quotient angle) {
    Pair total = new Pair(Quotient.ZERO, Quotient.ONE);
    for (Part part : parts(angle)) {
      BigInteger divisor = divisors.getOrDefault(part.variable(), BigInteger.ONE);
      Quotient unit = arithmetic.divide(part.variable(), Quotient.of(divisor));
      BigInteger count = part.count().times(Rational.of(divisor)).numerator().abs();
      if (count.compareTo(BigInteger.valueOf(LARGEST_MULTIPLE)) > 0) {
        throw new GlmError(
            "trigsimp cannot expand "
                + count
                + " times the angle "
                + OneLine.of(unit)
                + ": the limit is "
                + LARGEST_MULTIPLE);
      }
      Trig kind = bench.isTabulated(unit) ? function.sine() : function;
      Pair pair = multiple(part.imaginary() ? kind.counterpart() : kind, unit, count.intValue());
      Quotient sine = part.imaginary() ? bench.timesI(pair.sine()) : pair.sine();
      total =
          sum(
              total,
              new Pair(part.count().signum() < 0 ? sine.negate() : sine, pair.cosine()),
              function);
      // The parts have different units, so the only square that can arise is that of i.
      total =
          sine.contains(bench.imaginaryUnit()) || pair.cosine().contains(bench.imaginaryUnit())
              ? reduced(total)
              : total;
    }
    return total;
  }

  /** The pair for a multiple of a unit, in terms of the kind of function that is being expanded. */
  private Pair multiple(Trig kind, Quotient unit, int count) {
    Interruption.check();
    List<Object> key = List.of(kind, unit, count);
    Pair pair = multiples.get(key);
    if (pair == null) {
      if (count == 1) {
        pair = ofUnit(kind, unit);
      } else {
        boolean step = count % 2 == 1 || multiples.containsKey(List.of(kind, unit, count - 1));
        int first = step ? 1 : count / 2;
        pair = reduced(sum(multiple(kind, unit, first), multiple(kind, unit, count - first), kind));
      }
      multiples.put(key, pair);
    }
    return pair;
  }

  private Pair ofUnit(Trig kind, Quotient unit) {
    return switch (kind) {
      case TAN, TANH -> new Pair(bench.apply(kind, unit), Quotient.ONE);
      case COT, COTH -> new Pair(Quotient.ONE, bench.apply(kind, unit));
      case SEC, CSC -> reciprocals(Trig.CSC, Trig.SEC, unit);
      case SECH, CSCH -> reciprocals(Trig.CSCH, Trig.SECH, unit);
      default -> new Pair(bench.apply(kind.sine(), unit), bench.apply(kind.cosine(), unit));
    };
  }

  private Pair reciprocals(Trig cosecant, Trig secant, Quotient unit) {
    return new Pair(
        arithmetic.invert(bench.apply(cosecant, unit)),
        arithmetic.invert(bench.apply(secant, unit)));
  }

  private Pair sum(Pair a, Pair b, Trig family) {
    Quotient sine =
        arithmetic.add(
            arithmetic.multiply(a.sine(), b.cosine()), arithmetic.multiply(a.cosine(), b.sine()));
    Quotient cross = arithmetic.multiply(a.sine(), b.sine());
    Quotient cosine =
        arithmetic.add(
            arithmetic.multiply(a.cosine(), b.cosine()),
            family.isHyperbolic() ? cross : cross.negate());
    return new Pair(sine, cosine);
  }

  private Pair reduced(Pair pair) {
    return new Pair(pythagoras.reduced(pair.sine()), pythagoras.reduced(pair.cosine()));
  }
}
