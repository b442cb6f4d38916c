package glm.library.calculus.series;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelTable;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.field.ExactField;
import glm.domain.field.Identities;
import glm.domain.field.Undecided;
import glm.domain.kernel.Kernels;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A truncated series as a value: the kernel {@code taylor*(terms,template)}, with the expanded
 * expression as a third argument if it was kept. Each term is a list of a coefficient and one
 * exponent for each variable; each entry of the template is {@code {variables,point,order}}.
 */
public record TaylorKernel(List<Term> terms, List<Entry> template, @Nullable Quotient original) {
  public static final String OPERATOR = "taylor*";

  record Term(Quotient coefficient, List<Rational> exponents) {}

  /**
   * Variables whose degrees add up to at most the order. After a {@code sub} they may be numbers.
   */
  record Entry(List<Quotient> variables, Quotient point, int order) {
    Entry withOrder(int other) {
      return new Entry(variables, point, other);
    }

    /** What the series has powers of. */
    Quotient distance(ExactField space, Quotient variable) {
      int infinite = Kernels.infinitySign(point);
      return infinite != 0
          ? space.divide(Quotient.of(infinite), variable)
          : space.subtract(variable, point);
    }

    Value value() {
      Value first = variables.size() == 1 ? variables.get(0) : ListValue.of(variables);
      return ListValue.of(first, point, Quotient.of(order));
    }

    static List<Quotient> variablesOf(Value value) {
      List<Quotient> variables = new ArrayList<>();
      for (Value part : value instanceof ListValue list ? list.parts() : List.of(value)) {
        variables.add(scalar(part));
      }
      return variables;
    }
  }

  public static TaylorKernel of(Kernel kernel) {
    List<Value> arguments = kernel.arguments();
    List<Term> terms = new ArrayList<>();
    for (Value term : list(arguments, 0)) {
      List<Value> parts = list(List.of(term), 0);
      List<Rational> exponents = new ArrayList<>();
      for (Value exponent : parts.subList(1, parts.size())) {
        exponents.add(scalar(exponent).rational());
      }
      terms.add(new Term(scalar(parts.get(0)), exponents));
    }
    List<Entry> template = new ArrayList<>();
    for (Value entry : list(arguments, 1)) {
      List<Value> parts = list(List.of(entry), 0);
      template.add(
          new Entry(
              Entry.variablesOf(parts.get(0)),
              scalar(parts.get(1)),
              scalar(parts.get(2)).intValue()));
    }
    return new TaylorKernel(
        terms, template, arguments.size() > 2 ? scalar(arguments.get(2)) : null);
  }

  private static List<Value> list(List<Value> values, int index) {
    if (index < values.size() && values.get(index) instanceof ListValue list) {
      return list.parts();
    }
    throw new GlmError("a Taylor series can only be made by taylor");
  }

  private static Quotient scalar(Value value) {
    if (value instanceof Quotient scalar) {
      return scalar;
    }
    throw new GlmError("a Taylor series cannot hold " + value.kind());
  }

  /** The order in the first variable. */
  public int order() {
    return template.get(0).order();
  }

  ListValue templateValue() {
    List<Value> entries = new ArrayList<>();
    for (Entry entry : template) {
      entries.add(entry.value());
    }
    return new ListValue(entries);
  }

  /** The kernel, without the terms that are zero or beyond the template. */
  Quotient value(Algebra algebra) {
    List<Value> kept = new ArrayList<>();
    for (Term term : terms) {
      if (!term.coefficient().isZero() && isWithinOrder(term)) {
        List<Value> parts = new ArrayList<>(List.of(term.coefficient()));
        for (Rational exponent : term.exponents()) {
          parts.add(Quotient.of(exponent));
        }
        kept.add(new ListValue(parts));
      }
    }
    if (template.isEmpty()) {
      return kept.isEmpty() ? Quotient.ZERO : terms.get(0).coefficient();
    }
    KernelTable kernels = algebra.kernels();
    return original == null
        ? kernels.call(OPERATOR, new ListValue(kept), templateValue()).value()
        : kernels.call(OPERATOR, new ListValue(kept), templateValue(), original).value();
  }

