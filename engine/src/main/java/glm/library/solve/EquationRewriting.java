package glm.library.solve;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Resultant;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Truncation;
import glm.algebra.term.Value;
import glm.domain.kernel.Kernels;
import glm.library.polynomials.Operands;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a step towards the roots of a polynomial in functions of the unknown. */
final class EquationRewriting {
  /** The highest multiple of an angle or exponent that is written as a polynomial. */
  private static final int HIGHEST_MULTIPLE = 200;

  /** Some values as whole multiples of one. */
  private record Multiples(Quotient unit, int[] times) {}

  private final SolveContext work;
  private final Kernel unknown;
  private final FunctionInversion inverses;

  EquationRewriting(SolveContext work, Kernel unknown, FunctionInversion inverses) {
    this.work = work;
    this.unknown = unknown;
    this.inverses = inverses;
  }

  /**
   * A step, or null if none is known.
   *
   * @param kernels those of the factor that mention the unknown
   */
  @Nullable Step of(Polynomial factor, List<Kernel> kernels) {
    Step step = kernels.size() == 1 ? inverted(factor, kernels.get(0)) : null;
    if (step != null) {
      return step;
    }
    Kernel radical = outermostRadical(kernels);
    if (radical != null) {
      return withoutRadical(factor, radical);
    }
    if (allAre(kernels, "sin", "cos", "tan", "cot", "sec", "csc")) {
      return byHalfAngle(factor, kernels);
    }
    if (allAre(kernels, "log")) {
      return ofLogarithms(factor, kernels);
    }
    if (allAre(kernels, "expt")) {
      return ofExponentials(factor, kernels);
    }
    return allAre(kernels, "expt", "sinh", "cosh", "tanh") ? ofHyperbolics(factor, kernels) : null;
  }

  private static boolean allAre(List<Kernel> kernels, String... operators) {
    for (Kernel kernel : kernels) {
      if (kernel.isName()
          || !List.of(operators).contains(kernel.name())
          || !(kernel.arguments().get(0) instanceof Quotient)) {
        return false;
      }
    }
    return true;
  }

  /** The values of the one kernel that make a polynomial zero, or null if some are not explicit. */
  private @Nullable List<Root> valuesOf(Polynomial polynomial, Kernel kernel) {
    Kernel name = work.auxiliary();
    Quotient renamed = work.substitute(Quotient.of(polynomial), Map.of(kernel, name.value()));
    List<Root> values = new PolynomialRoots(work, name).of(renamed.numerator());
    return Root.allExplicit(values) ? values : null;
  }

  private @Nullable Step inverted(Polynomial factor, Kernel kernel) {
    List<Root> values = valuesOf(factor, kernel);
    if (values == null) {
      return null;
    }
    Step all = Step.NO_ROOTS;
    for (Root value : values) {
      Step step = inverses.of(kernel, value.value());
      if (step == null) {
        return null;
      }
      all = all.or(step);
    }
    return all;
  }

  private static @Nullable Kernel outermostRadical(List<Kernel> kernels) {
    Kernel found = null;
    for (Kernel kernel : kernels) {
      boolean radical = kernel.isCallOf("expt") && kernel.argument(1).isNumber();
      if ((radical || kernel.isCallOf("abs"))
          && (found == null || Kernels.mentions(kernel, found))) {
        found = kernel;
      }
    }
    return found;
  }

  /** The product over all branches of the radical. An absolute value has the two of a real one. */
  private @Nullable Step withoutRadical(Polynomial factor, Kernel radical) {
    boolean absolute = radical.isCallOf("abs");
    Rational exponent = absolute ? Rational.ONE : radical.argument(1).rational();
    if (exponent.denominator().compareTo(BigInteger.valueOf(HIGHEST_MULTIPLE)) > 0) {
      return null;
    }
    int degree = absolute ? 2 : exponent.denominator().intValue();
    Quotient power =
        absolute
            ? work.squaredSize(radical.argument(0))
            : work.exact.power(radical.argument(0), exponent.numerator().intValue());
    Polynomial relation = work.exact.subtract(Operands.power(radical, degree), power).numerator();
    Quotient product = work.tidy(Quotient.of(Resultant.of(factor, relation, radical)));
    return product.isZero() || product.contains(radical) ? null : new Step(List.of(product), true);
  }

