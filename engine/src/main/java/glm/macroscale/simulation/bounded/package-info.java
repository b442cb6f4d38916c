/** Simulation between two walls, where the model takes the conditions of {@code edge}. */
@NullMarked
package glm.macroscale.simulation.bounded;

import org.jspecify.annotations.NullMarked;
