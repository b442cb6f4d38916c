/** Simulation on a periodic domain, or with no space, by Fourier modes. */
@NullMarked
package glm.macroscale.simulation.periodic;

import org.jspecify.annotations.NullMarked;
