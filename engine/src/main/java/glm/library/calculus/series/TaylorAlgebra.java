package glm.library.calculus.series;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.switches.Switch;
import glm.domain.field.ConstantSplit;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Operations on values that hold Taylor kernels. */
public final class TaylorAlgebra {
  private final ExactField space;

  public TaylorAlgebra(ExactField space) {
    this.space = space;
  }

  private static List<Kernel> seriesIn(Quotient value) {
    List<Kernel> series = new ArrayList<>(Kernels.within(value));
    series.removeIf(kernel -> !kernel.isCallOf(TaylorKernel.OPERATOR));
    return series;
  }

  /** Replaces each series by the sum of its terms. */
  public Quotient standard(Quotient value) {
    boolean combines = seriesIn(value).size() > 1 && space.algebra().isOn(Switch.TAYLORAUTOCOMBINE);
    return space.rewrite(
        combines ? combine(value, false) : value,
        kernel ->
            kernel.isCallOf(TaylorKernel.OPERATOR)
                ? TaylorKernel.of(kernel).standard(space)
                : null);
  }

  /**
   * Merges series that have the same variables and points.
   *
   * @param constants whether terms that hold no series join in
   */
  public Quotient combine(Quotient value, boolean constants) {
    List<TaylorKernel.Entry> template = commonTemplate(seriesIn(value));
    if (template == null) {
      return value;
    }
    boolean expands = space.algebra().isOn(Switch.TAYLORAUTOEXPAND);
    List<Quotient> variables = new TaylorKernel(List.of(), template, null).variables();
    ConstantSplit split =
        ConstantSplit.of(
            value, kernel -> !expands && isForeign(kernel, variables), space.arithmetic());
    if (!seriesIn(Quotient.of(split.denominator())).isEmpty()) {
      return value;
    }
    Quotient total = Quotient.ZERO;
    for (Map.Entry<Monomial, Quotient> term : split.terms().entrySet()) {
      Quotient part = term.getValue();
      Quotient apart = constants || expands ? Quotient.ZERO : withoutSeries(part);
      Quotient merged = space.add(merge(space.subtract(part, apart), template), apart);
      total =
          space.add(total, space.multiply(merged, split.piece(term.getKey(), space.arithmetic())));
    }
    return total;
  }

  private Quotient withoutSeries(Quotient value) {
    if (!seriesIn(Quotient.of(value.denominator())).isEmpty()) {
      return Quotient.ZERO;
    }
    Polynomial free =
        Kernels.group(value.numerator(), kernel -> !seriesIn(kernel.value()).isEmpty())
            .getOrDefault(Monomial.ONE, Polynomial.ZERO);
    return space.arithmetic().quotient(free, value.denominator());
  }

  private Quotient merge(Quotient value, List<TaylorKernel.Entry> template) {
    if (seriesIn(value).isEmpty()) {
      return value;
    }
    Quotient original =
        space.rewrite(
            value,
            kernel ->
                kernel.isCallOf(TaylorKernel.OPERATOR) ? TaylorKernel.of(kernel).original() : null);
    return new Taylor(space, template).of(value, seriesIn(original).isEmpty() ? original : null);
  }

