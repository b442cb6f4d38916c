package glm.macroscale.section;

import glm.algebra.term.Kernel;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.Measurement;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The functions along one direction of a cross-section, or along a few that belong together. They
 * are numbered as they are met, smoother ones first, and a {@link Column} weighs them. The first
 * are the constant 1 in each piece.
 */
public interface Basis {
  List<Direction> directions();

  /** The number of layers, or 1. */
  default int pieces() {
    return 1;
  }

  /** A factor of a coefficient, inside one piece; null if it is no sum of these functions. */
  @Nullable Column of(Kernel kernel, int piece);

  /** As {@link #of}, for a factor of a profile's formula, which need not be a valid coefficient. */
  default @Nullable Column ofFormula(Kernel kernel, int piece) {
    return of(kernel, piece);
  }

  /** What a coefficient must be, to follow "is no" in a message. */
  String coefficients();

  Column times(int first, int second);

  /** The function whose product with another is 1 in their piece; null if there is none. */
  default @Nullable Integer reciprocal(int function) {
    return function < pieces() ? function : null;
  }

  /** Inside the pieces, so with no delta function. */
  Column derivative(int function, Direction direction);

  /** The mean over these directions, or another measurement along one of them. */
  Column measure(int function, Measurement where);

  /** As an expression in the variables. The weights may hold those of other directions. */
  Scalar expression(Column weights);

  /**
   * The functions to try for a solution whose residual has some others.
   *
   * @param attempt how many smaller sets have failed
   */
  Set<Integer> near(Set<Integer> functions, int attempt);

  /** The functions among which to look for slow modes: a set that grows with the level, from 0. */
  Set<Integer> smoothest(int level);

  /** A function and those that a derivative turns it into and back, as for a sine and cosine. */
  default List<Integer> companions(int function) {
    return List.of(function);
  }

  /** Some companions, and whatever else a solution that has them must have. */
  default Set<Integer> fedBy(Set<Integer> companions) {
    return companions;
  }

  /** The functions in solutions of the unforced equations along this direction, if not near. */
  default Set<Integer> unforced(Supplier<ModeEquations> equations) {
    return Set.of();
  }

  /**
   * Takes this direction's terms from an equation, and bounds the decay of its modes.
   *
   * @return false if no known bound applies
   */
  boolean bound(Diffusion diffusion);

  /** Why a cell problem has no solution among these functions, and what would have one. */
  String noSolution();

  /**
   * Refuses boundary conditions that are too few; after a failure, also those that are too many.
   */
  default void checkConditions(boolean failed) {}
}
