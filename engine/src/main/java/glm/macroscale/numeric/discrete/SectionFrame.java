package glm.macroscale.numeric.discrete;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.numeric.basis.HarmonicBasis;
import glm.macroscale.numeric.basis.HermiteBasis;
import glm.macroscale.numeric.basis.LegendreBasis;
import glm.macroscale.numeric.basis.SpectralBasis;
import glm.macroscale.numeric.discrete.Coordinate.Closing;
import glm.macroscale.numeric.discrete.Coordinate.Piece;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.Direction.Shape;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.Layer;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.Problem;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A cross-section as a product of {@link Coordinate}s, one for each of its directions. */
public final class SectionFrame {
  private final Problem problem;
  private final Algebra algebra;
  private final Arithmetic exact;
  private final Accuracy accuracy;
  private final List<Direction> directions;
  private final List<Coordinate> coordinates = new ArrayList<>();
  private final CoefficientSeries multipliers;
  private final @Nullable Region region;

  /** The number of the first direction of the region, or -1. */
  private final int radial;

  private final KernelReplacement charted;

  SectionFrame(Problem problem, Accuracy accuracy) {
    this.problem = problem;
    this.algebra = problem.variables().algebra();
    this.exact = problem.variables().exact();
    this.accuracy = accuracy;
    directions = problem.geometry().directions();
    List<Direction> plane = problem.geometry().shaped(Shape.REGION);
    radial = plane.isEmpty() ? -1 : directions.indexOf(plane.get(0));
    List<Kernel> names = plane.stream().map(Direction::variable).toList();
    region =
        plane.isEmpty()
            ? null
            : new Region(
                names.get(0), names.get(1), problem.geometry().walls(), problem.variables());
    for (Direction direction : directions) {
      coordinates.add(
          region != null && direction.shape() == Shape.REGION
              ? ofRegion(region, plane.indexOf(direction))
              : of(direction));
    }
    multipliers = new CoefficientSeries(coordinates, accuracy);
    charted = chart(names);
  }

  private Coordinate of(Direction direction) {
    Kernel variable = direction.variable();
    if (direction.shape() == Shape.LINE) {
      FittedGaussian gaussian = FittedGaussian.along(direction, problem, accuracy);
      SpectralBasis basis =
          new HermiteBasis(gaussian.mean(), gaussian.variance(), accuracy::number);
      return whole(variable, variable.value(), basis);
    }
    if (direction.shape() == Shape.PERIOD && direction.layers().isEmpty()) {
      return whole(
          variable, variable.value(), new HarmonicBasis(direction.upper(), accuracy::number));
    }
    List<Piece> pieces = new ArrayList<>();
    for (Layer layer : direction.pieces(exact)) {
      Quotient end = exact.add(layer.start(), layer.width());
      SpectralBasis basis = new LegendreBasis(layer.start(), end, accuracy::number);
      pieces.add(new Piece(layer.start(), end, basis, layer.replacement(algebra)::of));
    }
    if (direction.shape() == Shape.PERIOD) {
      Quotient phase = algebra.kernels().call("phase", variable.value(), direction.upper()).value();
      return new Coordinate(variable, phase, Closing.RING, pieces, Quotient.ONE);
    }
    return new Coordinate(variable, variable.value(), Closing.ENDS, pieces, Quotient.ONE);
  }

  private Coordinate whole(Kernel variable, Quotient formula, SpectralBasis basis) {
    Piece piece = new Piece(Quotient.ZERO, Quotient.ZERO, basis, value -> value);
    Quotient unit = basis.formulas(variable.value(), 1, algebra).get(0);
    return new Coordinate(variable, formula, Closing.BASIS, List.of(piece), unit);
  }

  private Coordinate ofRegion(Region plane, int which) {
    Kernel variable = which == 0 ? plane.radius : plane.around;
    Quotient formula = plane.formulas.get(which);
    if (which == 1 && problem.geometry().walls().size() == 1) {
      Quotient turn = exact.multiply(Quotient.of(2), algebra.kernels().name("pi").value());
      return whole(variable, formula, new HarmonicBasis(turn, accuracy::number));
    }
    SpectralBasis basis = new LegendreBasis(Quotient.ZERO, Quotient.ONE, accuracy::number);
    Piece piece = new Piece(Quotient.ZERO, Quotient.ONE, basis, value -> value);
    return new Coordinate(variable, formula, Closing.ENDS, List.of(piece), Quotient.ONE);
  }

  private KernelReplacement chart(List<Kernel> plane) {
    return new KernelReplacement(algebra) {
      @Override
      protected @Nullable Quotient replacement(Kernel kernel) {
        if (kernel.isCallOf("mean")) {
          return asQuotient(integral(exact.multiply(of(kernel.argument(0)), meanWeight())));
        }
        return region != null && plane.contains(kernel)
            ? region.position.get(plane.indexOf(kernel))
            : null;
      }
    };
  }

  private Quotient asQuotient(Ball number) {
    Quotient imaginary = Quotient.of(number.im().rational());
    return exact.add(
        Quotient.of(number.re().rational()),
        exact.multiply(imaginary, algebra.kernels().name("i").value()));
  }

  public List<Coordinate> coordinates() {
    return coordinates;
  }

  public Accuracy accuracy() {
    return accuracy;
  }

  CoefficientSeries multipliers() {
    return multipliers;
  }

