package glm.library.calculus.transform;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Surds;
import glm.domain.field.Undecided;
import glm.domain.kernel.Kernels;
import glm.domain.univariate.QuotientPolynomial;
import glm.library.calculus.base.Assumed;
import glm.library.calculus.base.ComplexSplit;
import glm.library.calculus.base.ComplexWaves;
import glm.library.calculus.definite.DefiniteIntegral;
import glm.library.calculus.series.Limits;
import glm.library.calculus.series.Pole;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The function of a positive t that has a given Laplace transform. */
final class InverseLaplace {
  private static final Quotient HALF = Quotient.of(Rational.of(1, 2));

  private final ExactField space;
  private final Kernel s;
  private final Kernel t;

  /** The variable t must occur nowhere else. */
  InverseLaplace(ExactField space, Kernel s, Kernel t) {
    this.space = space;
    this.s = s;
    this.t = t;
  }

  /** The original, or null. */
  @Nullable Quotient of(Quotient transform) {
    Quotient total = Quotient.ZERO;
    for (Map.Entry<Quotient, Quotient> term : ComplexWaves.of(space, transform, s).entrySet()) {
      Quotient part = ofExponential(term.getKey(), term.getValue());
      if (part == null) {
        return null;
      }
      total = space.add(total, part);
    }
    return total;
  }

  private @Nullable Quotient ofExponential(Quotient exponent, Quotient factor) {
    if (exponent.isZero()) {
      return undelayed(factor);
    }
    Quotient delay = space.divide(exponent, s.value()).negate();
    if (ComplexSplit.isComplex(space, exponent)) {
      return null;
    }
    if (space.dependsOn(delay, s)) {
      return ofDiffusion(space.divide(exponent, root(s.value())).negate(), factor);
    }
    Assumed.positive(space, delay);
    Quotient impulses = space.isRational(factor, s) ? impulses(factor) : Quotient.ZERO;
    Quotient original = undelayed(factor);
    if (original == null) {
      return null;
    }
    Quotient later = space.subtract(t.value(), delay);
    Quotient step = function("heaviside", later);
    return space.add(
        space.multiply(space.replace(space.subtract(original, impulses), t, later), step),
        impulses.isZero() ? impulses : impulses(factor, later));
  }

  private Quotient function(String name, Quotient... arguments) {
    if (space.kernels().name(name).isTaken()) {
      throw new Undecided("the script has taken the name " + name);
    }
    return space.call(name, arguments);
  }

  private Quotient root(Quotient value) {
    return space.algebra().power(value, HALF);
  }

  private @Nullable Quotient undelayed(Quotient f) {
    if (space.isRational(f, s)) {
      return ofRational(f);
    }
    Quotient total = Quotient.ZERO;
    Quotient left = Quotient.ZERO;
    for (Map.Entry<Monomial, Polynomial> group :
        Kernels.group(f.numerator(), k -> k != s && space.dependsOn(k, s)).entrySet()) {
      Quotient term =
          space.arithmetic().quotient(group.getValue().times(group.getKey()), f.denominator());
      Quotient part = space.isRational(term, s) ? ofRational(term) : ofPower(term);
      total = part == null ? total : space.add(total, part);
      left = part == null ? space.add(left, term) : left;
    }
    Quotient rest = left.isZero() ? left : ofLogarithms(left);
    if (rest != null) {
      return space.add(total, rest);
    }
    Quotient whole = ofLogarithms(f);
    return whole != null ? whole : byIntegral(f);
  }

  /** Dividing by s is integrating from zero. */
  private @Nullable Quotient byIntegral(Quotient f) {
    Quotient raised = space.multiply(f, s.value());
    Quotient rate =
        raised.denominator().degree(s) < f.denominator().degree(s) ? undelayed(raised) : null;
    if (rate == null
        || Kernels.within(rate).stream().anyMatch(kernel -> kernel.isCallOf("delta"))) {
      return null;
    }
    Kernel u = space.dummy();
    Assumed.positive(space, t.value());
    return new DefiniteIntegral(space, u, Quotient.ZERO, t.value())
        .of(space.replace(rate, t, u.value()));
  }

  private Quotient ofRational(Quotient f) {
    Quotient total = Quotient.ZERO;
    for (Pole pole : Pole.of(space, f, s, false)) {
      total = space.add(total, pole.residue(space, t.value()));
    }
    return space.add(Surds.rationalise(space, total, space.kernels().name("i")), impulses(f));
  }

  private Quotient impulses(Quotient f) {
    return impulses(f, t.value());
  }

  /** The polynomial part of a rational function gives Dirac's delta and its derivatives. */
  private Quotient impulses(Quotient f, Quotient argument) {
    QuotientPolynomial polynomial =
        QuotientPolynomial.of(space, f.numerator(), s)
            .over(QuotientPolynomial.of(space, f.denominator(), s));
    Quotient total = Quotient.ZERO;
    Quotient impulse = polynomial.isZero() ? Quotient.ZERO : function("delta", argument);
    for (int k = 0; k <= polynomial.degree(); k++) {
      total = space.add(total, space.multiply(polynomial.get(k), impulse));
      impulse = space.derivative(impulse, t);
    }
    return total;
  }

