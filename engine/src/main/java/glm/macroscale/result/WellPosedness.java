package glm.macroscale.result;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.ball.Ball;
import glm.domain.numeric.CompiledFunction;
import glm.domain.numeric.Evaluator;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.numeric.SignificantDigits;
import glm.macroscale.numeric.discrete.Accuracy;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.recursion.Derivation;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for short waves that a truncated model makes grow without bound. With parameters it tries a
 * few admissible values, so a warning always has a witness, but silence proves nothing.
 */
final class WellPosedness {
  private static final int SAMPLES = 4;
  private static final int DRAWS = 200;
  private static final int DIRECTIONS = 12;
  private static final int DIGITS = 30;

  /** A coefficient with more terms is first evaluated in doubles. */
  private static final int MANY_TERMS = 300;

  private final Derivation derivation;
  private final Problem problem;
  private final Random random = new Random(1);

  private WellPosedness(Derivation derivation) {
    this.derivation = derivation;
    this.problem = derivation.problem();
  }

  static @Nullable String warning(Derivation derivation) {
    return new WellPosedness(derivation).search();
  }

  private @Nullable String search() {
    List<Kernel> parameters = problem.parameters();
    List<Quotient> conditions = new ArrayList<>(problem.signs().conditions());
    conditions.addAll(derivation.gap().conditions());
    List<double[]> directions = directions();
    CompiledFunction damping = damping(parameters);
    for (int draw = 0, tried = 0;
        draw < DRAWS && tried < (parameters.isEmpty() ? 1 : SAMPLES);
        draw++) {
      Evaluator point = Evaluator.CONSTANTS;
      double[] values = new double[parameters.size()];
      for (int i = 0; i < values.length; i++) {
        Kernel parameter = parameters.get(i);
        Rational value =
            Rational.of(1 + random.nextInt(29), problem.small().contains(parameter) ? 200 : 10);
        point = point.with(parameter, Quotient.of(value));
        values[i] = value.doubleValue();
      }
      boolean admissible = true;
      for (Quotient condition : conditions) {
        admissible = admissible && point.sign(condition) > 0;
      }
      tried += admissible ? 1 : 0;
      if (admissible
          && !(damping != null && damping.at(values) > 0)
          && growsWithoutBound(point, directions)) {
        return "the truncation at order "
            + problem.order()
            + " is ill-posed: short waves grow without bound"
            + example(parameters, values)
            + "; validrange shows from which wavenumber";
      }
    }
    return null;
  }

  private static String example(List<Kernel> parameters, double[] values) {
    return values.length == 0
        ? ""
        : IntStream.range(0, values.length)
            .mapToObj(
                i ->
                    NamedArguments.brief(parameters.get(i).value())
                        + "="
                        + SignificantDigits.text(values[i]))
            .collect(Collectors.joining(", ", ", for example with ", ""));
  }

  /**
   * For one real amplitude in one direction, the coefficient that damps the shortest waves where it
   * is positive; null unless that is long.
   */
  private @Nullable CompiledFunction damping(List<Kernel> parameters) {
    if (problem.dimensions() != 1
        || derivation.amplitudes().count() > 1
        || derivation.system().timeOrder() > 1
        || problem.order() % 2 == 1
        || problem.typed().needsIteration()) {
      return null;
    }
    Quotient last =
        new ModelExpressions(derivation).coefficient(new MultiIndex(problem.order())).get(0, 0);
    return last.numerator().size() < MANY_TERMS
        ? null
        : new CompiledFunction(
            problem.order() % 4 == 0 ? last.negate() : last,
            parameters,
            problem.variables().algebra());
  }

  /** The axes, and some others. */
  private List<double[]> directions() {
    List<double[]> directions = new ArrayList<>();
    int dimensions = problem.dimensions();
    for (MultiIndex axis : MultiIndex.ofDegree(dimensions, 1)) {
      for (int sign = 1; sign >= -1; sign -= 2) {
        double[] direction = new double[dimensions];
        for (int i = 0; i < dimensions; i++) {
          direction[i] = sign * axis.get(i);
        }
        directions.add(direction);
      }
    }
    for (int count = 0; count < DIRECTIONS * (dimensions - 1); count++) {
      double angle = Math.PI * (count + 0.5) / DIRECTIONS;
      double[] direction = new double[dimensions];
      for (int i = 0; i < dimensions; i++) {
        direction[i] =
            i == 0 ? Math.cos(angle) : i == 1 ? Math.sin(angle) : 4 * random.nextDouble() - 2;
      }
      directions.add(direction);
    }
    return directions;
  }

  private boolean growsWithoutBound(Evaluator point, List<double[]> directions) {
    try {
      Dispersion dispersion = new Dispersion(derivation, Accuracy.of(point, DIGITS));
      for (double[] direction : directions) {
        if (growsWithoutBound(dispersion, direction)) {
          return true;
        }
      }
      return false;
    } catch (GlmError atAPole) {
      return false;
    }
  }

  private boolean growsWithoutBound(Dispersion dispersion, double[] direction) {
    if (derivation.amplitudes().count() > 1) {
      return systemGrows(dispersion, dispersion.along(direction));
    }
    int timeOrder = derivation.system().timeOrder();
    int top = 0;
    for (int order = problem.order(); order > top / 2; order--) {
      Ball term = dispersion.terms(order, direction).get(0)[0];
      int real = term.re().signum();
      if (timeOrder == 1 && real != 0) {
        return real > 0;
      }
      // A square root stays near the imaginary axis only if its square stays near the negative one.
      if (timeOrder > 1
          && (term.im().signum() != 0 || top == 0 && real > 0 || timeOrder > 2 && real != 0)) {
        return true;
      }
      top = top == 0 && real != 0 ? order : top;
    }
    return false;
  }

  /** Compares the growth at two wavenumbers that are large enough for the last order to rule. */
  private boolean systemGrows(Dispersion dispersion, List<List<Ball[]>> series) {
    int top = series.size() - 1;
    while (top > 0 && Dispersion.size(series.get(top)) == 0) {
      top--;
    }
    double scale = 0;
    for (int order = 0; order < top; order++) {
      scale =
          Math.max(
              scale,
              Math.pow(
                  Dispersion.size(series.get(order)) / Dispersion.size(series.get(top)),
                  1.0 / (top - order)));
    }
    double wavenumber = scale == 0 ? 1 : 20 * scale;
    double near = dispersion.growth(series, wavenumber);
    double far = dispersion.growth(series, 5 * wavenumber);
    return top > 0 && near > 0 && far > 1.5 * near;
  }
}
