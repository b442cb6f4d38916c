package glm.library.calculus.definite;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.Interruption;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.domain.function.Trig;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Interval;
import glm.library.calculus.base.Singularities;
import glm.library.calculus.integral.Integrator;
import glm.library.calculus.series.Limits;
import glm.library.calculus.series.UnknownSign;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Definite integrals from antiderivatives. The interval is cut at each critical point, and each
 * piece adds the difference of two one-sided limits, so a jump in the antiderivative does no harm
 * and a pole is seen.
 */
final class PiecewiseIntegral {
  private static final Set<String> STEPS = Set.of("abs", "sign");

  /** These change by a constant with the sign of their argument. */
  private static final Set<String> LOGARITHMIC = Set.of("log", "ci", "chi");

  private static final int SAMPLES = 40;

  private final ExactField space;
  private final Kernel x;
  private final Quotient integrand;
  private final CriticalPoints critical;
  private Quotient antiderivative;

  /** Critical points at which the antiderivative has been made continuous. */
  private final List<Quotient> bridged = new ArrayList<>();

  private PiecewiseIntegral(
      ExactField space, Kernel x, Quotient integrand, Quotient antiderivative) {
    this.space = space;
    this.x = x;
    this.integrand = integrand;
    this.antiderivative = antiderivative;
    this.critical = new CriticalPoints(space, x);
    critical.addFunction(integrand);
    critical.addFunction(antiderivative);
  }

  /** The whole integral, or null if there is no antiderivative. */
  static @Nullable Quotient of(ExactField space, Quotient f, Kernel x, Quotient from, Quotient to) {
    Quotient whole = Integrator.withRest(space, byPieces(space, f, x), x.value());
    return isExplicit(space, whole, x)
        ? new PiecewiseIntegral(space, x, space.lowestTerms(f), whole).between(from, to)
        : null;
  }

  /** The terms that have antiderivatives, plus calls of {@code int} for the others; or null. */
  static @Nullable Quotient inPart(
      ExactField space, Quotient f, Kernel x, Quotient from, Quotient to) {
    Integrator.Partial partial = byPieces(space, f, x);
    // Taking apart a quotient, or an infinite range, could give pieces that diverge.
    boolean bounded = Kernels.infinitySign(from) == 0 && Kernels.infinitySign(to) == 0;
    boolean separable = bounded && !space.dependsOn(Quotient.of(f.denominator()), x);
    boolean single = partial.done().isZero() && partial.left().size() == 1;
    if (partial.left().isEmpty()
        || partial.left().containsKey(f)
        || !single && !separable
        || !isExplicit(space, partial.done(), x)) {
      return null;
    }
    Quotient known = f;
    for (Map.Entry<Quotient, Quotient> piece : partial.left().entrySet()) {
      if (space.dependsOn(piece.getValue(), x)) {
        return null;
      }
      known = space.subtract(known, space.multiply(piece.getValue(), piece.getKey()));
    }
    Quotient done = new PiecewiseIntegral(space, x, known, partial.done()).between(from, to);
    return Integrator.withRest(
        space, new Integrator.Partial(done, partial.left()), x.value(), from, to);
  }

  /** Integrates with each sign held constant, which is right between its jumps. */
  static Integrator.Partial byPieces(ExactField space, Quotient f, Kernel x) {
    Map<Kernel, Quotient> signs = new LinkedHashMap<>();
    Map<Quotient, Kernel> dummies = new HashMap<>();
    Quotient smooth =
        space.rewrite(
            f,
            kernel -> {
              if (!Kernels.isOneOf(kernel, STEPS) || !space.dependsOn(kernel, x)) {
                return null;
              }
              Quotient u = kernel.argument(0);
              Kernel dummy = dummies.computeIfAbsent(u, key -> space.dummy());
              signs.put(dummy, space.call("sign", space.replace(u, signs)));
              return space.multiply(dummy.value(), kernel.isCallOf("abs") ? u : Quotient.ONE);
            });
    Quotient integral = signs.isEmpty() ? null : new Integrator(space, x).of(smooth);
    return integral == null
        ? new Integrator(space, x).partial(f)
        : new Integrator.Partial(space.replace(integral, signs), Map.of());
  }

