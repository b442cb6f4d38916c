package glm.macroscale.simulation.scenario;

import org.jspecify.annotations.Nullable;

/** A way to solve both the microscale system and the model. */
public interface Solvers {
  /** At ever finer levels, which are asked for in turn from 0; null if this one is too large. */
  @Nullable Comparison at(int level);

  /** In Python, for the model alone, from its start at the last level. */
  String program(Comparison finest);

  /** Whether the model starts from the projection, and not from the amplitudes' definitions. */
  default boolean isProjected() {
    return true;
  }
}
