/** Ways to carry a discretised system forward in time, which know nothing of models. */
@NullMarked
package glm.macroscale.simulation.stepping;

import org.jspecify.annotations.NullMarked;
