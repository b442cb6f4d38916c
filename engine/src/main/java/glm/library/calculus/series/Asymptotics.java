package glm.library.calculus.series;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.domain.field.ExactField;
import glm.domain.field.Identities;
import glm.domain.field.Undecided;
import glm.domain.kernel.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Limits as a variable grows without bound, by Gruntz's algorithm: expand in the fastest
 * exponential, and go on with the leading coefficient. Parameters are taken to be real.
 */
final class Asymptotics implements Approach {
  private static final int MOST_STEPS = 2000;
  private static final int MOST_DEPTH = 24;

  /**
   * How a function ends.
   *
   * @param trend -1 if it vanishes, 1 if it is unbounded, 0 if it tends to the constant
   * @param constant the limit, or else a constant with the function's eventual sign
   */
  private record Lead(int trend, Quotient constant) {}

  private final ExactField space;
  private final Kernel x;

  /** Dummies that stand for bounded factors which may have no limit. */
  private final Set<Kernel> oscillating = new HashSet<>();

  private final Map<Quotient, Lead> known = new HashMap<>();
  private int depth;

  Asymptotics(ExactField space, Kernel x) {
    this.space = space;
    this.x = x;
  }

  Quotient limit(Quotient value) {
    Quotient prepared = space.rewrite(value, this::prepare);
    for (Kernel kernel : prepared.kernels()) {
      if (!oscillating.contains(kernel) && oscillates(kernel.value()) && !isSteadyPower(kernel)) {
        throw new Undecided("a function has an argument that oscillates");
      }
    }
    return limit(lead(prepared));
  }

  /** The limit of a trimmed series whose coefficients may hold the variable, as {@code -log(h)}. */
  Quotient limit(Series series) {
    if (!series.isUnbounded() && series.exponent(0).signum() > 0) {
      return Quotient.ZERO;
    }
    return series.isUnbounded() ? limit(lead(series)) : limit(series.get(0));
  }

  private Quotient limit(Lead lead) {
    Quotient constant = lead.constant();
    if (oscillates(lead.trend() < 0 ? Quotient.of(constant.denominator()) : constant)) {
      throw new Undecided("it oscillates");
    }
    if (lead.trend() <= 0) {
      return lead.trend() < 0 ? Quotient.ZERO : constant;
    }
    return space.multiply(space.name("infinity"), sign(lead));
  }

  private boolean oscillates(Quotient value) {
    return !Collections.disjoint(Kernels.within(value), oscillating);
  }

  /** Whether a value oscillates in its leading term, and not merely in a correction. */
  private boolean isUnsteady(Quotient value) {
    return oscillates(value) && oscillates(lead(value).constant());
  }

  private boolean isSteadyPower(Kernel kernel) {
    return (kernel.isCallOf("log") || kernel.isCallOf("expt") && !oscillates(kernel.argument(1)))
        && Arrays.stream(kernel.argument(0).kernels())
            .allMatch(
                inner ->
                    oscillating.contains(inner)
                        || !oscillates(inner.value())
                        || isSteadyPower(inner))
        && !isUnsteady(kernel.argument(0));
  }

  private int sign(Lead lead) {
    int sign = space.sign(steady(lead.constant()));
    if (sign == 0) {
      throw new UnknownSign(lead.constant());
    }
    return sign;
  }

  private Quotient steady(Quotient constant) {
    if (oscillates(constant)) {
      throw new Undecided("it oscillates");
    }
    return constant;
  }

  /** A constant that has the eventual sign of a value. */
  Quotient leadingConstant(Quotient value) {
    return steady(lead(value).constant());
  }

  private Quotient boundedFactor() {
    Kernel dummy = space.dummy();
    oscillating.add(dummy);
    return dummy.value();
  }

  @Override
  public int eventualSign(Quotient value) {
    Quotient constant = lead(value).constant();
    return oscillates(constant) ? 0 : space.sign(constant);
  }

  @Override
  public @Nullable Quotient finiteLimit(Quotient value) {
    Lead lead = lead(value);
    return lead.trend() > 0 ? null : limit(lead);
  }

  /** Rewrites the functions that have no series at the limit of their argument. */
  private @Nullable Quotient prepare(Kernel kernel) {
    return kernel == x || !space.dependsOn(kernel, x)
        ? null
        : new AsymptoticForm(space, x, this, this::boundedFactor).of(kernel);
  }

  private Lead lead(Quotient value) {
    if (!space.dependsOn(value, x)) {
      return new Lead(value.isZero() ? -1 : 0, value);
    }
    Lead lead = known.get(value);
    if (lead == null) {
      Interruption.check();
      if (known.size() > MOST_STEPS || ++depth > MOST_DEPTH) {
        throw new Undecided("it is too deeply nested");
      }
      lead = find(value);
      depth--;
      known.put(value, lead);
    }
    return lead;
  }

  private Lead lead(Series series) {
    Lead coefficient = lead(series.get(0));
    int order = series.exponent(0).signum();
    return order == 0 ? coefficient : new Lead(-order, coefficient.constant());
  }

