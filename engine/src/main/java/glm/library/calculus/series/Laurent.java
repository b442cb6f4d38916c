package glm.library.calculus.series;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The expansion of a function in whole powers about a point, to whatever order is asked. */
public record Laurent(ExactField space, Quotient function, Kernel variable, Quotient point) {
  /** The kernel of the tps package, whose first argument is the function that it stands for. */
  public static final String OPERATOR = "ps*";

  /**
   * The terms up to an order.
   *
   * @throws Undecided if they are not whole powers with constant coefficients
   */
  Series upTo(int order) {
    SeriesFunctions functions = SeriesFunctions.formal(space, space.dummy(), space.dummy());
    Series series =
        new SeriesExpansion(space, functions, variable, point, 1)
            .upTo(function, Rational.of(order))
            .trimmed();
    if (!series.hasWholePowers()) {
      throw new Undecided("it has a branch point");
    }
    if (!IntStream.range(0, series.length()).allMatch(k -> functions.isFixed(series.get(k)))) {
      throw new Undecided("it has a logarithmic singularity");
    }
    return series;
  }

  public Quotient coefficient(int power) {
    return upTo(power).coefficient(power);
  }

  /** The lowest power that occurs, or null if there is none up to a limit. */
  public @Nullable Integer order(int limit) {
    for (int order = Math.min(4, limit); ; order = (int) Math.min(2L * order, limit)) {
      Series series = upTo(order);
      if (series.length() > 0) {
        return series.exponent(0).floor().intValue();
      }
      if (order == limit) {
        return null;
      }
    }
  }

  /** The terms up to an order, as a Taylor series. */
  public Quotient truncated(int order) {
    return terms(order).value(space.algebra());
  }

  /** The sum of the terms up to an order. */
  public Quotient sum(int order) {
    return terms(order).standard(space);
  }

  private TaylorKernel terms(int order) {
    Series series = upTo(order);
    List<TaylorKernel.Term> terms = new ArrayList<>();
    for (int k = 0;
        k < series.length() && series.exponent(k).compareTo(Rational.of(order)) <= 0;
        k++) {
      terms.add(new TaylorKernel.Term(series.get(k), List.of(series.exponent(k))));
    }
    return new TaylorKernel(
        terms, List.of(new TaylorKernel.Entry(List.of(variable.value()), point, order)), null);
  }
}