  /** The number of the coordinate that a measurement along one direction removes. */
  public int along(Measurement where) {
    return region != null && where.kind() == Measurement.Kind.WALL
        ? radial + region.coordinateOf(where.position())
        : directions.indexOf(where.direction());
  }

  /** Whether a coordinate is a region's radius, and a factor has its square. */
  boolean hasSquaredRadius(Quotient factor, int along) {
    return region != null && along == radial && factor.numerator().degree(region.radius) > 1;
  }

  /** The value of that coordinate on a wall. */
  public Quotient positionOf(Quotient wall) {
    return Objects.requireNonNull(region).positionOf(wall);
  }

  /** Each choice of one piece of every coordinate. */
  public List<int[]> cells() {
    return Boxes.indices(coordinates.stream().mapToInt(c -> c.pieces().size()).toArray());
  }

  /** An expression of the problem in terms of the coordinates, with any means worked out. */
  public Quotient inCoordinates(Quotient value) {
    return value.isNumber() || coordinates.isEmpty() ? value : charted.of(value);
  }

  /** A function of the coordinates on one piece of each, and for some at one position. */
  public Quotient restricted(Quotient value, int[] pieces, Map<Integer, Quotient> at) {
    Quotient inside = value;
    Map<Kernel, Quotient> point = new HashMap<>();
    for (int i = 0; i < pieces.length; i++) {
      inside = coordinates.get(i).pieces().get(Math.max(0, pieces[i])).inside().apply(inside);
    }
    at.forEach((along, position) -> point.put(coordinates.get(along).variable(), position));
    // Inside a given function the variable is slow, so that stays as it is.
    problem.scaling().givenFunctions().forEach(given -> point.put(given, given.value()));
    return at.isEmpty() ? inside : KernelReplacement.replacing(point, algebra).of(inside);
  }

  boolean vanishesAtEnd(Quotient value, int along, boolean upper) {
    Coordinate coordinate = coordinates.get(along);
    Piece piece = coordinate.pieces().get(upper ? coordinate.pieces().size() - 1 : 0);
    Map<Kernel, Quotient> end = Map.of(coordinate.variable(), upper ? piece.end() : piece.start());
    Quotient top = Quotient.of(piece.inside().apply(value).numerator());
    return coordinate.closing() == Closing.ENDS
        && KernelReplacement.replacing(end, algebra).of(top).isZero();
  }

  /** A derivative along the problem's directions, as a sum of some along the coordinates. */
  public Map<MultiIndex, Quotient> derivative(MultiIndex orders) {
    if (region == null) {
      return Map.of(orders, Quotient.ONE);
    }
    Map<MultiIndex, Quotient> sum =
        Map.of(orders.with(radial, 0).with(radial + 1, 0), Quotient.ONE);
    for (int variable = 0; variable < 2; variable++) {
      for (int step = 0; step < orders.get(radial + variable); step++) {
        sum = differentiated(sum, variable, region);
      }
    }
    return sum;
  }

  private Map<MultiIndex, Quotient> differentiated(
      Map<MultiIndex, Quotient> sum, int variable, Region plane) {
    Map<MultiIndex, Quotient> result = new LinkedHashMap<>();
    for (int along = radial; along < radial + 2; along++) {
      Quotient gradient = plane.gradient(along - radial, variable);
      for (Map.Entry<MultiIndex, Quotient> term : sum.entrySet()) {
        MultiIndex orders = term.getKey();
        Quotient slope =
            problem.variables().derivative(term.getValue(), coordinates.get(along).variable());
        result.merge(orders, exact.multiply(gradient, slope), exact::add);
        result.merge(
            orders.with(along, orders.get(along) + 1),
            exact.multiply(gradient, term.getValue()),
            exact::add);
      }
    }
    return result;
  }

  /** Times this, the integral over all coordinates is the mean. */
  public Quotient meanWeight() {
    Quotient weight = region == null ? Quotient.ONE : region.weight;
    Ball volume = Ball.of(1, accuracy.bits());
    Quotient gaussians = Quotient.ONE;
    for (int i = 0; i < directions.size(); i++) {
      weight = exact.multiply(weight, problem.weight(directions.get(i)));
      if (directions.get(i).shape() == Shape.LINE) {
        // A line is not divided by its length; it is stood in for by a Gaussian of unit area.
        gaussians = exact.multiply(gaussians, coordinates.get(i).unit());
        volume = volume.over(coordinates.get(i).basis(0).integral());
      }
    }
    volume = volume.times(integral(exact.multiply(weight, gaussians)));
    return exact.multiply(weight, asQuotient(volume.reciprocal()));
  }

  private Ball integral(Quotient integrand) {
    Quotient multiplier = integrand;
    for (Coordinate coordinate : coordinates) {
      multiplier = exact.divide(multiplier, coordinate.unit());
    }
    Ball sum = Balls.ZERO;
    for (int[] pieces : cells()) {
      for (var product : multipliers.of(restricted(multiplier, pieces, Map.of()), pieces)) {
        Ball term = product.weight();
        for (int i = 0; i < pieces.length; i++) {
          SpectralBasis basis = coordinates.get(i).basis(pieces[i]);
          Ball[] series = product.series().get(i).toArray(Ball[]::new);
          term = term.times(basis.multiples(series, 1).get(0)[0]).times(basis.integral());
        }
        sum = sum.plus(term);
      }
    }
    return sum.midpoint();
  }
}
