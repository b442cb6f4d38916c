package glm.macroscale.numeric;

import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.exact.Complex;
import glm.macroscale.exact.Point;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.Geometry;
import glm.macroscale.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The microscale problem for one macroscale wave, in floating point. Its eigenvalues are the truth
 * that a model is measured against, and owe nothing to the recursion.
 */
public abstract class BlochOperator {
  final FirstOrder system;
  final Problem problem;
  final Point point;
  final int states;
  private final Map<Quotient, Complex> constants = new HashMap<>();

  BlochOperator(FirstOrder system, Point point) {
    this.system = system;
    this.problem = system.problem();
    this.point = point;
    this.states = system.states().size();
  }

  /** Whether a problem has one of the cross-sections that are discretised here. */
  public static boolean supports(Problem problem) {
    List<Direction> directions = problem.geometry().directions();
    boolean smooth =
        directions.stream().allMatch(d -> d.axis() == Direction.Axis.SPACE && d.layers().isEmpty());
    boolean single =
        directions.size() == 1
            && (directions.get(0).shape() == Direction.Shape.INTERVAL
                || !directions.get(0).layers().isEmpty());
    return (directions.isEmpty() || !problem.geometry().isLattice() && (smooth || single))
        && problem.forms().stream().allMatch(form -> form.nonlocal().isEmpty())
        && directions.stream()
            .noneMatch(
                d ->
                    java.util.stream.IntStream.range(0, problem.equations().size())
                        .anyMatch(f -> problem.isUniform(f, d)));
  }

  /** With the parameters at some values. */
  public static BlochOperator of(FirstOrder system, Point point) {
    Geometry geometry = system.problem().geometry();
    if (!supports(system.problem())) {
      throw new GlmError("the true eigenvalues of this cross-section cannot be computed");
    }
    if (geometry.isFinite()) {
      return new FiniteSymbol(system, point, geometry);
    }
    return geometry.layered() == null && geometry.shaped(Direction.Shape.INTERVAL).isEmpty()
        ? new FourierSymbol(system, point)
        : new ChebyshevSymbol(system, point);
  }

  abstract Pencil pencil(double[] wave);

  /** Some eigenvalues for one wave vector, the nearest to a shift first. */
  public final List<Complex> eigenvalues(double[] wave, Complex shift) {
    return pencil(wave).eigenvaluesNear(shift);
  }

  /**
   * The smallest eigenvalues for no wave, by size; none if a parameter has no value.
   *
   * @param slow how many of them may be zero
   */
  public final List<Complex> atStation(int slow) {
    Pencil pencil = pencil(new double[problem.dimensions()]);
    double rate = pencil.rate();
    if (!Double.isFinite(rate)) {
      return List.of();
    }
    // A first, rough look finds the scale of the fast modes, which suits the shift better.
    Complex direction = new Complex(0.83, 0.56);
    List<Complex> rough = bySize(pencil, direction.times(rate == 0 ? 1 : 1e-6 * rate));
    double scale = rough.size() > slow ? rough.get(slow).abs() : rate;
    return bySize(pencil, direction.times(scale == 0 ? 1 : 0.1 * scale));
  }

  private static List<Complex> bySize(Pencil pencil, Complex shift) {
    List<Complex> eigenvalues = new ArrayList<>(pencil.eigenvaluesNear(shift));
    eigenvalues.sort(Comparator.comparingDouble(Complex::abs));
    return eigenvalues;
  }

  final Complex constant(Quotient value) {
    return constants.computeIfAbsent(value, point::of);
  }

  /** What a derivative multiplies a wave by, leaving out one direction or, with -1, none. */
  static Complex multiplier(Derivative derivative, double[] wave, int except) {
    Complex product = Complex.ONE;
    for (int direction = 0; direction < wave.length; direction++) {
      if (direction != except) {
        product =
            product.times(new Complex(0, wave[direction]).power(derivative.space().get(direction)));
      }
    }
    return product;
  }
}