  private static boolean isExplicit(ExactField space, Quotient value, Kernel x) {
    for (Kernel kernel : Kernels.within(value)) {
      if (kernel.isCallOf("int") && space.dependsOn(kernel, x)) {
        return false;
      }
    }
    return !Kernels.dependsImplicitly(space.algebra(), value, x);
  }

  private Quotient between(Quotient from, Quotient to) {
    List<Kernel> branched = new ArrayList<>(Kernels.within(antiderivative));
    branched.removeIf(kernel -> !isBranched(kernel));
    if (critical.factors().isEmpty() && branched.isEmpty()) {
      return space.subtract(valueAt(to), valueAt(from));
    }
    List<Value> deciding = new ArrayList<>(critical.factors());
    for (Kernel kernel : branched) {
      deciding.add(kernel.argument(0));
    }
    Set<Kernel> parameters = parameters(new ListValue(deciding));
    parameters.remove(x);
    Set<Kernel> ends = parameters(ListValue.of(from, to));
    boolean moving = !parameters.isEmpty();
    parameters.addAll(ends);
    if (parameters.isEmpty()) {
      return piecewise(from, to, branched, Map.of());
    }
    for (Kernel kernel : branched) {
      if (Kernels.isOneOf(kernel, STEPS)
          && !parameters(ListValue.of(kernel.value(), from, to)).equals(Set.of(x))) {
        bridge(kernel, from, to);
      }
    }
    boolean doubtful = isDoubtful(from, to, moving);
    Random random = new Random(1);
    for (int trial = 0; trial < SAMPLES; trial++) {
      Map<Kernel, Interval> sample = sample(parameters, random, trial >= SAMPLES / 2);
      try {
        Quotient total = piecewise(from, to, branched, sample);
        if (doubtful) {
          space
              .algebra()
              .warn(
                  "the integral holds only for parameters that put no singularity between its limits");
        }
        return total;
      } catch (UnknownSign | Divergence definite) {
        throw definite;
      } catch (Undecided unsuitable) {
        Interruption.check();
      }
    }
    throw new Undecided("no values of the parameters were found that suit");
  }

  /**
   * Takes out the jump at a step, so that one formula holds whether or not it is in the interval.
   */
  private void bridge(Kernel step, Quotient from, Quotient to) {
    Quotient slope = space.slope(step.argument(0), x);
    if (slope == null) {
      throw new Undecided("it is not known where a step lies");
    }
    Quotient place = space.subtract(x.value(), space.divide(step.argument(0), slope));
    Quotient before = space.subtract(from, place);
    Quotient after = space.subtract(to, place);
    int sides = space.sign(before) + space.sign(after);
    if (sides != 0 && (Math.abs(sides) == 2 || before.isZero() || after.isZero())) {
      return;
    }
    Quotient above = Limits.oneSided(space, antiderivative, x, place, 1);
    Quotient below = Limits.oneSided(space, antiderivative, x, place, -1);
    if (Kernels.infinitySign(above) != 0 || Kernels.infinitySign(below) != 0) {
      throw new Undecided("there may be a pole between the limits");
    }
    Quotient sign = space.call("sign", space.subtract(x.value(), place));
    antiderivative =
        space.add(
            antiderivative, space.multiply(space.divide(space.subtract(below, above), 2), sign));
    bridged.add(place);
  }

  private Quotient valueAt(Quotient point) {
    return Kernels.infinitySign(point) != 0
        ? limit(antiderivative, point, 1, true)
        : space.replace(antiderivative, x, point);
  }

  /** Whether a function may be complex or not smooth somewhere, even on the imaginary axis. */
  private boolean isBranched(Kernel kernel) {
    MathFunction row = FunctionTable.of(kernel);
    if (row == null || !space.dependsOn(kernel.argument(0), x)) {
      return false;
    }
    return kernel.isCallOf("expt")
        || Singularities.hasBreaks(kernel)
        || !row.cuts(kernel).isEmpty()
        || row instanceof Trig trig && trig.isHyperbolic() && trig.cosinePower() < 0;
  }

