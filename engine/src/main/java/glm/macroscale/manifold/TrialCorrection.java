package glm.macroscale.manifold;

import glm.algebra.term.Kernel;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnCalculus;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How every series responds to one correction, by the equations linearised about the base. */
final class TrialCorrection implements GradedSeries.Stimulus {
  private final Approximation approximation;
  private final Correction correction;

  /** The time derivative of each kernel that the correction is linear in. */
  private final Map<Kernel, Scalar> rates;

  /** That by the small amplitudes themselves, which shows how a series depends on each. */
  private final TrialCorrection linear;

  private final Map<GradedSeries, Column> responses = new HashMap<>();

  private TrialCorrection(
      Approximation approximation,
      Correction correction,
      Map<Kernel, Scalar> rates,
      @Nullable TrialCorrection linear) {
    this.approximation = approximation;
    this.correction = correction;
    this.rates = rates;
    this.linear = linear == null ? this : linear;
  }

  /** From {@code h = V U} and {@code g = A_0 U}, over the amplitudes that are not finite. */
  static TrialCorrection linear(Approximation approximation, Correction terms) {
    Map<Kernel, Scalar> rates = new HashMap<>();
    List<Scalar> ofFinite = new ArrayList<>(terms.rates());
    for (int amplitude = 0; amplitude < ofFinite.size(); amplitude++) {
      if (approximation.weight(amplitude) > 0) {
        rates.put(approximation.amplitudes.get(amplitude), ofFinite.set(amplitude, Scalar.ZERO));
      }
    }
    return new TrialCorrection(
        approximation, new Correction(terms.fields(), ofFinite), rates, null);
  }

  TrialCorrection another(Correction other, Map<Kernel, Scalar> otherRates) {
    return new TrialCorrection(approximation, other, otherRates, linear);
  }

  @Override
  public Column ofField(int number) {
    return correction.fields().get(number);
  }

  @Override
  public Column of(GradedSeries series) {
    Column response = responses.get(series);
    if (response == null) {
      response = series.response(this);
      responses.put(series, response);
    }
    return response;
  }

  @Override
  public Column motion(GradedSeries operand) {
    ColumnSum sum = new ColumnSum(approximation.field);
    partials(operand)
        .forEach((kernel, partial) -> sum.add(partial, rates.getOrDefault(kernel, Scalar.ZERO)));
    for (int amplitude = 0; amplitude < correction.rates().size(); amplitude++) {
      Scalar change = correction.rates().get(amplitude);
      if (!change.isZero()) {
        Map<Kernel, Column> slopes =
            approximation.weight(amplitude) == 0 ? operand.gradient(0) : linear.partials(operand);
        sum.add(slopes.getOrDefault(approximation.amplitudes.get(amplitude), Column.ZERO), change);
      }
    }
    return sum.total();
  }

  private Map<Kernel, Column> partials(GradedSeries series) {
    return new ColumnCalculus(approximation.field).partials(of(series), rates::containsKey);
  }
}
