package glm.library.calculus.ode;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.value.ListValue;
import glm.domain.field.ExactField;
import glm.domain.field.Identities;
import glm.domain.field.Undecided;
import glm.domain.kernel.Kernels;
import glm.domain.univariate.QuotientPolynomial;
import glm.library.calculus.base.Ansatz;
import glm.library.calculus.definite.ContinuousIntegral;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A linear equation, as the monic polynomial in d/dx that acts on the unknown. */
record LinearOde(ExactField space, Kernel x, QuotientPolynomial operator) {
  LinearOde {
    operator = operator.monic();
  }

  /** The equation with given coefficients of y, y' and so on. */
  static LinearOde of(ExactField space, Kernel x, Quotient... coefficients) {
    return new LinearOde(space, x, new QuotientPolynomial(space, coefficients));
  }

  /** The operator of an equation that is linear in some dummies; otherwise null. */
  static @Nullable QuotientPolynomial operatorOf(
      ExactField space, Quotient residual, List<Kernel> derivatives) {
    Quotient[] coefficients = new Quotient[derivatives.size()];
    Arrays.setAll(coefficients, k -> space.derivative(residual, derivatives.get(k)));
    boolean linear =
        Collections.disjoint(Kernels.within(ListValue.of(coefficients)), derivatives)
            && derivatives.stream().allMatch(dummy -> space.isRational(residual, dummy));
    return linear ? new QuotientPolynomial(space, coefficients) : null;
  }

  /** The result of an operator on a function. */
  static Quotient apply(QuotientPolynomial operator, Quotient function, Kernel x) {
    ExactField space = operator.field();
    Quotient total = Quotient.ZERO;
    Quotient derivative = function;
    for (int k = 0; k <= operator.degree(); k++) {
      derivative = k == 0 ? derivative : space.derivative(derivative, x);
      total = space.add(total, space.multiply(operator.get(k), derivative));
    }
    return total;
  }

  /** The general solution of {@code operator(y)=forcing}, or null. */
  static @Nullable Branch general(
      QuotientPolynomial operator, Quotient forcing, Kernel x, Kernel y) {
    ExactField space = operator.field();
    LinearOde equation = new LinearOde(space, x, operator);
    List<Quotient> basis = equation.basis();
    if (basis == null) {
      return null;
    }
    Quotient solution = equation.particular(basis, space.divide(forcing, operator.leading()));
    List<Kernel> constants = new ArrayList<>();
    for (Quotient mode : basis) {
      Kernel constant = space.dummy();
      constants.add(constant);
      solution = space.add(solution, space.multiply(constant.value(), mode));
    }
    return Branch.explicit(y, solution, constants);
  }

  int order() {
    return operator.degree();
  }

  /** Independent solutions of the equation with no forcing, or null. */
  @Nullable List<Quotient> basis() {
    if (order() < 2) {
      return order() == 0
          ? List.of()
          : List.of(
              space.divide(Quotient.ONE, IntegratingFactors.growth(space, operator.get(0), x)));
    }
    CharacteristicRoots roots = new CharacteristicRoots(this);
    if (!space.dependsOn(operator.at(space.dummy().value()), x)) {
      return roots.ofConstantCoefficients(x.value());
    }
    List<Supplier<@Nullable List<Quotient>>> methods =
        List.of(
            roots::ofEuler,
            this::byLowerOrder,
            () -> order() == 2 ? new SecondOrderMethods(this).byNormalForm() : null,
            () -> new OneSolution(this).basis(),
            () -> byFirstIntegral(operator),
            () ->
                byFirstIntegral(
                    operator.times(Quotient.of(operator.at(space.dummy().value()).denominator()))),
            () -> order() == 2 ? new SecondOrderMethods(this).byChangeOfVariable() : null);
    for (Supplier<@Nullable List<Quotient>> method : methods) {
      List<Quotient> basis = method.get();
      if (basis != null) {
        return basis;
      }
    }
    return null;
  }

