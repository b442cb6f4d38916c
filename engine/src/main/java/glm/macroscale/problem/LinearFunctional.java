package glm.macroscale.problem;

import java.util.BitSet;

/**
 * A linear form, measured over the cross-section. A boundary condition, a condition at an interface
 * and an amplitude are each a sum of these.
 */
public record LinearFunctional(Measurement where, LinearForm form) {
  /** Whether its value is uniform along a direction, whatever the fields are. */
  public boolean removes(Direction direction, Variables variables) {
    return where.removes(direction)
        || UniformFields.isUniform(form, new BitSet(), direction, variables);
  }
}
