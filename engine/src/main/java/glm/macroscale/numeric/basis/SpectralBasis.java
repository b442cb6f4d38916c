package glm.macroscale.numeric.basis;

import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.rewrite.simplify.Algebra;
import java.util.Arrays;
import java.util.List;

/**
 * Orthogonal functions of one variable, the smoothest first. A <em>profile</em> is a vector of
 * their weights. A coefficient of an equation is a <em>multiplier</em>: a series in functions that
 * can be found from samples, whose first is the constant 1.
 */
public interface SpectralBasis {
  /** The number of functions to take, if at least so many are wanted. */
  default int size(int wanted) {
    return wanted;
  }

  /** The most functions that can be taken. */
  default int limit() {
    return 400;
  }

  /** The integral of the first function; those of the others are zero. */
  Ball integral();

  Ball[] derivative(Ball[] profile);

  /** The values of the first functions at a point. */
  Ball[] values(Ball position, int count);

  /** Where to sample a coefficient, for a multiplier of as many terms. */
  Ball[] nodes(int count);

  /** For each term of a multiplier, the weights of the samples at the {@link #nodes} in it. */
  List<Ball[]> analysis(int count);

  /** The profile of a multiplier times each of the first functions. */
  List<Ball[]> multiples(Ball[] multiplier, int count);

  /** Points at which values determine a profile of as many functions, and stably. */
  default double[] collocation(int count) {
    return Arrays.stream(nodes(count)).mapToDouble(node -> node.re().doubleValue()).toArray();
  }

  /** The first functions as formulas, each apart from its {@link #scale}. */
  List<Quotient> formulas(Quotient variable, int count, Algebra algebra);

  /** A function divided by its formula, which is irrational for some bases. */
  default Ball scale(int function) {
    return integral().integer(1);
  }
}
