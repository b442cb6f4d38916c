package glm.library.numeric;

import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.Interruption;
import glm.domain.ball.Ball;
import glm.eval.Call;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Sums of Chebyshev polynomials on a range. As in Reduce, the first coefficient counts half. */
final class ChebyshevSeries {
  private static final int DEFAULT_TERMS = 20;
  private static final int MOST_TERMS = 2000;
  private static final Quotient TWO = Quotient.of(2);

  private final List<Quotient> coefficients;
  private final Range range;
  private final Algebra algebra;

  private ChebyshevSeries(List<Quotient> coefficients, Range range, Algebra algebra) {
    this.coefficients = coefficients;
    this.range = range;
    this.algebra = algebra;
  }

  private static ChebyshevSeries read(Call call, int count) {
    call.expect(count);
    List<Value> given = call.list(0).parts();
    if (given.isEmpty() || !given.stream().allMatch(Quotient.class::isInstance)) {
      throw call.wrong(0, "a list of coefficients");
    }
    return new ChebyshevSeries(
        given.stream().map(Quotient.class::cast).toList(),
        range(new NumericCall(call, 1, 2)),
        call.algebra());
  }

  private static Range range(NumericCall call) {
    Range range = call.range(call.variables().get(0));
    if (range.from().equals(range.to())) {
      throw call.error("needs a range with two different ends");
    }
    return range;
  }

  /** Interpolates at the zeros of the first polynomial that is left out. */
  static Value fit(Call given) {
    given.expect(2, 3);
    int terms = given.count() == 3 ? given.integer(2) : DEFAULT_TERMS;
    if (terms < 1 || terms > MOST_TERMS) {
      throw given.wrong(2, "a count of terms from 1 to " + MOST_TERMS);
    }
    NumericCall call = new NumericCall(given, 1, 2);
    Range range = range(call);
    int bits = 2 * call.bits();
    Ball[] cosines = Vectors.cosines(2 * terms, bits);
    Ball[] values = samples(call, range, Vectors.of(terms, k -> cosines[2 * k + 1]));
    List<Quotient> coefficients = new ArrayList<>();
    for (int j = 0; j < terms; j++) {
      Interruption.check();
      int order = j;
      Ball[] wave = Vectors.of(terms, k -> cosines[order * (2 * k + 1) % cosines.length]);
      Ball coefficient = Vectors.dot(wave, values).scaled(1).over(terms);
      coefficients.add(call.decimal(coefficient, Vectors.magnitude(values)));
    }
    ChebyshevSeries series = new ChebyshevSeries(coefficients, range, call.algebra());
    return ListValue.of(
        call.shown(series.at(range.variable().value())), ListValue.of(coefficients));
  }

  private static Ball[] samples(NumericCall call, Range range, Ball[] nodes) {
    Sampler function =
        new Sampler(call.call().scalar(0), List.of(range.variable()), call.algebra());
    Ball from = call.real(range.from(), "the end of a range");
    Ball width = call.real(range.to(), "the end of a range").minus(from);
    return Vectors.of(
        nodes.length,
        k -> {
          Ball place = from.plus(width.times(nodes[k].plus(1).half())).midpoint();
          Ball value = function.at(new Ball[] {place}, 2 * call.bits());
          if (value == null) {
            throw call.error("finds no value at " + place.re().decimal(6).toPlainString());
          }
          return value;
        });
  }

  static Value evaluate(Call call) {
    ChebyshevSeries series = read(call, 3);
    Value given = call.value(2);
    if (!((given instanceof Equation equation ? equation.right() : given)
        instanceof Quotient point)) {
      throw call.wrong(2, "a point, as in x=1");
    }
    return series.at(point);
  }

  /** By Clenshaw's recurrence. */
  private Quotient at(Quotient point) {
    Quotient offset =
        algebra.subtract(algebra.multiply(TWO, point), algebra.add(range.from(), range.to()));
    Quotient twice = algebra.divide(offset, halfWidth());
    Quotient later = Quotient.ZERO;
    Quotient last = Quotient.ZERO;
    for (int j = coefficients.size() - 1; ; j--) {
      Interruption.check();
      Quotient next = algebra.add(algebra.subtract(algebra.multiply(twice, last), later), get(j));
      if (j == 0) {
        return algebra.divide(algebra.subtract(next, later), TWO);
      }
      later = last;
      last = next;
    }
  }

  private Quotient get(int index) {
    return index < coefficients.size() ? coefficients.get(index) : Quotient.ZERO;
  }

  private Quotient halfWidth() {
    return algebra.divide(algebra.subtract(range.to(), range.from()), TWO);
  }

  static Value derivative(Call call) {
    ChebyshevSeries series = read(call, 2);
    Algebra algebra = series.algebra;
    int size = series.coefficients.size();
    Quotient[] slopes = new Quotient[size + 2];
    Arrays.fill(slopes, Quotient.ZERO);
    for (int j = size - 1; j > 0; j--) {
      Quotient term = algebra.multiply(Quotient.of(2L * j), series.get(j));
      slopes[j - 1] = algebra.add(slopes[j + 1], algebra.divide(term, series.halfWidth()));
    }
    return ListValue.of(Arrays.asList(slopes).subList(0, size));
  }

  /** The integral from the start of the range, which has one term more. */
  static Value integral(Call call) {
    ChebyshevSeries series = read(call, 2);
    Algebra algebra = series.algebra;
    List<Quotient> terms = new ArrayList<>();
    Quotient constant = Quotient.ZERO;
    for (int j = 1; j <= series.coefficients.size(); j++) {
      Quotient difference = algebra.subtract(series.get(j - 1), series.get(j + 1));
      Quotient term =
          algebra.divide(algebra.multiply(difference, series.halfWidth()), Quotient.of(2L * j));
      terms.add(term);
      constant = algebra.add(constant, j % 2 == 0 ? term.negate() : term);
    }
    terms.add(0, algebra.multiply(TWO, constant));
    return ListValue.of(terms);
  }
}