  /** With {@code t=tan(angle/2)}, every function of a multiple of the angle is rational. */
  private @Nullable Step byHalfAngle(Polynomial factor, List<Kernel> kernels) {
    Multiples angles = multiples(arguments(kernels));
    if (angles == null) {
      return null;
    }
    Kernel t = work.auxiliary();
    Map<Kernel, Value> rational = new HashMap<>();
    for (int k = 0; k < kernels.size(); k++) {
      rational.put(kernels.get(k), inHalfAngle(kernels.get(k).name(), angles.times[k], t));
    }
    Quotient whole = work.exact.lowestTerms(work.substitute(Quotient.of(factor), rational));
    if (whole.isZero()) {
      return new Step(List.of(whole), false);
    }
    List<Root> tangents = new PolynomialRoots(work, t).of(whole.numerator());
    if (!Root.allExplicit(tangents)) {
      return null;
    }
    Quotient angle = work.subtract(angles.unit, inverses.anyMultiple(inverses.fullTurn()));
    List<Quotient> equations = new ArrayList<>();
    for (Root tangent : tangents) {
      if (!work.power(tangent.value(), 2).equals(Quotient.of(-1))) {
        Quotient half = work.algebra.call("atan", tangent.value());
        equations.add(work.subtract(angle, work.scale(half, 2, 1)));
      }
    }
    if (whole.numerator().degree(t) < whole.denominator().degree(t)) {
      equations.add(work.subtract(angle, work.algebra.name("pi")));
    }
    return new Step(equations, false);
  }

  private Quotient inHalfAngle(String function, int multiple, Kernel t) {
    Polynomial variable = t.value().numerator();
    Polynomial cosine = Polynomial.ONE;
    Polynomial sine = Polynomial.ZERO;
    // The real and imaginary parts of (1+i*t)^(2*multiple), and their modulus.
    for (int k = 0; k < 2 * Math.abs(multiple); k++) {
      Polynomial next = cosine.minus(sine.times(variable));
      sine = sine.plus(cosine.times(variable));
      cosine = next;
    }
    sine = multiple < 0 ? sine.negate() : sine;
    Polynomial modulus =
        variable.times(variable).plus(Polynomial.ONE).pow(Math.abs(multiple), Truncation.NONE);
    return switch (function) {
      case "sin" -> work.exact.quotient(sine, modulus);
      case "cos" -> work.exact.quotient(cosine, modulus);
      case "tan" -> work.exact.quotient(sine, cosine);
      case "cot" -> work.exact.quotient(cosine, sine);
      case "sec" -> work.exact.quotient(modulus, cosine);
      default -> work.exact.quotient(modulus, sine);
    };
  }

  /** A sum of logarithms with commensurable coefficients is the logarithm of a product. */
  private @Nullable Step ofLogarithms(Polynomial factor, List<Kernel> kernels) {
    if (!new Unknowns(kernels).areLinearIn(List.of(Quotient.of(factor)))) {
      return null;
    }
    List<Quotient> coefficients = new ArrayList<>();
    Polynomial rest = factor;
    for (Kernel kernel : kernels) {
      coefficients.add(Quotient.of(factor.coefficientOf(kernel, 1)));
      rest = rest.coefficientOf(kernel, 0);
    }
    Multiples powers = multiples(coefficients);
    if (powers == null) {
      return null;
    }
    Quotient product = Quotient.ONE;
    for (int k = 0; k < kernels.size(); k++) {
      product = work.multiply(product, work.power(kernels.get(k).argument(0), powers.times[k]));
    }
    Quotient value = work.exp(work.divide(Quotient.of(rest.negate()), powers.unit));
    Quotient equation = work.subtract(product, value);
    return equation.isZero() ? null : new Step(List.of(equation), true);
  }

