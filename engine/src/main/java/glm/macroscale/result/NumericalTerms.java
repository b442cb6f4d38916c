package glm.macroscale.result;

import glm.algebra.polynomial.Sum;
import glm.algebra.term.Quotient;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.numeric.NumericalModel;
import glm.macroscale.recursion.Derivation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Those of a model with the option {@code digits}. */
final class NumericalTerms extends LinearTerms {
  private final NumericalModel model;

  NumericalTerms(Derivation derivation, NumericalModel model) {
    super(derivation);
    this.model = model;
  }

  @Override
  Scalar rate(MultiIndex n, int row, int mode) {
    return field.of(model.rate(n, row, mode));
  }

  @Override
  Scalar profile(MultiIndex n, int mode, int state) {
    return field.of(model.profile(n, mode, state));
  }

  /** Summed outside the field, which would turn each harmonic into powers of the first. */
  @Override
  List<Quotient> fields() {
    if (model.profileDigits() < model.digits()) {
      problem
          .variables()
          .algebra()
          .warnSeparately(
              "only "
                  + model.profileDigits()
                  + " digits of the profiles agreed, so they are given to that many");
    }
    List<Quotient> fields = new ArrayList<>();
    for (int state = 0; state < problem.fields().kernels().size(); state++) {
      Sum sum = new Sum(field.arithmetic());
      for (MultiIndex n : indices()) {
        for (int mode = 0; mode < amplitudes.size(); mode++) {
          Quotient jet = problem.variables().derivative(amplitudes.get(mode).value(), 0, n);
          sum.add(field.arithmetic().multiply(jet, model.profile(n, mode, state)));
        }
      }
      fields.add(sum.total());
    }
    return fields;
  }

  /** What is left of the discretised equations and conditions, each by its greatest entry. */
  @Override
  List<Quotient> residuals(Supplier<List<Quotient>> ofExpressions) {
    int equations = problem.equations().size();
    int written = problem.request().options().list("boundary").size();
    List<ColumnSum> sums =
        Stream.generate(() -> new ColumnSum(field)).limit(equations + written).toList();
    for (MultiIndex n : indices()) {
      for (int mode = 0; mode < amplitudes.size(); mode++) {
        List<Quotient> left = model.residuals(n, mode);
        for (int row = 0; row < sums.size(); row++) {
          int own = row < equations ? row : row - equations + derivation.system().states().size();
          sums.get(row).add(derivative(mode, n), field.of(left.get(own)));
        }
      }
    }
    return sums.stream().map(this::total).toList();
  }
}
