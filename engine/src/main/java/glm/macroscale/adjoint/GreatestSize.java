package glm.macroscale.adjoint;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.Layer;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The greatest absolute value of a real coefficient over a cross-section, exactly. In each layer it
 * must be a product, over the directions, of polynomials in one function with a known range.
 */
final class GreatestSize {
  /** The values that a variable or a function takes. */
  private record Range(Quotient from, Quotient to) {}

  private final Problem problem;
  private final Variables variables;
  private final Algebra algebra;
  private final Arithmetic exact;

  GreatestSize(Problem problem) {
    this.problem = problem;
    this.variables = problem.variables();
    this.algebra = variables.algebra();
    this.exact = variables.exact();
  }

  /** Null if it cannot be found. */
  @Nullable Quotient of(Quotient coefficient) {
    if (Kernels.holdsName(coefficient, "i")) {
      return null;
    }
    Direction layered = problem.geometry().layered();
    List<Quotient> sizes = new ArrayList<>();
    for (int layer = 0; layer < (layered == null ? 1 : layered.layers().size()); layer++) {
      Quotient size = inLayer(problem.inLayer(coefficient, layer), layer);
      if (size == null) {
        return null;
      }
      sizes.add(size);
    }
    return greatest(sizes);
  }

  /** The root of a square, which is not negative whatever the signs of the parameters. */
  Quotient root(Quotient square) {
    Quotient outside = Quotient.ONE;
    Quotient inside = square;
    for (Polynomial part : List.of(square.numerator(), square.denominator())) {
      int sign = part == square.numerator() ? 1 : -1;
      for (Factorisation.Factor factor : factors(part)) {
        Quotient half = exact.power(Quotient.of(factor.base()), sign * (factor.multiplicity() / 2));
        outside = exact.multiply(outside, size(half));
        inside = exact.divide(inside, exact.power(half, 2));
      }
    }
    return exact.multiply(outside, algebra.call("sqrt", inside));
  }

  private List<Factorisation.Factor> factors(Polynomial polynomial) {
    return polynomial.isConstant()
        ? List.of()
        : Factorisation.of(polynomial, exact.order()).factors();
  }

  private @Nullable Quotient inLayer(Quotient value, int layer) {
    Quotient rest = value;
    Quotient product = Quotient.ONE;
    for (Direction direction : problem.geometry().directions()) {
      Quotient own = factorAlong(rest, direction);
      if (!own.isOne()) {
        Layer piece = direction.pieces(exact).get(direction.layers().isEmpty() ? 0 : layer);
        Quotient size = along(own, direction, piece);
        if (size == null) {
          return null;
        }
        product = exact.multiply(product, size);
        rest = exact.divide(rest, own);
      }
    }
    return exact.multiply(product, size(rest));
  }

  /** The product of the factors that vary along a direction. */
  private Quotient factorAlong(Quotient value, Direction direction) {
    Quotient product = Quotient.ONE;
    for (Polynomial part : List.of(value.numerator(), value.denominator())) {
      int sign = part == value.numerator() ? 1 : -1;
      for (Factorisation.Factor factor : factors(part)) {
        Quotient base = Quotient.of(factor.base());
        if (variables.dependsOn(base, direction.variable())) {
          product = exact.multiply(product, exact.power(base, sign * factor.multiplicity()));
        }
      }
    }
    return product;
  }

  private @Nullable Quotient along(Quotient value, Direction direction, Layer piece) {
    if (direction.shape() == Direction.Shape.REGION) {
      return overEllipse(value);
    }
    Kernel y = direction.variable();
    List<Kernel> varying =
        Arrays.stream(value.kernels()).filter(own -> !variables.isConstant(own.value())).toList();
    boolean alone =
        varying.stream()
            .allMatch(
                own ->
                    variables.all().stream().noneMatch(v -> v != y && variables.dependsOn(own, v)));
    if (!alone
        || !Set.of(Direction.Shape.INTERVAL, Direction.Shape.PERIOD).contains(direction.shape())) {
      return null;
    }
    Range span = new Range(piece.start(), exact.add(piece.start(), piece.width()));
    if (varying.size() > 1) {
      return direction.shape() == Direction.Shape.PERIOD ? ofHarmonic(value, y) : null;
    }
    Range range = range(varying.get(0), y, span);
    return range == null ? null : over(value, varying.get(0), range);
  }