  /** For a polynomial times a power of a linear form, or a power of a quadratic. */
  private @Nullable Quotient ofPower(Quotient f) {
    Kernel power =
        Arrays.stream(f.kernels())
            .filter(k -> k != s && space.dependsOn(k, s))
            .findFirst()
            .orElseThrow();
    if (!power.isCallOf("expt")
        || space.dependsOn(power.argument(1), s)
        || !space.isRational(power.argument(0), s)
        || power.argument(0).denominator().contains(s)) {
      return null;
    }
    Quotient base = power.argument(0);
    int count = f.numerator().degree(power) - f.denominator().degree(power);
    Quotient order = space.multiply(power.argument(1), -count);
    Quotient rest = space.divide(f, space.power(power.value(), count));
    while (rest.denominator().contains(s)
        && space.multiply(rest, base).denominator().degree(s) < rest.denominator().degree(s)) {
      rest = space.multiply(rest, base);
      order = space.add(order, Quotient.ONE);
    }
    if (!space.isRational(rest, s) || rest.denominator().contains(s)) {
      return null;
    }
    QuotientPolynomial form = QuotientPolynomial.of(space, base, s);
    QuotientPolynomial top = QuotientPolynomial.of(space, rest, s);
    return form.degree() > 2 || form.degree() == 2 && top.degree() > 0
        ? null
        : ofPower(top, form, order);
  }

  private Quotient ofPower(QuotientPolynomial top, QuotientPolynomial form, Quotient order) {
    Assumed.positive(space, form.leading());
    Quotient centre =
        space.divide(form.get(form.degree() - 1), space.multiply(form.leading(), -form.degree()));
    Quotient scale =
        space.divide(
            space.exp(space.multiply(centre, t.value())),
            space.algebra().power(form.leading(), order));
    QuotientPolynomial moved = top.at(new QuotientPolynomial(space, centre, Quotient.ONE));
    Quotient total = Quotient.ZERO;
    for (int k = 0; k <= moved.degree(); k++) {
      if (!moved.get(k).isZero()) {
        Quotient own = space.subtract(order, Quotient.of(k));
        Assumed.positive(space, own);
        Quotient shape =
            form.degree() == 1
                ? space.algebra().power(t.value(), space.subtract(own, Quotient.ONE))
                : bessel(form.monic().at(centre), space.subtract(own, HALF));
        total =
            space.add(
                total, space.divide(space.multiply(moved.get(k), shape), function("gamma", own)));
      }
    }
    return space.multiply(scale, total);
  }

  private Quotient bessel(Quotient square, Quotient order) {
    int sign = space.apparentSign(square);
    Quotient frequency = Surds.anyRoot(space, space.multiply(square, sign), 2);
    if (!order.isInteger()) {
      Assumed.positive(space, frequency);
    }
    Quotient factor =
        space.algebra().power(space.divide(t.value(), space.multiply(frequency, 2)), order);
    return space.multiply(
        space.multiply(root(space.name("pi")), factor),
        function(sign > 0 ? "besselj" : "besseli", order, space.multiply(frequency, t.value())));
  }

  /**
   * Where the derivative is simpler, as for logarithms and arctangents, and for {@code log(s)/s^n}.
   */
  private @Nullable Quotient ofLogarithms(Quotient f) {
    Quotient factor = space.divide(space.call("log", s.value()), f);
    int order = factor.numerator().degree(s);
    Quotient scale = space.divide(space.power(s.value(), order), factor);
    if (order > 0 && !space.dependsOn(scale, s)) {
      Quotient power =
          space.divide(space.power(t.value(), order - 1), function("gamma", Quotient.of(order)));
      return space.multiply(
          space.multiply(scale, power),
          space.subtract(function("psi", Quotient.of(order)), space.call("log", t.value())));
    }
    Quotient slope = space.derivative(f, s);
    return space.isRational(slope, s)
            && Limits.oneSided(space, f, s, space.name("infinity"), 1).isZero()
        ? space.divide(ofRational(slope), t.value()).negate()
        : null;
  }

  /**
   * For {@code exp(-depth*sqrt(s))} times powers of {@code sqrt(s)}: the solutions of the heat
   * equation.
   */
  private @Nullable Quotient ofDiffusion(Quotient depth, Quotient factor) {
    Kernel q = space.dummy();
    Quotient inRoot =
        space.replace(
            factor,
            Map.of(
                Objects.requireNonNull(root(s.value()).asKernel()),
                q.value(),
                s,
                space.power(q.value(), 2)));
    int lowest = -inRoot.denominator().degree(q);
    Quotient polynomial = space.multiply(inRoot, space.power(q.value(), -lowest));
    if (space.dependsOn(depth, s)
        || !space.isRational(polynomial, q)
        || polynomial.denominator().contains(q)) {
      return null;
    }
    Assumed.positive(space, depth);
    QuotientPolynomial weights = QuotientPolynomial.of(space, polynomial, q);
    Quotient total = Quotient.ZERO;
    for (int k = 0; k <= weights.degree(); k++) {
      total = space.add(total, space.multiply(weights.get(k), heat(lowest + k, depth)));
    }
    return total;
  }

  /** The original of {@code exp(-depth*q)*q^power}, by the recurrence of the integrals of erfc. */
  private Quotient heat(int power, Quotient depth) {
    Quotient twice = space.multiply(t.value(), 2);
    Quotient reach = space.divide(depth, space.multiply(root(t.value()), 2));
    Quotient lower = space.subtract(Quotient.ONE, function("erf", reach));
    Quotient upper =
        space.divide(
            space.exp(space.power(reach, 2).negate()),
            space.multiply(root(space.name("pi")), root(t.value())));
    for (int n = -1; n < power; n++) {
      Quotient next =
          space.divide(
              space.subtract(space.multiply(depth, upper), space.multiply(lower, n + 1)), twice);
      lower = upper;
      upper = next;
    }
    for (int n = -1; n > power; n--) {
      Quotient next =
          n - 1 == power
              ? lower
              : space.divide(
                  space.subtract(space.multiply(depth, lower), space.multiply(twice, upper)), n);
      upper = lower;
      lower = next;
    }
    return upper;
  }
}