  /** Whether some values of the parameters might put a singularity inside the interval. */
  private boolean isDoubtful(Quotient from, Quotient to, boolean moving) {
    List<Quotient> harmless = new ArrayList<>(bridged);
    Collections.addAll(harmless, from, to);
    for (Quotient factor : critical.factors()) {
      List<Quotient> roots = critical.roots(factor, Map.of());
      if (roots == null
          ? !moving || space.sign(factor) == 0
          : roots.stream()
              .anyMatch(
                  root ->
                      !harmless.contains(root)
                          && !parameters(ListValue.of(root, from, to)).isEmpty())) {
        return true;
      }
    }
    return false;
  }

  /** The names, and calls of unknown operators, that have no numerical value. */
  private Set<Kernel> parameters(Value value) {
    Set<Kernel> parameters = new LinkedHashSet<>();
    for (Kernel kernel : Kernels.within(value)) {
      boolean free = kernel.isName() || !space.dependsOn(kernel, x) && !Interval.knows(kernel);
      if (free && !Kernels.isConstant(kernel)) {
        parameters.add(kernel);
      }
    }
    return parameters;
  }

  private Map<Kernel, Interval> sample(Set<Kernel> parameters, Random random, boolean signed) {
    Map<Kernel, Interval> sample = new HashMap<>();
    for (Kernel parameter : parameters) {
      int sign = space.sign(parameter.value());
      sign = sign != 0 ? sign : signed && random.nextBoolean() ? -1 : 1;
      sample.put(parameter, Interval.at(sign * Math.exp(6 * random.nextDouble() - 3)));
    }
    return sample;
  }

  private Quotient piecewise(
      Quotient from, Quotient to, List<Kernel> branched, Map<Kernel, Interval> sample) {
    if (critical.compare(from, to, sample) > 0) {
      return piecewise(to, from, branched, sample).negate();
    }
    List<Quotient> points = critical.between(from, to, sample);
    Quotient total = Quotient.ZERO;
    Quotient previous = null;
    for (int k = 1; k < points.size(); k++) {
      Quotient low = points.get(k - 1);
      Quotient high = points.get(k);
      Interval range =
          new Interval(
              CriticalPoints.place(low, sample).high(), CriticalPoints.place(high, sample).low());
      Quotient real = realForm(branched, critical.with(sample, Interval.at(range.inner())));
      boolean fixed = parameters(ListValue.of(from, to, low)).isEmpty();
      Quotient start = limit(real, low, 1, k == 1 || fixed);
      // A jump that is inside only for some values of the parameters has no one formula.
      if (previous != null && !fixed && !space.subtract(start, previous).isZero()) {
        throw new Undecided("there is a jump between the limits");
      }
      boolean last = k + 1 == points.size();
      previous = limit(real, high, -1, last || parameters(ListValue.of(from, to, high)).isEmpty());
      total = space.add(total, space.subtract(previous, start));
    }
    return total;
  }

  /**
   * The antiderivative with its own logarithms made real at a point; all else must be real there.
   */
  private Quotient realForm(List<Kernel> branched, Map<Kernel, Interval> place) {
    Set<Kernel> given = Kernels.within(integrand);
    Map<Kernel, Quotient> flipped = new LinkedHashMap<>();
    for (Kernel kernel : branched) {
      Quotient u = kernel.argument(0);
      Interval bounds = Interval.of(u, place);
      if (Kernels.isOneOf(kernel, LOGARITHMIC) && bounds.sign() < 0 && !given.contains(kernel)) {
        flipped.put(kernel, space.call(kernel.name(), u.negate()));
      } else if (kernel.isCallOf("expt")
          ? bounds.sign() == 0 || bounds.sign() < 0 && Singularities.isCutBelowZero(kernel)
          : !Interval.of(kernel.value(), place).isReal()) {
        throw new Undecided("the antiderivative is not real");
      }
    }
    return space.replace(antiderivative, flipped);
  }

  /** A finite limit; the point is certain if it is in the interval whatever the parameters. */
  private Quotient limit(Quotient value, Quotient point, int side, boolean certain) {
    Quotient limit = Limits.oneSided(space, value, x, point, side);
    if (Kernels.infinitySign(limit) == 0) {
      return limit;
    }
    throw certain ? new Divergence(x, point) : new Undecided("the integral may diverge");
  }
}