  /** Whether a kernel depends on the variables other than through a series. */
  private boolean isForeign(Kernel kernel, List<Quotient> variables) {
    if (kernel.isCallOf(TaylorKernel.OPERATOR)) {
      return false;
    }
    if (seriesIn(kernel.value()).isEmpty()) {
      for (Quotient variable : variables) {
        if (space.dependsOn(kernel, Kernels.variable("taylor", variable))) {
          return true;
        }
      }
      return false;
    }
    if (!kernel.isCallOf("expt") && !SeriesFunctions.knows(kernel)) {
      return true;
    }
    for (int i = 0; i < kernel.arguments().size(); i++) {
      for (Kernel inner : kernel.argument(i).kernels()) {
        if (isForeign(inner, variables)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The template with the lowest orders, or null if the series differ in more than orders. */
  private static @Nullable List<TaylorKernel.Entry> commonTemplate(List<Kernel> series) {
    if (series.isEmpty()) {
      return null;
    }
    List<TaylorKernel.Entry> common = new ArrayList<>(TaylorKernel.of(series.get(0)).template());
    for (Kernel kernel : series) {
      List<TaylorKernel.Entry> template = TaylorKernel.of(kernel).template();
      if (template.size() != common.size()) {
        return null;
      }
      for (int i = 0; i < common.size(); i++) {
        TaylorKernel.Entry mine = common.get(i);
        TaylorKernel.Entry other = template.get(i);
        if (!mine.variables().equals(other.variables()) || !mine.point().equals(other.point())) {
          return null;
        }
        common.set(i, mine.withOrder(Math.min(mine.order(), other.order())));
      }
    }
    return common;
  }

  /** A series in which one variable has been given a constant value. */
  Quotient evaluate(TaylorKernel series, int index) {
    Map<List<Rational>, Quotient> sums = new TreeMap<>(TaylorAlgebra::compare);
    for (TaylorKernel.Term term : series.terms()) {
      List<Rational> others = new ArrayList<>(term.exponents());
      Quotient power = series.power(space, index, others.remove(index));
      sums.merge(others, space.multiply(term.coefficient(), power), space::add);
    }
    List<TaylorKernel.Term> terms = new ArrayList<>();
    sums.forEach((exponents, sum) -> terms.add(new TaylorKernel.Term(sum, exponents)));
    List<TaylorKernel.Entry> template = series.slice(index, Rational.ZERO).template();
    return new TaylorKernel(terms, template, series.original()).value(space.algebra());
  }

  private static int compare(List<Rational> first, List<Rational> second) {
    return Arrays.compare(first.toArray(new Rational[0]), second.toArray(new Rational[0]));
  }

  /** The derivative, or null if the point of expansion moves with the variable. */
  @Nullable Quotient derivative(TaylorKernel series, Kernel variable) {
    Quotient original = series.original();
    return termwise(
        series, variable, -1, original == null ? null : space.derivative(original, variable));
  }

  /** The integral, or null if the point of expansion moves with the variable. */
  public @Nullable Quotient integral(TaylorKernel series, Kernel variable) {
    // The integral of the original may differ from that of the terms by a constant.
    return termwise(series, variable, 1, null);
  }

  /** Differentiates if the direction is -1, and integrates if it is 1. */
  private @Nullable Quotient termwise(
      TaylorKernel series, Kernel variable, int direction, @Nullable Quotient original) {
    for (TaylorKernel.Entry entry : series.template()) {
      if (space.dependsOn(entry.point(), variable)) {
        return null;
      }
    }
    int index = series.variables().indexOf(variable.value());
    if (index >= 0) {
      return shift(series, index, direction, original);
    }
    List<TaylorKernel.Term> terms = new ArrayList<>();
    for (TaylorKernel.Term term : series.terms()) {
      Quotient coefficient =
          direction < 0
              ? space.derivative(term.coefficient(), variable)
              : space.call("int", term.coefficient(), variable.value());
      terms.add(new TaylorKernel.Term(coefficient, term.exponents()));
    }
    for (Quotient other : series.variables()) {
      if (space.dependsOn(other, variable)) {
        return null;
      }
    }
    return new TaylorKernel(terms, series.template(), original).value(space.algebra());
  }

  private Quotient shift(
      TaylorKernel series, int index, int direction, @Nullable Quotient original) {
    TaylorKernel.Entry entry = series.entryOf(index);
    boolean infinite = Kernels.infinitySign(entry.point()) != 0;
    int step = infinite ? -direction : direction;
    Quotient logarithmic = Quotient.ZERO;
    List<TaylorKernel.Term> terms = new ArrayList<>();
    for (TaylorKernel.Term term : series.terms()) {
      List<Rational> exponents = new ArrayList<>(term.exponents());
      Rational before = exponents.get(index);
      Rational after = before.plus(Rational.of(step));
      exponents.set(index, after);
      if (direction > 0 && after.signum() == 0) {
        Quotient variable = series.variables().get(index);
        Quotient logarithm =
            space.call("log", infinite ? variable : entry.distance(space, variable));
        logarithmic = space.multiply(logarithm, series.slice(index, before).value(space.algebra()));
      } else {
        Rational factor = direction < 0 ? before : after.reciprocal();
        Quotient signed = Quotient.of(infinite ? factor.negate() : factor);
        terms.add(new TaylorKernel.Term(space.multiply(term.coefficient(), signed), exponents));
      }
    }
    List<TaylorKernel.Entry> template = new ArrayList<>();
    for (TaylorKernel.Entry other : series.template()) {
      template.add(other == entry ? entry.withOrder(entry.order() + step) : other);
    }
    TaylorKernel result = new TaylorKernel(terms, template, logarithmic.isZero() ? original : null);
    return space.add(result.value(space.algebra()), logarithmic);
  }
}