  /** Of {@code a+b*q}, such as Poiseuille's flow, if the quadratic q vanishes on the wall. */
  private @Nullable Quotient overEllipse(Quotient value) {
    List<Direction> plane = problem.geometry().shaped(Direction.Shape.REGION);
    Quotient wall = problem.geometry().walls().get(0);
    if (problem.geometry().walls().size() > 1) {
      return null;
    }
    Kernel y = plane.get(0).variable();
    Quotient factor = exact.divide(variables.derivative(value, y), variables.derivative(wall, y));
    Quotient onWall = exact.subtract(value, exact.multiply(factor, wall));
    if (!variables.isConstant(ListValue.of(factor, onWall))) {
      return null;
    }
    // Completing the square in each variable leaves the value at the centre.
    Quotient centre = wall;
    for (Direction direction : plane) {
      Quotient slope = variables.derivative(centre, direction.variable());
      Quotient curvature = variables.derivative(slope, direction.variable());
      centre =
          exact.subtract(
              centre, exact.divide(exact.power(slope, 2), exact.add(curvature, curvature)));
    }
    return greatest(List.of(size(onWall), size(exact.add(onWall, exact.multiply(factor, centre)))));
  }

  /** Of {@code a+b*cos(k*y)+c*sin(k*y)} over a period, for which f'' is a multiple of f-a. */
  private @Nullable Quotient ofHarmonic(Quotient value, Kernel y) {
    Quotient slope = variables.derivative(value, y);
    Quotient curvature = variables.derivative(slope, y);
    Quotient square = exact.divide(variables.derivative(curvature, y), slope).negate();
    if (!variables.isConstant(square)) {
      return null;
    }
    Quotient wave = exact.divide(curvature, square).negate();
    Quotient energy = exact.add(exact.power(wave, 2), exact.divide(exact.power(slope, 2), square));
    return exact.add(size(exact.subtract(value, wave)), root(at(energy, y, Quotient.ZERO)));
  }

  /** Of the variable, or of a sine, cosine, exponential or logarithm of a linear function of it. */
  private @Nullable Range range(Kernel function, Kernel y, Range span) {
    if (function == y) {
      return span;
    }
    boolean circular = Kernels.isOneOf(function, Set.of("sin", "cos"));
    boolean exponential = Kernels.isExponential(function);
    if (!circular && !exponential && !Kernels.isOneOf(function, Set.of("log", "sinh"))) {
      return null;
    }
    Quotient argument = function.argument(exponential ? 1 : 0);
    if (!variables.isConstant(variables.derivative(argument, y))) {
      return null;
    }
    Range ends =
        new Range(at(function.value(), y, span.from()), at(function.value(), y, span.to()));
    return circular
        ? withTurningPoints(
            function, ends, at(argument, y, span.from()), at(argument, y, span.to()))
        : ends;
  }

  private @Nullable Range withTurningPoints(
      Kernel wave, Range ends, Quotient first, Quotient last) {
    Quotient pi = algebra.kernels().name("pi").value();
    Quotient shift = Quotient.of(Rational.of(wave.isCallOf("sin") ? 1 : 0, 2));
    // In these units the wave is 1 at the even numbers and -1 at the odd ones.
    Range turns =
        new Range(
            exact.subtract(exact.divide(first, pi), shift),
            exact.subtract(exact.divide(last, pi), shift));
    if (!Kernels.isConstant(ListValue.of(turns.from(), turns.to()))) {
      return null;
    }
    List<Quotient> values = new ArrayList<>(List.of(ends.from(), ends.to()));
    long near = Math.round(Evaluator.CONSTANTS.realValue(turns.from()));
    for (long turn = near - 2; turn <= near + 2; turn++) {
      if (side(Quotient.of(turn), turns) > 0) {
        values.add(Quotient.of(turn % 2 == 0 ? 1 : -1));
      }
    }
    return new Range(
        greatest(values.stream().map(Quotient::negate).toList()).negate(), greatest(values));
  }

