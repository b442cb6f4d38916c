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

  /** The adjoint equations, if the coefficients are constant. */
  ModeEquations transposed() {
    return new ModeEquations(
        size,
        terms.stream()
            .map(
                term ->
                    new Term(
                        term.unknown(),
                        term.equation(),
                        term.order(),
                        term.function(),
                        term.order() % 2 == 0 ? term.weight() : term.weight().negate()))
            .toList());
  }
}
