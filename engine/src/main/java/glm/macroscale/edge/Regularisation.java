package glm.macroscale.edge;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Quotient;
import glm.algebra.value.Equation;
import glm.base.error.GlmError;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.result.Model;
import java.util.List;
import java.util.function.Function;

/**
 * A well-posed form of a truncated model {@code U_t = A U}. Both sides are multiplied by {@code B =
 * (1 - b*Laplacian)^j}, with j one less than half the order, and {@code B A} is cut at that order.
 * So it agrees with the model for every b, and once b is large enough no short wave grows.
 */
public final class Regularisation {
  private final Problem problem;
  private final Variables variables;
  private final Arithmetic exact;
  private final Derivation derivation;
  private final Function<MultiIndex, Quotient> rates;

  public Regularisation(Model model) {
    this.derivation = model.derivation();
    this.problem = derivation.problem();
    this.variables = problem.variables();
    this.exact = variables.exact();
    this.rates = n -> model.expansions().coefficient(n).get(0, 0);
    if (problem.typed().needsIteration() || derivation.amplitudes().count() > 1) {
      throw new GlmError(
          "regularise needs a linear model with one amplitude, no sources, and coefficients that do not vary");
    }
  }

  /** The b that removes the fourth derivative, or 0 if that would be negative. */
  public Quotient natural() {
    if (problem.dimensions() != 1
        || problem.order() / 2 != 2
        || rates.apply(new MultiIndex(2)).isZero()) {
      throw new GlmError(
          "regularise chooses b only for diffusion in one direction, at order 4 or 5; give it, as in regularise(m,b)");
    }
    Field field = derivation.field();
    Quotient ratio =
        field.value(
            field.divide(
                field.of(rates.apply(new MultiIndex(4))),
                field.of(rates.apply(new MultiIndex(2)))));
    int sign = problem.signs().of(ratio);
    if (sign == 0 && !ratio.isZero()) {
      variables
          .algebra()
          .warnSeparately(
              "this form is well posed only if "
                  + NamedArguments.brief(ratio)
                  + " is not negative; otherwise the model is so already");
    }
    return sign < 0 ? Quotient.ZERO : ratio;
  }

  public Equation with(Quotient b) {
    int power = Math.max(0, problem.order() / 2 - 1);
    Quotient amplitude = derivation.amplitudes().names().get(0).value();
    List<Quotient> timeOperator = derivation.system().timeOperator();
    Sum left = new Sum(exact);
    Sum right = new Sum(exact);
    for (MultiIndex half : MultiIndex.upTo(problem.dimensions(), power)) {
      Quotient ways =
          Quotient.of(MultiIndex.falling(power, half.degree()).divide(half.factorial()));
      Quotient factor =
          half.isZero() ? ways : exact.multiply(ways, exact.power(b.negate(), half.degree()));
      MultiIndex k = half.plus(half);
      for (int time = 1; time < timeOperator.size(); time++) {
        left.add(
            exact.multiply(
                exact.multiply(factor, timeOperator.get(time)),
                variables.derivative(amplitude, time, k)));
      }
      for (MultiIndex n : MultiIndex.upTo(problem.dimensions(), problem.order() - k.degree())) {
        right.add(
            exact.multiply(
                exact.multiply(factor, rates.apply(n)),
                variables.derivative(amplitude, 0, n.plus(k))));
      }
    }
    Field field = derivation.field();
    return new Equation(
        left.total(), field.isSeries() ? field.value(field.of(right.total())) : right.total());
  }
}
