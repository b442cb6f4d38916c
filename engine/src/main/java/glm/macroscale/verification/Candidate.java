package glm.macroscale.verification;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import java.util.List;

/**
 * A model as expressions, which is all that its check sees of a derivation.
 *
 * @param definitions of the amplitudes, in terms of the fields
 * @param fields each field in terms of the amplitudes
 * @param timeOrder which time derivative of each amplitude the rates give
 * @param weight the greatest weight of a term that must cancel
 */
public record Candidate(
    List<Kernel> amplitudes,
    List<Quotient> definitions,
    List<Quotient> fields,
    int timeOrder,
    List<Quotient> rates,
    int weight) {}
