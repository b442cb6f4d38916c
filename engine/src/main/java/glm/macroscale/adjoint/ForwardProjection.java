package glm.macroscale.adjoint;

import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.recursion.LinearRecursion;
import glm.macroscale.recursion.OrderTerms;
import glm.macroscale.section.CrossSection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The amplitudes {@code Z(d) B(d) f} of a profile f, found with no adjoint. Put B f as a forcing in
 * column j of the cell problems: {@code L H - B (H A + V G) = B f e_j}. Multiplying by Z gives
 * {@code [A, Z B H] - G = (Z B f) e_j}, so amplitude j is minus the trace of G.
 */
final class ForwardProjection {
  private final CrossSection section;
  private final LinearRecursion recursion;
  private final Field field;
  private final int modes;
  private final int order;
  private final Column data;
  private final int amplitude;

  /** H and G. */
  private final Map<MultiIndex, OrderTerms> response = new HashMap<>();

  private ForwardProjection(Derivation derivation, Column data, int amplitude) {
    this.section = derivation.section();
    this.recursion = derivation.recursion();
    this.field = section.field();
    this.modes = derivation.amplitudes().count();
    this.order = derivation.problem().order();
    this.data = data;
    this.amplitude = amplitude;
  }

  /**
   * What multiplies each derivative of a slow function in one amplitude, if one state starts as
   * that function times a shape.
   *
   * @throws NoClosedForm if the shape, or the response to it, is no profile
   */
  static Map<MultiIndex, Quotient> of(
      Derivation derivation, int state, Quotient shape, int amplitude) {
    CrossSection section = derivation.section();
    Column functions = section.space().of(shape);
    ColumnSum data = new ColumnSum(section.field());
    for (int entry = 0; entry < functions.size(); entry++) {
      if (!section.profile(state, functions.row(entry)).isZero()) {
        data.add(Column.unit(functions.row(entry) * section.states() + state), functions, entry);
      }
    }
    return new ForwardProjection(derivation, data.total(), amplitude).weights();
  }

  private Map<MultiIndex, Quotient> weights() {
    Map<MultiIndex, Quotient> weights = new LinkedHashMap<>();
    for (MultiIndex n : MultiIndex.upTo(section.system().problem().dimensions(), order)) {
      OrderTerms terms =
          recursion.cancelling(IntStream.range(0, modes).mapToObj(j -> forcing(n, j)).toList());
      response.put(n, terms);
      Scalar trace = Scalar.ZERO;
      for (int mode = 0; mode < modes; mode++) {
        trace = field.add(trace, field.get(terms.rates().get(mode), mode));
      }
      weights.put(n, field.value(trace.negate()));
    }
    return weights;
  }

  /** One column of the coefficient of d^n, without H_n and G_n. */
  private Column forcing(MultiIndex n, int mode) {
    Interruption.check();
    ColumnSum sum = new ColumnSum(field);
    for (MultiIndex k : section.orders(0, n.degree())) {
      OrderTerms earlier = k.isAtMost(n) ? response.get(n.minus(k)) : null;
      if (earlier != null) {
        section.apply(0, k, earlier.profiles().get(mode), sum);
      }
    }
    for (MultiIndex k : section.orders(1, n.degree())) {
      if (k.isAtMost(n)) {
        section.apply(1, k, motion(n.minus(k), mode), sum);
      }
    }
    return sum.total();
  }

  /** One column of the coefficient of d^n in {@code f e_j + H A + V G}, as far as it is known. */
  private Column motion(MultiIndex n, int mode) {
    ColumnSum sum = new ColumnSum(field).add(n.isZero() && mode == amplitude ? data : Column.ZERO);
    for (MultiIndex k : n.box()) {
      OrderTerms forced = response.get(k);
      if (forced != null) {
        OrderTerms free = recursion.get(n.minus(k));
        sum.add(field.apply(forced.profiles(), free.rates().get(mode)));
        sum.add(field.apply(free.profiles(), forced.rates().get(mode)));
      }
    }
    return sum.total();
  }
}
