package glm.macroscale.numeric;

import glm.domain.ball.Ball;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.numeric.discrete.Accuracy;
import glm.macroscale.numeric.discrete.Pencil;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.DenseMatrices;
import glm.macroscale.numeric.linear.Unsolved;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Takes solutions in doubles to the working precision. Only residuals are worked out with many
 * digits; each correction comes from the same factors in doubles, and gains about a dozen more.
 *
 * @param measure W
 */
record Refinement(
    Pencil pencil, UnaryOperator<Ball[]> measure, BorderedSolver solver, Accuracy accuracy) {
  private static final double DOUBLE_DIGITS = 1e-12;

  /** Solves {@code L V = M V A} and {@code W V = I}, from a solution in doubles. */
  PreciseModes invariant(Modes start) {
    List<Ball[]> identity =
        IntStream.range(0, start.profiles().size())
            .mapToObj(j -> Balls.unit(start.profiles().size(), j, accuracy.bits()))
            .toList();
    return refined(
        PreciseModes.of(start, accuracy.bits()),
        modes ->
            residuals(
                pencil, modes.profiles(), PreciseModes.product(modes.profiles(), modes.rates())),
        identity,
        goal() / DOUBLE_DIGITS);
  }

  /** Solves the cell problem about some V^0 and A_0. */
  PreciseModes forced(List<Ball[]> forcing, PreciseModes base) {
    List<Ball[]> none = forcing.stream().map(column -> Balls.zeros(forcing.size())).toList();
    return refined(
        new PreciseModes(forcing.stream().map(f -> Balls.zeros(f.length)).toList(), none),
        modes -> {
          List<Ball[]> motion =
              PreciseModes.sum(
                  PreciseModes.product(modes.profiles(), base.rates()),
                  PreciseModes.product(base.profiles(), modes.rates()));
          return PreciseModes.sum(forcing, residuals(pencil, modes.profiles(), motion));
        },
        none,
        goal());
  }

  private double goal() {
    return Math.pow(10, -accuracy.digits());
  }

  /** {@code L*profiles - M*motion}. */
  static List<Ball[]> residuals(Pencil pencil, List<Ball[]> profiles, List<Ball[]> motion) {
    return IntStream.range(0, profiles.size())
        .mapToObj(
            j ->
                Balls.minus(
                    pencil.stiffness().times(profiles.get(j)), pencil.mass().times(motion.get(j))))
        .toList();
  }

  /**
   * @param goal the error that may be left, relative to that of the start
   */
  private PreciseModes refined(
      PreciseModes start,
      Function<PreciseModes, List<Ball[]>> residuals,
      List<Ball[]> measured,
      double goal) {
    PreciseModes modes = start;
    double first = Double.NaN;
    for (double last = Double.NaN; ; ) {
      List<Ball[]> profiles = modes.profiles();
      List<Ball[]> errors =
          IntStream.range(0, profiles.size())
              .mapToObj(j -> Balls.minus(measure.apply(profiles.get(j)), measured.get(j)))
              .toList();
      Modes change =
          solver.cancelling(
              residuals.apply(modes).stream().map(Balls::rough).toList(),
              PreciseModes.rough(errors));
      double size = size(change);
      if (!Double.isFinite(size)) {
        throw new Unsolved(Unsolved.Reason.DIVERGED);
      }
      modes = modes.plus(PreciseModes.of(change, accuracy.bits()));
      first = Double.isNaN(first) ? size : first;
      if (size == 0 || size / first * Math.max(size / last, DOUBLE_DIGITS / 100) < goal) {
        return modes;
      }
      if (size > last / 2) {
        if (size > goal() * size(modes.rough())) {
          throw new Unsolved(Unsolved.Reason.DIVERGED);
        }
        return modes;
      }
      last = size;
    }
  }

  /** In the units of the profiles. Squares would underflow at a few hundred digits. */
  private double size(Modes modes) {
    double rate = pencil.stiffness().rough().norm() / pencil.mass().rough().norm();
    return modes.profiles().stream().mapToDouble(ComplexVector::largest).sum()
        + DenseMatrices.norm(modes.rates()) / (rate > 0 ? rate : 1);
  }
}
