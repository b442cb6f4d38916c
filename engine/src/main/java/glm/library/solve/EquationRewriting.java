package glm.library.solve;

import glm.algebra.matrix.Resultant;
import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.field.Identities;
import glm.domain.kernel.Kernels;
import glm.library.polynomials.Operands;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a step towards the roots of a polynomial in functions of the unknown. */
final class EquationRewriting {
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
    if (kernels.stream().allMatch(kernel -> Kernels.isOneOf(kernel, Identities.CIRCULAR))) {
      return new CircularEquation(work, unknown, inverses, factor, kernels).step();
    }
    if (kernels.stream().allMatch(kernel -> Kernels.isOneOf(kernel, Rotation.INVERSES))) {
      return ofAngles(factor, kernels);
    }
    if (allAre(kernels, "log")) {
      return ofLogarithms(factor, kernels);
    }
    if (allAre(kernels, "expt")) {
      return ofExponentials(factor, kernels);
    }
    if (kernels.contains(unknown)) {
      return kernels.size() == 2
          ? byLambert(factor, kernels.get(kernels.get(0) == unknown ? 1 : 0))
          : null;
    }
    return inExponentials(factor, kernels);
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

  private @Nullable Step inverted(Polynomial factor, Kernel kernel) {
    Kernel name = work.auxiliary();
    Quotient renamed = work.substitute(Quotient.of(factor), Map.of(kernel, name.value()));
    return inverses.ofRoots(renamed.numerator(), name, kernel);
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
    if (exponent.denominator().compareTo(BigInteger.valueOf(Multiples.HIGHEST)) > 0) {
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

  /** A sum of logarithms with commensurable coefficients is the logarithm of a product. */
  private @Nullable Step ofLogarithms(Polynomial factor, List<Kernel> kernels) {
    Multiples powers = weights(factor, kernels);
    if (powers == null) {
      return null;
    }
    Quotient product = Quotient.ONE;
    for (int k = 0; k < kernels.size(); k++) {
      product = work.multiply(product, work.power(kernels.get(k).argument(0), powers.times()[k]));
    }
    Quotient value = work.exp(total(factor, kernels, powers));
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
        Quotient logarithm = work.multiply(kernel.argument(1), logOfBase(kernel, kernels));
        exponent = work.add(exponent, work.scale(logarithm, monomial.degree(kernel), 1));
        monomial = monomial.without(kernel);
      }
      exponents.add(exponent);
      coefficients.add(factor.termWith(term, monomial));
    }
    Quotient first = exponents.get(0);
    exponents.replaceAll(exponent -> work.subtract(exponent, first));
    Multiples powers = Multiples.of(exponents, work);
    if (powers == null) {
      return null;
    }
    int lowest = 0;
    for (int times : powers.times()) {
      lowest = Math.min(lowest, times);
    }
    Kernel t = work.auxiliary();
    Polynomial inT = Polynomial.ZERO;
    for (int term = 0; term < factor.size(); term++) {
      Polynomial power = Operands.power(t, powers.times()[term] - lowest).numerator();
      inT = inT.plus(coefficients.get(term).times(power));
    }
    List<Root> values = inT.isZero() ? null : new PolynomialRoots(work, t).of(inT);
    if (values == null || !Root.allExplicit(values)) {
      return null;
    }
    Step all = Step.NO_ROOTS;
    for (Root value : values) {
      all = all.or(inverses.ofExponential(powers.unit(), value.value()));
    }
    return all;
  }

  /** As a multiple of another base's where it can be, so that the answer has fewer logarithms. */
  private Quotient logOfBase(Kernel power, List<Kernel> others) {
    Quotient log = work.algebra.call("log", power.argument(0));
    for (Kernel other : others) {
      Quotient unit = work.algebra.call("log", other.argument(0));
      Quotient times = Multiples.ratio(log, unit, work);
      if (times.isInt() && times.intValue() > 1) {
        return work.multiply(times, logOfBase(other, others));
      }
    }
    return log;
  }

  /** The coefficients of the kernels in a linear factor; null if they have no common measure. */
  private @Nullable Multiples weights(Polynomial factor, List<Kernel> kernels) {
    return new Unknowns(kernels).areLinearIn(List.of(Quotient.of(factor)))
        ? Multiples.of(
            kernels.stream().map(k -> Quotient.of(factor.coefficientOf(k, 1))).toList(), work)
        : null;
  }