  /** For an equation without y itself. */
  @Nullable List<Quotient> byLowerOrder() {
    List<Quotient> slopes =
        space.isZero(operator.get(0))
            ? of(
                    space,
                    x,
                    IntStream.rangeClosed(1, order())
                        .mapToObj(operator::get)
                        .toArray(Quotient[]::new))
                .basis()
            : null;
    return slopes == null
        ? null
        : Stream.concat(
                slopes.stream().map(slope -> ContinuousIntegral.of(space, slope, x)),
                Stream.of(Quotient.ONE))
            .toList();
  }

  /** For a multiple of the operator that is the derivative of one of lower order. */
  private @Nullable List<Quotient> byFirstIntegral(QuotientPolynomial multiple) {
    Quotient[] lower = QuotientPolynomial.zeros(order() + 1);
    for (int k = order(); k > 0; k--) {
      lower[k - 1] = space.subtract(multiple.get(k), space.derivative(lower[k], x));
    }
    LinearOde integrated = of(space, x, lower);
    List<Quotient> basis =
        space.isZero(space.subtract(multiple.get(0), space.derivative(lower[0], x)))
            ? integrated.basis()
            : null;
    return basis == null
        ? null
        : Stream.concat(
                basis.stream(),
                Stream.of(integrated.particular(basis, space.invert(multiple.leading()))))
            .toList();
  }

  /** A polynomial solution, which spares the integrals of special functions; or null. */
  private @Nullable Quotient polynomialSolution(Quotient forcing) {
    Quotient symbol = operator.at(space.dummy().value());
    if (order() < 2
        || !space.dependsOn(symbol, x)
        || !space.isRational(symbol, x)
        || !space.isRational(forcing, x)) {
      return null;
    }
    List<Quotient> images =
        IntStream.rangeClosed(0, forcing.numerator().degree(x) + order())
            .mapToObj(k -> apply(operator, space.power(x.value(), k), x))
            .toList();
    Quotient[] weights = Ansatz.combination(space, images, forcing, x);
    return weights == null ? null : new QuotientPolynomial(space, weights).at(x.value());
  }

  /** The equation for v, where y is v times a function with a given logarithmic derivative. */
  LinearOde gauged(Quotient rate) {
    Quotient[] total = QuotientPolynomial.zeros(order() + 1);
    Quotient[] power = QuotientPolynomial.zeros(order() + 2);
    power[0] = Quotient.ONE;
    for (int k = 0; k <= order(); k++) {
      for (int j = k; j >= 0; j--) {
        total[j] = space.add(total[j], space.multiply(operator.get(k), power[j]));
        power[j + 1] = space.add(power[j + 1], power[j]);
        power[j] = space.add(space.derivative(power[j], x), space.multiply(rate, power[j]));
      }
    }
    return of(space, x, total);
  }

  /** One solution with forcing, by variation of parameters. */
  private Quotient particular(List<Quotient> basis, Quotient forcing) {
    int order = order();
    if (forcing.isZero() || order == 0) {
      return forcing;
    }
    Quotient polynomial = polynomialSolution(forcing);
    if (polynomial != null) {
      return polynomial;
    }
    Quotient[][] rows = new Quotient[order][order + 1];
    for (int row = 0; row < order; row++) {
      for (int column = 0; column < order; column++) {
        rows[row][column] =
            row == 0 ? basis.get(column) : space.derivative(rows[row - 1][column], x);
      }
      rows[row][order] = row == order - 1 ? Quotient.ONE : Quotient.ZERO;
    }
    Quotient[] rates = Ansatz.solve(space, rows, order);
    if (rates == null) {
      throw new Undecided("the solutions are not independent");
    }
    Quotient total = Quotient.ZERO;
    for (int k = 0; k < order; k++) {
      Quotient rate = order == 1 ? rates[k] : Identities.pythagoras(space, rates[k]);
      total =
          space.add(
              total,
              space.multiply(
                  basis.get(k), ContinuousIntegral.of(space, space.multiply(rate, forcing), x)));
    }
    return order == 1 ? total : Identities.pythagoras(space, total);
  }
}