  /** Of a rational function of one kernel, from the ends and the stationary points between them. */
  private @Nullable Quotient over(Quotient value, Kernel unknown, Range range) {
    List<Quotient> sizes = new ArrayList<>();
    List<Quotient> points = new ArrayList<>(List.of(range.from(), range.to()));
    List<Quotient> poles = rootsInside(value.denominator(), unknown, range);
    Polynomial top = value.numerator();
    Polynomial bottom = value.denominator();
    List<Quotient> stationary =
        rootsInside(
            top.derivative(unknown).times(bottom).minus(top.times(bottom.derivative(unknown))),
            unknown,
            range);
    if (poles == null || !poles.isEmpty() || stationary == null) {
      return null;
    }
    points.addAll(stationary);
    for (Quotient point : points) {
      if (at(Quotient.of(bottom), unknown, point).isZero()) {
        return null;
      }
      sizes.add(size(at(value, unknown, point)));
    }
    return greatest(sizes);
  }

  /** Null if they need more than square roots, or if it is not known which lie inside. */
  private @Nullable List<Quotient> rootsInside(Polynomial polynomial, Kernel unknown, Range range) {
    List<Quotient> inside = new ArrayList<>();
    for (Factorisation.Factor factor : factors(polynomial)) {
      List<Quotient> roots = realRoots(factor.base().coefficientsIn(unknown));
      if (roots == null || roots.stream().anyMatch(root -> side(root, range) == 0)) {
        return null;
      }
      roots.stream().filter(root -> side(root, range) > 0).forEach(inside::add);
    }
    return inside;
  }

  private @Nullable List<Quotient> realRoots(Polynomial[] coefficients) {
    if (coefficients.length < 3) {
      return coefficients.length < 2
          ? List.of()
          : List.of(exact.quotient(coefficients[0], coefficients[1]).negate());
    }
    Quotient centre =
        exact.quotient(coefficients[1], coefficients[coefficients.length - 1].times(-2));
    Quotient square =
        exact.subtract(
            exact.power(centre, 2),
            exact.quotient(coefficients[0], coefficients[coefficients.length - 1]));
    int sign = problem.signs().of(square);
    if (coefficients.length > 3 || sign == 0) {
      return null;
    }
    return sign < 0
        ? List.of()
        : List.of(exact.add(centre, root(square)), exact.subtract(centre, root(square)));
  }

  /** 1 strictly inside a range, -1 elsewhere, and 0 if that is not known. */
  private int side(Quotient point, Range range) {
    Quotient after = exact.subtract(point, range.from());
    Quotient before = exact.subtract(range.to(), point);
    return after.isZero() || before.isZero()
        ? -1
        : problem.signs().of(after) * problem.signs().of(before);
  }

  private Quotient at(Quotient value, Kernel unknown, Quotient point) {
    return algebra.simplify(KernelReplacement.replacing(Map.of(unknown, point), algebra).of(value));
  }

  private Quotient size(Quotient value) {
    int sign = value.isZero() ? 1 : problem.signs().of(value);
    if (sign != 0) {
      return sign > 0 ? value : value.negate();
    }
    Quotient rest = value;
    for (Kernel kernel : value.kernels()) {
      if (problem.signs().of(kernel.value()) > 0) {
        rest = withoutFactor(rest, kernel.value());
      }
    }
    return exact.multiply(exact.divide(value, rest), algebra.call("abs", rest));
  }

  /** Without any power of a factor, above or below. */
  private Quotient withoutFactor(Quotient value, Quotient factor) {
    Quotient rest = value;
    while (exact.divide(Quotient.of(rest.numerator()), factor).isPolynomial()) {
      rest = exact.divide(rest, factor);
    }
    while (exact.divide(Quotient.of(rest.denominator()), factor).isPolynomial()) {
      rest = exact.multiply(rest, factor);
    }
    return rest;
  }

  /** Those that cannot be compared stay in a call of {@code max}. */
  private Quotient greatest(List<Quotient> values) {
    List<Quotient> leaders = new ArrayList<>();
    for (Quotient value : values) {
      if (leaders.stream().noneMatch(leader -> isAtLeast(leader, value))) {
        leaders.removeIf(leader -> isAtLeast(value, leader));
        leaders.add(value);
      }
    }
    return leaders.size() == 1
        ? leaders.get(0)
        : algebra.call("max", leaders.toArray(new Value[0]));
  }

  private boolean isAtLeast(Quotient first, Quotient second) {
    Quotient excess = exact.subtract(first, second);
    return excess.isZero() || problem.signs().of(excess) > 0;
  }
}
