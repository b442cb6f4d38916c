package glm.library.calculus.definite;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.library.calculus.base.Assumed;
import glm.library.calculus.base.ComplexSplit;
import glm.library.calculus.series.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Adds the integrals of terms, each given as a function of its two exponents. A logarithm is a
 * derivative by an exponent. Terms that diverge by themselves are continued analytically, which is
 * right if the whole converges: their poles then cancel as the exponents return to their values.
 */
final class ContinuedSum {
  /** The integral of {@code x^(s-1)*base^q} times the rest of a term. */
  interface Formula {
    Quotient at(Quotient s, Quotient q);
  }

  private final ExactField space;
  private final Kernel x;
  private final List<Map.Entry<PowerProduct, Formula>> terms = new ArrayList<>();

  ContinuedSum(ExactField space, Kernel x) {
    this.space = space;
    this.x = x;
  }

  void add(PowerProduct term, Formula formula) {
    terms.add(Map.entry(term, formula));
  }

  /**
   * Requires that a function is integrable at an end of the range.
   *
   * @param margins if all are positive, each term is integrable by itself
   * @param scaled the function times the distance from the end, or times x at infinity
   */
  void requireConvergence(List<Quotient> margins, Quotient scaled, Quotient end) {
    boolean fails = false;
    for (Quotient margin : margins) {
      Quotient real = ComplexSplit.of(space, margin).re();
      if (Evaluator.isConstant(real)) {
        fails |= space.sign(real) <= 0;
      } else {
        Assumed.positive(space, real);
      }
    }
    if (fails && !Limits.oneSided(space, scaled, x, end, end.isZero() ? 1 : -1).isZero()) {
      throw new Undecided("the integral diverges");
    }
  }

  /** Exponents are moved only where they must be, since that costs the simpler formulas. */
  Quotient total() {
    List<PowerProduct> logarithms =
        terms.stream().flatMap(term -> term.getKey().logarithms.stream()).toList();
    Kernel ds = space.dummy();
    Kernel dq = space.dummy();
    int needed =
        logarithms.isEmpty()
            ? 0
            : logarithms.stream().allMatch(argument -> argument.base().isOne()) ? 1 : 2;
    for (int moved = needed; ; moved++) {
      try {
        return continued(ds, dq, moved);
      } catch (ClassicalValues.AtPole pole) {
        if (moved == 2) {
          throw pole;
        }
      }
    }
  }

  private Quotient value(Map.Entry<PowerProduct, Formula> term, Quotient ds, Quotient dq) {
    PowerProduct product = term.getKey();
    Quotient s = space.add(space.add(product.powerOfX, Quotient.ONE), ds);
    return space.multiply(
        product.constant, term.getValue().at(s, space.add(product.powerOfBase(), dq)));
  }

  private Quotient continued(Kernel ds, Kernel dq, int moved) {
    Quotient total = Quotient.ZERO;
    for (Map.Entry<PowerProduct, Formula> term : terms) {
      Quotient value =
          value(
              term, moved > 0 ? ds.value() : Quotient.ZERO, moved > 1 ? dq.value() : Quotient.ZERO);
      for (PowerProduct argument : term.getKey().logarithms) {
        Quotient slopes =
            space.add(
                space.multiply(argument.powerOfX, space.derivative(value, ds)),
                space.multiply(argument.powerOfBase(), space.derivative(value, dq)));
        value = space.add(slopes, space.multiply(space.call("log", argument.constant), value));
      }
      total = space.add(total, value);
    }
    for (Kernel change : List.of(dq, ds)) {
      total = Limits.oneSided(space, total, change, Quotient.ZERO, 1);
    }
    if (Kernels.holdsName(total, "infinity")) {
      throw new Undecided("the poles of the terms do not cancel");
    }
    return total;
  }
}
