package glm.macroscale.manifold;

import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnCalculus;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Finds the correction that cancels the residuals of one weight. The linear part of the model turns
 * monomials into one another, so it gathers those that are connected and solves for each set.
 */
final class HomologicalSolver {
  private final Approximation approximation;
  private final Field field;
  private final ColumnCalculus calculus;
  private final List<GradedSeries> residuals;
  private final TrialCorrection linear;

  /** For each amplitude, the terms of {@code A_0 U} that have its own weight. */
  private final List<Scalar> ownRates = new ArrayList<>();

  private final RateSlopes ownSlopes;

  /** By the rows of B. */
  private final Map<List<Map<Integer, Quotient>>, HomologicalSystem> systems = new HashMap<>();

  /** The approximation must hold just the base and the linear terms. */
  HomologicalSolver(
      Approximation approximation, List<GradedSeries> residuals, Correction linearTerms) {
    this.approximation = approximation;
    this.field = approximation.field;
    this.calculus = new ColumnCalculus(field);
    this.residuals = residuals;
    this.ownSlopes = new RateSlopes(approximation, ownRates::get);
    this.linear = TrialCorrection.linear(approximation, linearTerms);
    for (int amplitude = 0; amplitude < approximation.amplitudes.size(); amplitude++) {
      ownRates.add(field.leading(approximation.rate(amplitude, approximation.weight(amplitude))));
    }
  }

  /**
   * The residuals' parts of one weight as a column, with the rows {@code function*count+residual}.
   */
  Column residual(int weight) {
    ColumnSum sum = new ColumnSum(field);
    for (int residual = 0; residual < residuals.size(); residual++) {
      sum.add(residuals.get(residual).part(weight).spread(residuals.size(), residual));
    }
    return sum.total();
  }

  Correction correction(Column residual) {
    if (ownRates.stream().allMatch(Scalar::isZero)) {
      // B is zero, so the monomials are just parameters of one solution.
      Correction all = system(List.of(Column.ZERO)).solve(List.of(residual), List.of(Scalar.ONE));
      if (all != null) {
        return all;
      }
      systems.clear();
    }
    Map<Monomial, Column> parts = calculus.split(residual, approximation.jets::hasWeight);
    Correction sum =
        Correction.none(approximation.problem.fields().kernels().size(), ownRates.size());
    while (!parts.isEmpty()) {
      Interruption.check();
      sum = sum.plus(connectedTo(parts.keySet().iterator().next(), parts), Scalar.ONE, field);
    }
    return sum;
  }

  /** Solves for a monomial and all that its motion leads to, and removes them from the parts. */
  private Correction connectedTo(Monomial first, Map<Monomial, Column> parts) {
    List<Monomial> monomials = new ArrayList<>(List.of(first));
    List<Column> b = new ArrayList<>();
    List<Column> own = new ArrayList<>();
    for (int i = 0; i < monomials.size(); i++) {
      ColumnSum row = new ColumnSum(field);
      motion(monomials.get(i))
          .forEach(
              (next, rate) -> {
                if (!monomials.contains(next)) {
                  monomials.add(next);
                }
                row.add(rate.spread(1, monomials.indexOf(next)));
              });
      b.add(row.total());
      own.add(Objects.requireNonNullElse(parts.remove(monomials.get(i)), Column.ZERO));
    }
    Correction correction =
        system(b)
            .solve(
                own, monomials.stream().map(monomial -> field.of(Quotient.of(monomial))).toList());
    if (correction == null) {
      throw approximation.microscale.noSolution(first, own.get(0).row(0) / residuals.size());
    }
    return correction;
  }

  /** The time derivative of a monomial under the linear terms that keep its weight. */
  private Map<Monomial, Column> motion(Monomial monomial) {
    Jets jets = approximation.jets;
    ColumnSum sum = new ColumnSum(field);
    jets.entryGradient(Column.of(Polynomial.term(1, monomial)))
        .forEach(
            (jet, partial) -> {
              if (jets.amplitudeOf(jet) >= 0) {
                sum.add(partial, ownSlopes.of(jet));
              }
            });
    return calculus.split(sum.total(), jets::hasWeight);
  }

  private HomologicalSystem system(List<Column> b) {
    List<Map<Integer, Quotient>> key = new ArrayList<>();
    for (Column row : b) {
      key.add(
          ColumnCalculus.rows(row).stream()
              .collect(Collectors.toMap(at -> at, at -> field.value(field.get(row, at)))));
    }
    return systems.computeIfAbsent(key, any -> new HomologicalSystem(residuals, linear, b));
  }

  /** Drops the factorisations, which an interruption may have left half made. */
  void reset() {
    systems.clear();
  }
}
