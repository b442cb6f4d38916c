package glm.macroscale.result;

import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.domain.univariate.PartialFractions;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.Problem;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.result.LocalSystem.Beyond;
import glm.macroscale.result.LocalSystem.Coupling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The exact closure error of a finite linear system, {@code U_t - sum A_n d^n U}.
 *
 * <p>With s for the time derivative, let Y be the series of {@code (s - A) W (s - L)^-1} in d, cut
 * after the order N. Then {@code (s - A) W - Y (s - L)} has only terms C_p(s) d^p beyond N, and as
 * {@code (s - L) u = 0} they are the error. The slow poles cancel from Y, so Y_n is a polynomial
 * over q^(|n|+1), where q has the fast eigenvalues. Partial fractions of C_p are convolutions.
 */
final class Remainder {
  private final Derivation derivation;
  private final Problem problem;
  private final Field field;
  private final LocalSystem local;
  private final ScalarPolynomial fast;
  private final ScalarPolynomial zero;
  private final int size;
  private final Convolutions convolutions;

  Remainder(Derivation derivation, boolean uncertain) {
    this.derivation = derivation;
    this.problem = derivation.problem();
    this.field = derivation.field();
    this.local = new LocalSystem(derivation, uncertain);
    this.fast = derivation.modes().fastPolynomial();
    this.zero = ScalarPolynomial.of(field);
    this.size = derivation.section().states();
    this.convolutions = new Convolutions(derivation);
  }

  /** One for each amplitude. */
  List<Quotient> all() {
    ScalarPolynomial timeOperator = derivation.modes().timeOperator();
    PartialFractions<Scalar, ScalarPolynomial> fractions =
        new PartialFractions<>(fast.at(timeOperator), problem.order() + 1);
    List<Quotient> remainders = new ArrayList<>();
    for (int mode = 0; mode < derivation.amplitudes().count(); mode++) {
      ColumnSum sum = new ColumnSum(field);
      for (Map.Entry<MultiIndex, ScalarPolynomial[]> kernels : numerators(mode).entrySet()) {
        for (int state = 0; state < size; state++) {
          ScalarPolynomial numerator = kernels.getValue()[state];
          numerator = timeOperator.degree() == 1 ? numerator : numerator.at(timeOperator);
          for (PartialFractions.Piece<ScalarPolynomial> piece : fractions.of(numerator)) {
            for (Beyond derivative : local.beyond(state, kernels.getKey())) {
              convolutions.add(
                  sum, piece, Scalar.of(derivative.multiple()), time -> value(derivative, time));
            }
          }
        }
      }
      remainders.add(field.value(field.get(sum.total(), 0)));
    }
    return remainders;
  }

  /** One row of each C_p, over q^(N+1). */
  private Map<MultiIndex, ScalarPolynomial[]> numerators(int mode) {
    int order = problem.order();
    // What the Y_n found so far pass on to each later p: over q^|p|, or beyond the order q^(N+1).
    Map<MultiIndex, ScalarPolynomial[]> passed = new LinkedHashMap<>();
    for (MultiIndex n : MultiIndex.upTo(problem.dimensions(), order)) {
      ScalarPolynomial[] forcing = modelTerm(mode, n);
      add(forcing, passed.remove(n), ScalarPolynomial.monomial(field, 0));
      ScalarPolynomial[] y = resolved(forcing);
      for (Coupling coupling : local.couplings()) {
        if (!coupling.k().isZero()) {
          MultiIndex p = n.plus(coupling.k());
          ScalarPolynomial factor = fast.power(Math.min(p.degree() - 1, order) - n.degree());
          ScalarPolynomial[] sum = passed.getOrDefault(p, zeros());
          add(
              sum,
              times(y, coupling.matrix()),
              factor.times(ScalarPolynomial.monomial(field, coupling.time())));
          passed.put(p, sum);
        }
      }
    }
    return passed;
  }

  /** A row of the d^n term of {@code (s - A) W}, over q^|n|. */
  private ScalarPolynomial[] modelTerm(int mode, MultiIndex n) {
    List<Column> rates = derivation.recursion().get(n).rates();
    ScalarPolynomial scale = fast.power(n.degree());
    ScalarPolynomial[] row = new ScalarPolynomial[size];
    for (int state = 0; state < size; state++) {
      Column measured = derivation.amplitudes().column(state);
      Scalar rate = field.get(field.apply(rates, measured), mode);
      row[state] =
          ScalarPolynomial.of(
                  field, rate.negate(), n.isZero() ? field.get(measured, mode) : Scalar.ZERO)
              .times(scale);
    }
    return row;
  }

  /** A row times {@code q (s - L_0)^-1}, by Horner's rule for the adjugate. */
  private ScalarPolynomial[] resolved(ScalarPolynomial[] row) {
    ScalarPolynomial characteristic = derivation.modes().characteristic();
    ScalarPolynomial[] iterate = zeros();
    ScalarPolynomial[] sum = zeros();
    for (int power = size - 1; power >= 0; power--) {
      Interruption.check();
      iterate = times(iterate, derivation.modes().matrix());
      add(iterate, row, ScalarPolynomial.of(field, characteristic.get(power + 1)));
      add(sum, iterate, ScalarPolynomial.monomial(field, power));
    }
    for (int state = 0; state < size; state++) {
      sum[state] = sum[state].over(derivation.modes().slowPolynomial());
    }
    return sum;
  }

  private ScalarPolynomial[] times(ScalarPolynomial[] row, List<Column> matrix) {
    List<Column> entries = new ArrayList<>();
    for (ScalarPolynomial entry : row) {
      entries.add(entry.coefficients());
    }
    ScalarPolynomial[] product = new ScalarPolynomial[size];
    for (int state = 0; state < size; state++) {
      product[state] = new ScalarPolynomial(field, field.apply(entries, matrix.get(state)));
    }
    return product;
  }

  private void add(
      ScalarPolynomial[] sum, ScalarPolynomial @Nullable [] row, ScalarPolynomial factor) {
    for (int state = 0; row != null && state < size; state++) {
      sum[state] = sum[state].plus(row[state].times(factor));
    }
  }

  private ScalarPolynomial[] zeros() {
    ScalarPolynomial[] zeros = new ScalarPolynomial[size];
    Arrays.fill(zeros, zero);
    return zeros;
  }

  private Quotient value(Beyond derivative, int moreInTime) {
    return problem
        .variables()
        .derivative(derivative.of(), derivative.time() + moreInTime, derivative.space());
  }
}
