package glm.macroscale.problem;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import java.util.LinkedHashMap;
import java.util.Map;

/** A sum of derivatives of the fields, each times a coefficient. Only its reader adds to it. */
public final class LinearForm {
  private final Map<Derivative, Quotient> terms = new LinkedHashMap<>();

  public Map<Derivative, Quotient> terms() {
    return terms;
  }

  public Quotient coefficient(Derivative derivative) {
    return terms.getOrDefault(derivative, Quotient.ZERO);
  }

  LinearForm add(Derivative derivative, Quotient coefficient, Arithmetic exact) {
    Quotient sum = exact.add(coefficient(derivative), coefficient);
    if (sum.isZero()) {
      terms.remove(derivative);
    } else {
      terms.put(derivative, sum);
    }
    return this;
  }

  LinearForm add(LinearForm other, Quotient factor, Arithmetic exact) {
    for (Map.Entry<Derivative, Quotient> term : other.terms.entrySet()) {
      add(term.getKey(), exact.multiply(factor, term.getValue()), exact);
    }
    return this;
  }

  public int timeOrder() {
    int order = 0;
    for (Derivative derivative : terms.keySet()) {
      order = Math.max(order, derivative.time());
    }
    return order;
  }
}