  /** What the kernels of a linear factor, times their whole weights, must add up to. */
  private Quotient total(Polynomial factor, List<Kernel> kernels, Multiples weights) {
    Polynomial rest = factor;
    for (Kernel kernel : kernels) {
      rest = rest.coefficientOf(kernel, 0);
    }
    return work.divide(Quotient.of(rest.negate()), weights.unit());
  }

  /** If a sum of inverse circular functions is zero then so is its sine, which is algebraic. */
  private @Nullable Step ofAngles(Polynomial factor, List<Kernel> kernels) {
    Multiples weights = weights(factor, kernels);
    if (weights == null) {
      return null;
    }
    Rotation sum = Rotation.by(total(factor, kernels, weights).negate(), work);
    for (int k = 0; k < kernels.size(); k++) {
      sum = sum.plus(weights.times()[k], Rotation.towards(kernels.get(k), work), work);
    }
    return sum.sin().isZero() ? null : new Step(List.of(sum.sin()), true);
  }

  /**
   * For a factor that is linear in the unknown and in an exponential or logarithm of it, and has
   * just one real root. Only that root has a name: the others need further branches.
   */
  private @Nullable Step byLambert(Polynomial factor, Kernel call) {
    boolean logarithm = call.isCallOf("log");
    if (!logarithm && !call.isCallOf("expt")
        || work.algebra.kernels().name("lambert_w").isTaken()) {
      return null;
    }
    int degree = logarithm ? 1 : factor.degree(call);
    Polynomial ofCall = factor.coefficientOf(call, degree);
    if (ofCall.isZero() || ofCall.contains(unknown)) {
      return null;
    }
    Quotient inner =
        logarithm
            ? call.argument(0)
            : work.scale(Identities.logarithm(work.field, call), degree, 1);
    Quotient rest =
        work.exact.quotient(factor.minus(ofCall.times(Monomial.of(call, degree))), ofCall);
    Quotient rate = work.field.slope(inner, unknown);
    Quotient slope = work.field.slope(rest, unknown);
    if (rate == null || slope == null) {
      return null;
    }
    // With u for the inner value, the factor is f(u)+a*u+b.
    Quotient a = work.divide(slope, rate);
    Quotient b = work.subtract(rest, work.multiply(a, inner));
    if (work.field.sign(a) <= 0) {
      return null;
    }
    Quotient shift = logarithm ? b : work.divide(b, a);
    Quotient scale = logarithm ? a : work.divide(Quotient.ONE, a);
    Quotient w = work.algebra.call("lambert_w", work.multiply(scale, work.exp(shift.negate())));
    work.algebra.warn(
        "only the real solution is given; the others need further branches of lambert_w");
    Quotient u = logarithm ? work.divide(w, a) : work.add(shift, w).negate();
    return new Step(List.of(work.subtract(inner, u)), true);
  }

  /** For a mixture of exponentials and circular or hyperbolic functions. */
  private @Nullable Step inExponentials(Polynomial factor, List<Kernel> kernels) {
    Map<Kernel, Value> exponentials = new HashMap<>();
    for (Kernel kernel : kernels) {
      boolean circular = Kernels.isOneOf(kernel, Identities.CIRCULAR);
      if (circular || Kernels.isOneOf(kernel, Identities.HYPERBOLIC)) {
        Quotient rising = work.exp(circular ? work.timesI(kernel.argument(0)) : kernel.argument(0));
        exponentials.put(kernel, Identities.byExponential(work.field, kernel.name(), rising));
      } else if (!kernel.isCallOf("expt")) {
        return null;
      }
    }
    Polynomial whole = work.substituteOutermost(factor, exponentials).numerator();
    if (kernels.stream().noneMatch(kernel -> Kernels.isOneOf(kernel, Identities.CIRCULAR))) {
      return new Step(List.of(Quotient.of(whole)), false);
    }
    // If this fails, the factor as it was written makes the better root_of.
    List<Kernel> powers =
        Arrays.stream(whole.kernels()).filter(k -> Kernels.mentions(k, unknown)).toList();
    return whole.isZero() ? new Step(List.of(Quotient.ZERO), false) : ofExponentials(whole, powers);
  }
}
