package glm.macroscale.simulation.stepping;

import glm.base.error.Interruption;
import glm.macroscale.numeric.RoughPencil;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.DenseMatrices;
import glm.macroscale.numeric.linear.Lagrange;
import glm.macroscale.numeric.linear.SparseLu;
import glm.macroscale.numeric.linear.SparseMatrix;
import glm.macroscale.numeric.linear.Unsolved;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.FieldMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The implicit Runge-Kutta method Radau IIA of order 5, with steps of its own choosing. It takes
 * stiff equations, constraints and boundary conditions, none of which Hipparchus' integrators do.
 */
public final class Radau implements Stepper {
  private static final double[] NODES = {(4 - Math.sqrt(6)) / 10, (4 + Math.sqrt(6)) / 10, 1};
  private static final int STAGES = NODES.length;

  /** The integral of each node's Lagrange polynomial up to each node, by Simpson's exact rule. */
  private static final FieldMatrix<Complex> WEIGHTS =
      DenseMatrices.of(
          STAGES,
          STAGES,
          (i, j) ->
              new Complex(
                  NODES[i]
                      / 6
                      * (lagrange(j, 0) + 4 * lagrange(j, NODES[i] / 2) + lagrange(j, NODES[i]))));

  private static final DenseMatrices.Schur SCHUR = DenseMatrices.schur(WEIGHTS);
  private static final int MOST_ITERATIONS = 25;

  /**
   * The first steps only make the state consistent with its constraints, so they are not judged.
   */
  private static final int SETTLING_STEPS = 2;

  private static final double FIRST_STEP = 1e-9;

  /** A step that could grow by less than this stays as it is, and so do its factors. */
  private static final double WORTH_FACTORISING = 2;

  private final ImplicitSystem system;
  private final double tolerance;
  private final double duration;
  private final double bound;
  private ComplexVector state;
  private double time;
  private double step;
  private int taken;
  private @Nullable SparseMatrix judged;

  /** The rates at the nodes of the last step. */
  private List<ComplexVector> rates;

  private double lastStep = 1;
  private List<RoughPencil> pencils;
  private boolean arePencilsFresh = true;
  private double factorisedStep;

  /** That a step has taken with these pencils. Fresh ones are unlikely to do better. */
  private int fewestIterations = MOST_ITERATIONS;

  /** By stage and then by wave. */
  private List<List<SparseLu>> factors = List.of();

  /** A solution whose size passes the bound has blown up. */
  public Radau(
      ImplicitSystem system, ComplexVector start, double duration, double tolerance, double bound) {
    this.system = system;
    this.tolerance = tolerance;
    this.duration = duration;
    state = start;
    this.bound = bound;
    step = FIRST_STEP * duration;
    rates = Collections.nCopies(STAGES, new ComplexVector(start.size()));
    pencils = system.linearised(start, 0);
  }

  /**
   * Judges the error in each wave only by some measures of it. Fast waves that nothing damps would
   * otherwise dictate every step, though an amplitude averages them out.
   */
  public Radau judgedBy(SparseMatrix measure) {
    judged = measure;
    return this;
  }

  private static double lagrange(int node, double at) {
    return Lagrange.weight(NODES, node, at);
  }

  @Override
  public ComplexVector state() {
    return state;
  }

  public int steps() {
    return taken;
  }

  @Override
  public boolean advanceTo(double end) {
    while (time < end) {
      Interruption.check();
      if (step < 1e-5 * FIRST_STEP * duration || state.norm() > bound) {
        return false;
      }
      double left = end - time;
      attempt(left / Math.ceil(left / step * 0.999), end);
    }
    return true;
  }

  private void attempt(double length, double end) {
    List<ComplexVector> found = stages(length);
    if (found == null) {
      step = arePencilsFresh ? length / 3 : length;
      refreshPencils();
      return;
    }
    ComplexVector next = stage(found, STAGES - 1, length);
    // The estimate is of order 3, and so is allowed to be much greater than the error.
    double excess =
        taken < SETTLING_STEPS
            ? 0
            : estimate(found, length) / (0.1 * Math.pow(tolerance, 2.0 / 3) * scale(next));
    double growth = Math.max(0.2, Math.min(6, 0.85 / Math.pow(excess, 0.25)));
    step = excess <= 1 && growth > 0.9 && growth < WORTH_FACTORISING ? length : length * growth;
    if (excess <= 1) {
      time = end - time < 1.5 * length ? end : time + length;
      state = system.cleaned(next);
      rates = ++taken < SETTLING_STEPS ? rates : found.stream().map(system::cleaned).toList();
      lastStep = length;
      arePencilsFresh = false;
    }
  }

  private double scale(ComplexVector next) {
    return Math.max(Math.max(state.norm(), next.norm()), Double.MIN_NORMAL);
  }