  private boolean isWithinOrder(Term term) {
    int index = 0;
    for (Entry entry : template) {
      Rational degree = Rational.ZERO;
      for (int i = 0; i < entry.variables().size(); i++) {
        degree = degree.plus(term.exponents().get(index++));
      }
      if (degree.compareTo(Rational.of(entry.order())) > 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether no term has a power of a variable. */
  boolean isConstant() {
    for (Term term : terms) {
      if (Collections.frequency(term.exponents(), Rational.ZERO) < term.exponents().size()) {
        return false;
      }
    }
    return true;
  }

  /** The variables, in the order of each term's exponents. */
  List<Quotient> variables() {
    List<Quotient> variables = new ArrayList<>();
    for (Entry entry : template) {
      variables.addAll(entry.variables());
    }
    return variables;
  }

  /** The entry for the variable with some index. */
  Entry entryOf(int index) {
    int left = index;
    for (Entry entry : template) {
      left -= entry.variables().size();
      if (left < 0) {
        return entry;
      }
    }
    throw new IndexOutOfBoundsException(index);
  }

  /** A power of the distance from the point, for the variable with some index. */
  Quotient power(ExactField space, int index, Rational exponent) {
    if (exponent.signum() == 0) {
      return Quotient.ONE;
    }
    Entry entry = entryOf(index);
    Quotient variable = variables().get(index);
    if (Kernels.infinitySign(entry.point()) > 0) {
      return space.algebra().power(variable, Quotient.of(exponent.negate()));
    }
    Quotient distance = entry.distance(space, variable);
    return exponent.isInteger()
        ? space.power(distance, exponent.numerator().intValue())
        : space.algebra().power(distance, Quotient.of(exponent));
  }

  /** The sum of the terms. */
  Quotient standard(ExactField space) {
    Sum total = new Sum(space.arithmetic());
    for (Term term : terms) {
      Quotient product = term.coefficient();
      for (int index = 0; index < term.exponents().size(); index++) {
        product = space.multiply(product, power(space, index, term.exponents().get(index)));
      }
      total.add(product);
    }
    return total.total();
  }

  /** The coefficient of one power of one variable, as a series in the others. */
  TaylorKernel slice(int index, Rational exponent) {
    List<Term> slice = new ArrayList<>();
    for (Term term : terms) {
      List<Rational> others = new ArrayList<>(term.exponents());
      if (others.remove(index).equals(exponent)) {
        slice.add(new Term(term.coefficient(), others));
      }
    }
    List<Entry> entries = new ArrayList<>();
    int first = 0;
    for (Entry entry : template) {
      List<Quotient> others = new ArrayList<>(entry.variables());
      int order = entry.order();
      if (index >= first && index < first + others.size()) {
        others.remove(index - first);
        order = Rational.of(order).minus(exponent).floor().intValue();
      }
      if (!others.isEmpty()) {
        entries.add(new Entry(others, entry.point(), order));
      }
      first += entry.variables().size();
    }
    return new TaylorKernel(slice, entries, null);
  }

  /** This as a series in one of its variables, or null if it is not expanded in that one. */
  @Nullable Series seriesIn(ExactField space, Kernel variable, Quotient point) {
    int index = variables().indexOf(variable.value());
    if (index < 0) {
      return null;
    }
    Entry entry = entryOf(index);
    if (!entry.point().equals(point)) {
      throw new Undecided("it holds a series about another point");
    }
    Rational step = Rational.ONE;
    Rational least = Rational.of(entry.order() + 1L);
    for (Term term : terms) {
      Rational exponent = term.exponents().get(index);
      step = Identities.commonMeasure(step, exponent);
      least = exponent.compareTo(least) < 0 ? exponent : least;
    }
    int steps = step.denominator().intValue();
    int start = least.over(step).numerator().intValue();
    Quotient[] coefficients = Series.zeros((long) entry.order() * steps + 1 - start);
    for (int k = 0; k < coefficients.length; k++) {
      coefficients[k] = slice(index, Rational.of(start + k, steps)).value(space.algebra());
    }
    return new Series(space, steps, start, coefficients);
  }
}
