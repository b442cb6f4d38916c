package glm.macroscale.problem;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.ScalarPolynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * A sum of derivatives of the fields and of measurements of them, each times a coefficient. Only
 * its reader adds to it.
 */
public final class LinearForm {
  /** A term such as {@code g*mean(h*c)} or {@code k*at(y=1,c)}. */
  public record Nonlocal(Quotient coefficient, LinearFunctional functional) {}

  private final Map<Derivative, Quotient> terms = new LinkedHashMap<>();
  private final List<Nonlocal> nonlocal = new ArrayList<>();

  /** The terms that take the fields at the same point of the cross-section. */
  public Map<Derivative, Quotient> terms() {
    return terms;
  }

  public List<Nonlocal> nonlocal() {
    return nonlocal;
  }

  public boolean isZero() {
    return terms.isEmpty() && nonlocal.isEmpty();
  }

  public Quotient coefficient(Derivative derivative) {
    return terms.getOrDefault(derivative, Quotient.ZERO);
  }

  /** This form, and those inside its measurements at any depth. */
  public List<LinearForm> withInner() {
    List<LinearForm> forms = new ArrayList<>(List.of(this));
    for (Nonlocal term : nonlocal) {
      forms.addAll(term.functional().form().withInner());
    }
    return forms;
  }

  /** All that it has, inside measurements too. */
  public List<Derivative> derivatives() {
    List<Derivative> derivatives = new ArrayList<>();
    for (LinearForm form : withInner()) {
      derivatives.addAll(form.terms.keySet());
    }
    return derivatives;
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

  LinearForm add(Quotient coefficient, Measurement where, LinearForm measured) {
    if (!coefficient.isZero() && !measured.isZero()) {
      nonlocal.add(new Nonlocal(coefficient, new LinearFunctional(where, measured)));
    }
    return this;
  }

  LinearForm add(LinearForm other, Quotient factor, Arithmetic exact) {
    return add(other, coefficient -> exact.multiply(factor, coefficient), exact);
  }

  /** Adds another form, with a change to each of its outer coefficients. */
  LinearForm add(LinearForm other, UnaryOperator<Quotient> change, Arithmetic exact) {
    for (Map.Entry<Derivative, Quotient> term : other.terms.entrySet()) {
      add(term.getKey(), change.apply(term.getValue()), exact);
    }
    for (Nonlocal term : other.nonlocal) {
      add(change.apply(term.coefficient()), term.functional().where(), term.functional().form());
    }
    return this;
  }

  public int timeOrder() {
    int order = 0;
    for (Derivative derivative : derivatives()) {
      order = Math.max(order, derivative.time());
    }
    return order;
  }

  /** The matrix of as many forms as there are fields, from the polynomial that each term gives. */
  public static ScalarPolynomial[][] matrix(
      List<LinearForm> forms,
      Field field,
      BiFunction<Derivative, Quotient, ScalarPolynomial> term) {
    ScalarPolynomial[][] matrix = new ScalarPolynomial[forms.size()][forms.size()];
    for (int row = 0; row < matrix.length; row++) {
      ScalarPolynomial[] entries = matrix[row];
      Arrays.fill(entries, ScalarPolynomial.of(field));
      forms
          .get(row)
          .terms()
          .forEach(
              (derivative, coefficient) ->
                  entries[derivative.field()] =
                      entries[derivative.field()].plus(term.apply(derivative, coefficient)));
    }
    return matrix;
  }
}
