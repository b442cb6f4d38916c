package glm.macroscale.numeric.discrete;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.macroscale.numeric.basis.SpectralBasis;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One direction of the product of intervals, periods and lines on which a section is discretised.
 *
 * @param formula its value in the problem's own variables
 * @param unit the first function of its bases: 1, or on a line a Gaussian
 */
public record Coordinate(
    Kernel variable, Quotient formula, Closing closing, List<Piece> pieces, Quotient unit) {

  /** What closes a differential equation along a coordinate. */
  public enum Closing {
    /** The basis itself, by being periodic or by decaying. */
    BASIS,
    /** Conditions at the two ends, and between any pieces. */
    ENDS,
    /** Conditions between pieces, of which the last meets the first. */
    RING
  }

  /**
   * A stretch with a basis of its own.
   *
   * @param inside gives each call of {@code layers} its value here
   */
  public record Piece(
      Quotient start, Quotient end, SpectralBasis basis, UnaryOperator<Quotient> inside) {}

  public SpectralBasis basis(int piece) {
    return pieces.get(Math.max(0, piece)).basis();
  }
}
