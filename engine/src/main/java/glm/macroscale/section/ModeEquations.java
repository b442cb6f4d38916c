package glm.macroscale.section;

import glm.macroscale.exact.Scalar;
import java.util.List;

/**
 * The equations of a slow mode as ODEs along one direction, for one harmonic along the others.
 *
 * @param size the number of equations, and of unknowns
 */
public record ModeEquations(int size, List<Term> terms) {
  /** A multiple of one of the direction's functions times a derivative of an unknown. */
  public record Term(int equation, int unknown, int order, int function, Scalar weight) {}
}
