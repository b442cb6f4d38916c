package glm.macroscale.problem;

import glm.algebra.term.Quotient;

/**
 * One number measured from the fields over a cross-section. A boundary condition, a condition at an
 * interface and an amplitude are each a sum of probes.
 *
 * @param position the coordinate for {@link Kind#AT}, or the layer's number for {@link Kind#JUMP}
 */
public record LinearFunctional(Kind kind, Quotient position, LinearForm form) {
  /** Where the form is taken. */
  public enum Kind {
    /** As it is: the fields are finitely many numbers. */
    PLAIN,
    MEAN,
    AT,
    /** Its value at the start of the next layer, less that at the end of this one. */
    JUMP
  }
}
