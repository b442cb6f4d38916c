package glm.macroscale.numeric;

import glm.base.error.Interruption;
import glm.domain.ball.Ball;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.numeric.discrete.Pencil;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.Lagrange;
import glm.macroscale.numeric.linear.Unsolved;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The true slow eigenvalues along a ray of wave vectors. Their subspace is continued from the
 * origin, in steps short enough that it cannot be mistaken for another, so it passes through a
 * crossing with a fast branch, but stops where it merges with one. It owes nothing to the
 * recursion.
 */
public final class SlowBranches {
  /** Relative to the wavenumber; a subspace that needs shorter steps has met a branch point. */
  private static final double SHORTEST_STEP = 1e-6;

  private static final int MOST_STEPS = 1500;
  private static final int EXTRAPOLATED = 3;
  private static final double FAST_DRIFT = 1e4;

  /** Relative to the fast rates, a difference of which doubles have several digits. */
  private static final double SAFE_IN_DOUBLES = 1e-7;

  private final Discretisation discrete;
  private final double[] direction;
  private final Ball drift;
  private final int[] order;
  private final TreeMap<Double, Modes> known = new TreeMap<>();
  private final double separation;
  private double end = Double.POSITIVE_INFINITY;
  private boolean merges;
  private int steps;

  /**
   * @param drift roughly the slope of the eigenvalues at the origin; they are followed in a frame
   *     that moves with it
   */
  public SlowBranches(Discretisation discrete, double[] direction, SlowSpace start, Ball drift) {
    this.drift = drift;
    this.discrete = discrete;
    this.direction = direction;
    this.order = discrete.order();
    separation = start.separation();
    known.put(0.0, start.modes());
  }

  /** The distance from the slow eigenvalues to the fast ones, with no wave. */
  public double separation() {
    return separation;
  }

  /** How far the branches could be followed; infinite until they could not. */
  public double end() {
    return end;
  }

  /** Whether they end because a slow branch meets a fast one. */
  public boolean merges() {
    return merges;
  }

  private Pencil pencil(double wavenumber) {
    Ball rate = drift(wavenumber);
    return discrete
        .forWave(direction, wavenumber)
        .less(rate, rate.size() > FAST_DRIFT * separation);
  }

  private Ball drift(double wavenumber) {
    return drift.times(Ball.ofDoubles(wavenumber, 0, Double.SIZE)).midpoint();
  }

  /** With relative errors well below a tolerance; null beyond the {@link #end}. */
  public @Nullable List<Ball> at(double wavenumber, double tolerance) {
    if (wavenumber > end || !reach(wavenumber)) {
      return null;
    }
    Modes found = Objects.requireNonNull(known.get(wavenumber));
    Ball rough =
        Balls.of(found.rates().getEntry(0, 0), discrete.accuracy().bits()).plus(drift(wavenumber));
    // Many digits cost little in a small problem, and guard it against any scaling.
    if (discrete.size() > SlowSpace.MOST_SURVEYED
        && found.profiles().size() == 1
        && rough.size() * tolerance
            > SAFE_IN_DOUBLES * Math.max(separation, drift(wavenumber).size())) {
      return List.of(rough);
    }
    Pencil pencil = pencil(wavenumber);
    List<ComplexVector> gauge = found.gauge();
    Modes modes = found.normalised(gauge);
    List<Ball[]> rows = gauge.stream().map(row -> Balls.of(row, Double.SIZE)).toList();
    Refinement refinement =
        new Refinement(
            pencil,
            profile -> rows.stream().map(row -> Balls.dot(row, profile)).toArray(Ball[]::new),
            new BorderedSolver(RoughPencil.of(pencil, order), modes, gauge),
            discrete.accuracy());
    return Eigenvalues.of(refinement.invariant(modes).rates()).stream()
        .map(drift(wavenumber)::plus)
        .toList();
  }

  private boolean reach(double target) {
    for (double step = target; !known.containsKey(target); ) {
      Interruption.check();
      double from = known.floorKey(target);
      step = Math.min(step, target - from);
      double next = step == target - from ? target : from + step;
      if (step < SHORTEST_STEP * from && next != target || ++steps > MOST_STEPS) {
        end = from;
        merges = steps <= MOST_STEPS;
        return false;
      }
      step *= advance(from, next) ? 1.5 : 0.4;
    }
    return true;
  }

  private boolean advance(double from, double to) {
    try {
      List<ComplexVector> gauge = Objects.requireNonNull(known.get(from)).gauge();
      Modes guess = extrapolated(to, gauge);
      RoughPencil pencil = RoughPencil.of(pencil(to), order);
      known.put(to, pencil.beside(guess, new BorderedSolver(pencil, guess, gauge), gauge));
      return true;
    } catch (Unsolved tooFar) {
      if (tooFar.reason() == Unsolved.Reason.TOO_LARGE) {
        throw tooFar;
      }
      return false;
    }
  }

  /** Lagrange's polynomial through the last few subspaces that are not too close together. */
  private Modes extrapolated(double to, List<ComplexVector> gauge) {
    Map<Double, Modes> points = new TreeMap<>(Comparator.reverseOrder());
    double spacing = (to - known.floorKey(to)) / 8;
    for (Map.Entry<Double, Modes> point = known.floorEntry(to);
        point != null && points.size() < EXTRAPOLATED;
        point = known.lowerEntry(point.getKey() - spacing)) {
      points.put(point.getKey(), point.getValue().normalised(gauge));
    }
    Modes last = points.values().iterator().next();
    Modes sum = last;
    double[] nodes = points.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    int node = 0;
    for (Modes point : points.values()) {
      sum = sum.plus(Lagrange.weight(nodes, node++, to), point.plus(-1, last));
    }
    return sum;
  }
}
