package glm.macroscale.manifold;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Composition;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The series that fields, coefficients, arithmetic and functions give. */
final class ArithmeticSeries {
  private ArithmeticSeries() {}

  static final class OfField extends GradedSeries {
    private final int number;

    OfField(Approximation approximation, int number) {
      super(approximation);
      this.number = number;
    }

    @Override
    protected Column base() {
      return approximation.field(number, 0);
    }

    @Override
    protected Column response(Stimulus stimulus) {
      return stimulus.ofField(number);
    }
  }

  /** A known profile, all of one weight. */
  static final class Known extends GradedSeries {
    private final Column profile;
    private final int ownWeight;

    Known(Approximation approximation, Column profile, int weight) {
      super(approximation);
      this.profile = profile;
      this.ownWeight = weight;
    }

    @Override
    protected Column base() {
      return settled(0);
    }

    @Override
    protected Column settled(int weight) {
      return weight == ownWeight ? profile : Column.ZERO;
    }

    @Override
    protected Column response(Stimulus stimulus) {
      return Column.ZERO;
    }
  }

  /** A sum of series, each times a profile of weight 0. */
  static final class Combination extends GradedSeries {
    private final Map<GradedSeries, Column> terms;

    Combination(Approximation approximation, Map<GradedSeries, Column> terms) {
      super(approximation);
      this.terms = terms;
    }

    @Override
    protected Column base() {
      return sum(term -> term.part(0));
    }

    @Override
    protected Column response(Stimulus stimulus) {
      return sum(stimulus::of);
    }

    private Column sum(Function<GradedSeries, Column> value) {
      ColumnSum sum = new ColumnSum(field);
      terms.forEach(
          (term, coefficient) -> microscale.addProduct(value.apply(term), coefficient, sum));
      return sum.total();
    }
  }

  static final class Times extends GradedSeries {
    private final GradedSeries left;
    private final GradedSeries right;

    Times(GradedSeries left, GradedSeries right) {
      super(left.approximation);
      this.left = left;
      this.right = right;
    }

    @Override
    protected Column base() {
      return microscale.times(left.part(0), right.part(0));
    }

    @Override
    protected Column settled(int weight) {
      if (left != right) {
        return cross(left, right, weight, weight).total();
      }
      ColumnSum square =
          new ColumnSum(field)
              .add(cross(left, left, weight, (weight + 1) / 2).total(), Scalar.of(2));
      Column middle = weight % 2 == 0 ? left.part(weight / 2) : Column.ZERO;
      return microscale.addProduct(middle, middle, square).total();
    }

    @Override
    protected Column response(Stimulus stimulus) {
      ColumnSum sum = microscale.addProduct(stimulus.of(left), right.part(0), new ColumnSum(field));
      return microscale.addProduct(stimulus.of(right), left.part(0), sum).total();
    }
  }

  /** The products of parts whose weights add up to one, with the first's from 1 to below an end. */
  private static ColumnSum cross(GradedSeries first, GradedSeries second, int weight, int end) {
    ColumnSum sum = new ColumnSum(first.field);
    for (int own = 1; own < end; own++) {
      if (!first.part(own).isZero()) {
        first.microscale.addProduct(first.part(own), second.part(weight - own), sum);
      }
    }
    return sum;
  }

  /** The r for which {@code r*divisor = 1} at every weight. */
  static final class Reciprocal extends GradedSeries {
    private final GradedSeries divisor;

    Reciprocal(GradedSeries divisor) {
      super(divisor.approximation);
      this.divisor = divisor;
    }

    @Override
    protected Column base() {
      return microscale.pointwise(
          List.of(divisor.part(0)), values -> field.arithmetic().invert(values.get(0)));
    }

    @Override
    protected Column settled(int weight) {
      return cancelling(cross(divisor, this, weight, weight).total());
    }

    @Override
    protected Column response(Stimulus stimulus) {
      return cancelling(microscale.times(stimulus.of(divisor), part(0)));
    }

    private Column cancelling(Column excess) {
      return field.scale(microscale.times(excess, part(0)), Scalar.MINUS_ONE);
    }
  }

  /**
   * A function F of some series s. Scaling each part by its weight obeys the chain rule, so {@code
   * k F_k} is the sum of {@code j s_j F'_(k-j)}. The series of F' often needs only F's own, as for
   * a sine, and then a part costs no more than a product's.
   */
  static final class Composed extends GradedSeries {
    private final Quotient function;
    private final Map<Kernel, GradedSeries> arguments;
    private final Function<Quotient, GradedSeries> reader;
    private final Map<Kernel, GradedSeries> slopes = new HashMap<>();

    /** The reader gives the series of another function of the same stand-ins. */
    Composed(
        Approximation approximation,
        Quotient function,
        Map<Kernel, GradedSeries> arguments,
        Function<Quotient, GradedSeries> reader) {
      super(approximation);
      this.function = function;
      this.arguments = arguments;
      this.reader = reader;
    }

    private Algebra algebra() {
      return approximation.problem.variables().algebra();
    }

    private GradedSeries slope(Kernel standIn) {
      return slopes.computeIfAbsent(
          standIn, any -> reader.apply(algebra().derivative(function, standIn)));
    }

    @Override
    protected Column base() {
      List<Column> bases = arguments.values().stream().map(argument -> argument.part(0)).toList();
      return microscale.pointwise(
          bases,
          values -> {
            Map<Kernel, Quotient> point = new LinkedHashMap<>();
            arguments.keySet().forEach(standIn -> point.put(standIn, values.get(point.size())));
            return Composition.at(function, point, algebra());
          });
    }

    @Override
    protected Column settled(int weight) {
      ColumnSum sum = new ColumnSum(field);
      arguments.forEach(
          (standIn, argument) -> {
            for (int own = 1; own < weight; own++) {
              if (!argument.part(own).isZero()) {
                Scalar share = field.fraction(BigInteger.valueOf(own), BigInteger.valueOf(weight));
                microscale.addProduct(
                    field.scale(argument.part(own), share), slope(standIn).part(weight - own), sum);
              }
            }
          });
      return sum.total();
    }

    @Override
    protected Column response(Stimulus stimulus) {
      ColumnSum sum = new ColumnSum(field);
      arguments.forEach(
          (standIn, argument) -> {
            Column change = stimulus.of(argument);
            if (!change.isZero()) {
              microscale.addProduct(change, slope(standIn).part(0), sum);
            }
          });
      return sum.total();
    }
  }
}