  private void refreshPencils() {
    if (!arePencilsFresh) {
      pencils = system.linearised(state, time);
      arePencilsFresh = true;
      factorisedStep = 0;
      fewestIterations = MOST_ITERATIONS;
    }
  }

  private ComplexVector stage(List<ComplexVector> slopes, int number, double length) {
    return state.copy().add(length, ComplexVector.combination(slopes, WEIGHTS.getRow(number)));
  }

  private static ComplexVector interpolated(List<ComplexVector> slopes, double at) {
    return ComplexVector.combination(
        slopes,
        IntStream.range(0, STAGES)
            .mapToObj(j -> new Complex(lagrange(j, at)))
            .toArray(Complex[]::new));
  }

  /**
   * By the jump in the rate between two steps, less its stiff part. Unknowns with no rate follow
   * the others, and may err more in a shorter step.
   */
  private double estimate(List<ComplexVector> found, double length) {
    ComplexVector jump = interpolated(found, 0).add(-1, rates.get(STAGES - 1));
    int size = state.size() / pencils.size();
    double error = 0;
    for (int wave = 0; wave < pencils.size(); wave++) {
      ComplexVector part = jump.range(wave * size, (wave + 1) * size);
      SparseMatrix mass = pencils.get(wave).mass();
      ComplexVector own = mass.seenIn(factors.get(0).get(wave).solve(mass.times(part)));
      error = Math.hypot(error, (judged == null ? own : judged.times(own)).norm());
    }
    return length * SCHUR.triangle().getEntry(0, 0).norm() * error;
  }

  /** The rates at the nodes; null if the iteration for them does not converge. */
  private @Nullable List<ComplexVector> stages(double length) {
    try {
      factorise(length);
    } catch (Unsolved singular) {
      return null;
    }
    ComplexVector guess =
        joined(
            IntStream.range(0, STAGES)
                .mapToObj(i -> interpolated(rates, 1 + NODES[i] * Math.min(2, length / lastStep)))
                .toList());
    Anderson anderson = new Anderson();
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      ComplexVector correction = joined(correction(split(guess), length));
      double size = length * correction.norm();
      if (!Double.isFinite(size)) {
        return null;
      }
      guess = anderson.next(guess, correction);
      if (size <= tolerance * scale(stage(split(guess), STAGES - 1, length))) {
        fewestIterations = Math.min(fewestIterations, iteration);
        if (iteration > MOST_ITERATIONS / 4 && iteration > fewestIterations + 3) {
          refreshPencils();
          factorise(length);
        }
        return split(guess);
      }
    }
    return null;
  }

  private void factorise(double length) {
    if (Math.abs(factorisedStep / length - 1) > 1e-6) {
      factors =
          IntStream.range(0, STAGES)
              .mapToObj(i -> SCHUR.triangle().getEntry(i, i).multiply(-length))
              .map(
                  weight ->
                      pencils.stream()
                          .map(p -> new SparseLu(p.mass().plus(weight, p.stiffness()), p.order()))
                          .toList())
              .toList();
      factorisedStep = length;
    }
  }

  /** A step of Newton's method. In Schur's basis for the weights, the stages follow in turn. */
  private List<ComplexVector> correction(List<ComplexVector> slopes, double length) {
    List<ComplexVector> residuals =
        IntStream.range(0, STAGES)
            .mapToObj(
                i ->
                    system.residual(
                        stage(slopes, i, length), slopes.get(i), time + NODES[i] * length))
            .toList();
    List<ComplexVector> turned =
        new ArrayList<>(
            DenseMatrices.times(residuals, DenseMatrices.adjoint(SCHUR.vectors()).transpose()));
    for (int i = STAGES - 1; i >= 0; i--) {
      List<SparseLu> own = factors.get(i);
      turned.set(
          i, turned.get(i).byParts(pencils.size(), (wave, part) -> own.get(wave).solve(part)));
      ComplexVector pushed =
          i == 0
              ? turned.get(i)
              : turned
                  .get(i)
                  .byParts(
                      pencils.size(), (wave, part) -> pencils.get(wave).stiffness().times(part));
      for (int earlier = 0; earlier < i; earlier++) {
        turned.get(earlier).add(SCHUR.triangle().getEntry(earlier, i).multiply(length), pushed);
      }
    }
    return DenseMatrices.times(turned, SCHUR.vectors().transpose());
  }

  private ComplexVector joined(List<ComplexVector> parts) {
    ComplexVector whole = new ComplexVector(STAGES * state.size());
    IntStream.range(0, STAGES).forEach(i -> whole.place(i * state.size(), parts.get(i)));
    return whole;
  }

  private List<ComplexVector> split(ComplexVector whole) {
    return IntStream.range(0, STAGES)
        .mapToObj(i -> whole.range(i * state.size(), (i + 1) * state.size()))
        .toList();
  }
}