  /** A sum of exponentials whose ratios are powers of one is a polynomial in that one. */
  private @Nullable Step ofExponentials(Polynomial factor, List<Kernel> kernels) {
    List<Quotient> exponents = new ArrayList<>();
    List<Polynomial> coefficients = new ArrayList<>();
    for (int term = 0; term < factor.size(); term++) {
      Monomial monomial = factor.monomial(term);
      Quotient exponent = Quotient.ZERO;
      for (Kernel kernel : kernels) {
        if (Kernels.mentions(kernel.argument(0), unknown)) {
          return null;
        }
        Quotient logarithm =
            work.multiply(kernel.argument(1), work.algebra.call("log", kernel.argument(0)));
        exponent = work.add(exponent, work.scale(logarithm, monomial.degree(kernel), 1));
        monomial = monomial.without(kernel);
      }
      exponents.add(exponent);
      coefficients.add(factor.termWith(term, monomial));
    }
    Quotient first = exponents.get(0);
    exponents.replaceAll(exponent -> work.subtract(exponent, first));
    Multiples powers = multiples(exponents);
    if (powers == null) {
      return null;
    }
    int lowest = 0;
    for (int times : powers.times) {
      lowest = Math.min(lowest, times);
    }
    Kernel t = work.auxiliary();
    Polynomial inT = Polynomial.ZERO;
    for (int term = 0; term < factor.size(); term++) {
      Polynomial power = Operands.power(t, powers.times[term] - lowest).numerator();
      inT = inT.plus(coefficients.get(term).times(power));
    }
    List<Root> values = inT.isZero() ? null : new PolynomialRoots(work, t).of(inT);
    if (values == null || !Root.allExplicit(values)) {
      return null;
    }
    Step all = Step.NO_ROOTS;
    for (Root value : values) {
      all = all.or(inverses.ofExponential(powers.unit, value.value()));
    }
    return all;
  }

  private Step ofHyperbolics(Polynomial factor, List<Kernel> kernels) {
    Map<Kernel, Value> exponentials = new HashMap<>();
    for (Kernel kernel : kernels) {
      if (!kernel.isCallOf("expt")) {
        Quotient up = work.exp(kernel.argument(0));
        Quotient down = work.divide(Quotient.ONE, up);
        Quotient top = kernel.isCallOf("cosh") ? work.add(up, down) : work.subtract(up, down);
        Quotient bottom = kernel.isCallOf("tanh") ? work.add(up, down) : Quotient.of(2);
        exponentials.put(kernel, work.divide(top, bottom));
      }
    }
    return new Step(
        List.of(work.exact.lowestTerms(work.substitute(Quotient.of(factor), exponentials))), false);
  }

  private static List<Quotient> arguments(List<Kernel> calls) {
    List<Quotient> arguments = new ArrayList<>();
    for (Kernel call : calls) {
      arguments.add(call.argument(0));
    }
    return arguments;
  }

  /** With the greatest unit there is, or null if the values have no common measure. */
  private @Nullable Multiples multiples(List<Quotient> values) {
    Quotient unit = Quotient.ZERO;
    for (Quotient value : values) {
      Quotient ratio = unit.isZero() ? Quotient.ONE : work.divide(value, unit);
      if (!ratio.isNumber()) {
        return null;
      }
      unit = unit.isZero() ? value : work.divide(unit, Quotient.of(ratio.denominator()));
    }
    if (unit.isZero()) {
      return null;
    }
    unit = work.exact.order().isNegative(unit.numerator()) ? unit.negate() : unit;
    int[] times = new int[values.size()];
    for (int k = 0; k < times.length; k++) {
      Quotient ratio = work.divide(values.get(k), unit);
      if (!ratio.isInt() || Math.abs(ratio.intValue()) > HIGHEST_MULTIPLE) {
        return null;
      }
      times[k] = ratio.intValue();
    }
    return new Multiples(unit, times);
  }
}
