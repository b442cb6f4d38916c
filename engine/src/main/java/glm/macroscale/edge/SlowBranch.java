package glm.macroscale.edge;

import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.sign.Assumptions;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.section.CrossSection;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The slow solutions near a wall. With d for the normal derivative, let {@code A_q d^q} be the
 * model's lowest term in d alone. Of the roots d of {@code A = d/dt}, just q are small, and their
 * factor reduces every higher normal derivative of the amplitude to the first q.
 */
final class SlowBranch {
  private static final int HIGHEST_LEADING_ORDER = 8;

  final WallOperators operators;

  /** Monic, in d. */
  final ScalarPolynomial factor;

  private final Derivation derivation;
  private final Assumptions signs;
  private final Quotient leadingRate;

  /** The order to which the model's series are needed. */
  private final int reach;

  SlowBranch(Derivation derivation, Assumptions signs, int normal) {
    this.derivation = derivation;
    this.signs = signs;
    Problem problem = derivation.problem();
    MultiIndex zero = MultiIndex.zero(problem.dimensions());
    int lowest =
        IntStream.rangeClosed(0, HIGHEST_LEADING_ORDER)
            .filter(n -> !rate(zero.with(normal, n)).isZero())
            .findFirst()
            .orElseThrow(
                () ->
                    new GlmError(
                        "nothing moves across this wall in the model, so it has no condition there"));
    if (lowest == 0) {
      throw new GlmError(
          "edge needs a slow eigenvalue of 0, but this model's is "
              + NamedArguments.brief(rate(zero)));
    }
    this.leadingRate = rate(zero.with(normal, lowest));
    List<Quotient> timeOperator = derivation.system().timeOperator();
    this.operators =
        new WallOperators(
            problem,
            signs,
            normal,
            timeOperator.get(1).isZero() ? lowestPower(timeOperator) : 1,
            lowest);
    // A lighter term, such as a drift along the wall beside diffusion across it, makes d lighter
    // too.
    boolean lighter =
        MultiIndex.upTo(problem.dimensions(), lowest - 1).stream().anyMatch(n -> !rate(n).isZero());
    this.reach = lighter ? lowest * (problem.order() + 1) : problem.order() + lowest;
    Field field = operators.field;
    Scalar inTime = Scalar.ZERO;
    for (int power = 1; power < timeOperator.size(); power++) {
      inTime =
          field.add(
              inTime,
              field.multiply(field.of(timeOperator.get(power)), operators.derivative(power, zero)));
    }
    this.factor =
        operators.continued(
            ScalarPolynomial.monomial(field, lowest),
            series(this::rate).minus(ScalarPolynomial.of(field, inTime)));
  }

  private static int lowestPower(List<Quotient> coefficients) {
    return (int) coefficients.stream().takeWhile(Quotient::isZero).count();
  }

  private Quotient rate(MultiIndex n) {
    Field own = derivation.field();
    return own.value(own.get(derivation.recursion().rates(n).get(0), 0));
  }

  /** A series in the derivatives in space, as a polynomial in d. */
  private ScalarPolynomial series(Function<MultiIndex, Quotient> coefficient) {
    Field field = operators.field;
    ColumnSum sum = new ColumnSum(field);
    for (MultiIndex n : MultiIndex.upTo(derivation.problem().dimensions(), reach)) {
      if (n.degree() - n.get(operators.normal) <= field.degree()) {
        sum.add(
            n.get(operators.normal),
            field.multiply(field.of(coefficient.apply(n)), operators.derivative(0, n)));
      }
    }
    return new ScalarPolynomial(field, sum.total());
  }

  /** One field on the slow subspace, as a polynomial in d, with its profiles read in some way. */
  ScalarPolynomial field(int number, UnaryOperator<Quotient> atWall) {
    CrossSection section = derivation.section();
    return series(
        n ->
            atWall.apply(
                derivation
                    .field()
                    .value(
                        section
                            .space()
                            .expression(
                                section.component(
                                    derivation.recursion().get(n).profiles().get(0), number)))));
  }

  /** {@code exp(distance*d)}. */
  ScalarPolynomial shift(Quotient distance) {
    return operators
        .exponential(reach)
        .at(ScalarPolynomial.of(operators.field, Scalar.ZERO, operators.field.of(distance)));
  }

  /** How many of the q roots decay into the domain, when the solution grows slowly in time. */
  int decaying(Wall wall) {
    int order = factor.degree();
    int sign = signs.of(leadingRate);
    if (order % 2 == 0 && sign != (order % 4 == 0 ? 1 : -1)) {
      return order / 2;
    }
    if (sign == 0 || order % 2 == 0) {
      throw new GlmError(
          sign == 0
              ? "the sign of "
                  + NamedArguments.brief(leadingRate)
                  + " decides what enters at the wall; give it with positive="
              : "long waves grow in this model, so no boundary condition makes it well posed");
    }
    // Of the roots of d^q = sign, a real one is the odd one out, and the rest split as for q = 1 or
    // 3.
    boolean more = sign * wall.side() < 0 == (order % 4 == 1);
    return order / 2 + (more ? 1 : 0);
  }
}