  private Lead find(Quotient value) {
    List<Kernel> fastest = fastestExponentials(value);
    if (fastest.isEmpty()) {
      Kernel logarithm = space.dummy();
      SeriesFunctions functions = SeriesFunctions.asymptotic(space, logarithm, this::isUnsteady);
      Series series =
          new SeriesExpansion(space, functions, x, space.name("infinity"), 1).leading(value);
      Quotient coefficient = space.replace(series.get(0), logarithm, x.value());
      return lead(Series.term(space, coefficient, series.exponent(0).signum(), 1));
    }
    Quotient scale = Identities.logarithm(space, fastest.get(0));
    if (lead(space.divide(scale, space.call("log", x.value()))).trend() <= 0) {
      return lead(
          space.rewrite(space.replace(value, x, space.exp(x.value())), this::asExponential));
    }
    scale = space.multiply(scale, sign(lead(scale)));
    Map<Kernel, Quotient> ratios = new LinkedHashMap<>();
    boolean commensurable = true;
    for (Kernel kernel : fastest) {
      Quotient ratio = lead(space.divide(Identities.logarithm(space, kernel), scale)).constant();
      ratios.put(kernel, ratio);
      commensurable &= ratio.isNumber();
    }
    return commensurable ? inPowersOf(scale, value, ratios) : byDominantTerms(value, fastest);
  }

  /** Writes a symbolic power of a lone exponential, or of its reciprocal, as one exponential. */
  private @Nullable Quotient asExponential(Kernel kernel) {
    if (!kernel.isCallOf("expt") || kernel.argument(1).isNumber()) {
      return null;
    }
    Quotient growth = space.exp(x.value());
    Quotient base = kernel.argument(0);
    int sign = base.equals(growth) ? 1 : space.multiply(base, growth).isOne() ? -1 : 0;
    return sign == 0
        ? null
        : space.exp(space.multiply(space.multiply(kernel.argument(1), sign), x.value()));
  }

  /** The unbounded or vanishing powers whose logarithms grow fastest, the innermost first. */
  private List<Kernel> fastestExponentials(Quotient value) {
    List<Kernel> fastest = new ArrayList<>();
    for (Kernel kernel : Kernels.within(value)) {
      if (!kernel.isCallOf("expt")
          || kernel.argument(1).isNumber()
          || !space.dependsOn(kernel, x)) {
        continue;
      }
      Quotient logarithm = Identities.logarithm(space, kernel);
      if (lead(logarithm).trend() > 0) {
        int comparison =
            fastest.isEmpty()
                ? 1
                : lead(space.divide(logarithm, Identities.logarithm(space, fastest.get(0))))
                    .trend();
        if (comparison > 0) {
          fastest.clear();
        }
        if (comparison >= 0) {
          fastest.add(kernel);
        }
      }
    }
    return fastest;
  }

  /** Expands in {@code exp(-scale)}, given the ratio of each power's logarithm to the scale. */
  private Lead inPowersOf(Quotient scale, Quotient value, Map<Kernel, Quotient> ratios) {
    Rational step = Rational.ZERO;
    for (Quotient ratio : ratios.values()) {
      step = Identities.commonMeasure(step, ratio.rational());
    }
    Kernel small = space.dummy();
    Map<Kernel, Quotient> images = new LinkedHashMap<>();
    for (Map.Entry<Kernel, Quotient> entry : ratios.entrySet()) {
      Quotient logarithm = space.replace(Identities.logarithm(space, entry.getKey()), images);
      Quotient rest = space.exp(space.subtract(logarithm, space.multiply(entry.getValue(), scale)));
      int power = entry.getValue().rational().over(step).numerator().intValue();
      images.put(entry.getKey(), space.divide(rest, space.power(small.value(), power)));
    }
    SeriesFunctions functions =
        SeriesFunctions.exponential(
            space, space.multiply(scale, Quotient.of(step)), this::isUnsteady);
    return lead(
        new SeriesExpansion(space, functions, small, Quotient.ZERO, 1)
            .leading(space.replace(value, images)));
  }

  /** For powers such as {@code 2^x} and {@code 3^x}, which are not powers of one another. */
  private Lead byDominantTerms(Quotient value, List<Kernel> fastest) {
    for (Kernel kernel : value.kernels()) {
      Set<Kernel> inside = Kernels.within(kernel.value());
      inside.remove(kernel);
      if (!Collections.disjoint(inside, fastest)) {
        throw new Undecided("it has nested powers that cannot be compared");
      }
    }
    Map.Entry<Monomial, Polynomial> top = dominant(value.numerator(), fastest);
    Map.Entry<Monomial, Polynomial> bottom = dominant(value.denominator(), fastest);
    if (isUnsteady(Quotient.of(bottom.getValue()))) {
      throw new Undecided("a divisor oscillates");
    }
    Lead rest = lead(space.arithmetic().quotient(top.getValue(), bottom.getValue()));
    return top.getKey().equals(bottom.getKey())
        ? rest
        : new Lead(compare(top.getKey(), bottom.getKey(), fastest.get(0)), rest.constant());
  }

  private Map.Entry<Monomial, Polynomial> dominant(Polynomial value, List<Kernel> fastest) {
    return Collections.max(
        Kernels.group(value, fastest::contains).entrySet(),
        (a, b) -> compare(a.getKey(), b.getKey(), fastest.get(0)));
  }

  /** Which of two products of powers is the greater, by a factor as fast as a given power. */
  private int compare(Monomial first, Monomial second, Kernel power) {
    Quotient difference = space.subtract(logarithm(first), logarithm(second));
    if (lead(space.divide(difference, Identities.logarithm(space, power))).trend() != 0) {
      throw new Undecided("it has powers that cannot be compared");
    }
    return sign(lead(difference));
  }

  private Quotient logarithm(Monomial powers) {
    Quotient total = Quotient.ZERO;
    for (int i = 0; i < powers.size(); i++) {
      total =
          space.add(
              total,
              space.multiply(Identities.logarithm(space, powers.kernel(i)), powers.exponent(i)));
    }
    return total;
  }
}
