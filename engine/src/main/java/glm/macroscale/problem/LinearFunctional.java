package glm.macroscale.problem;

/**
 * A linear form, measured over the cross-section. A boundary condition, a condition at an interface
 * and an amplitude are each a sum of these.
 */
public record LinearFunctional(Measurement where, LinearForm form) {}
