/**
 * What every way of simulating shares: what is asked, its data on grids, and the form of the
 * answer.
 */
@NullMarked
package glm.macroscale.simulation.scenario;

import org.jspecify.annotations.NullMarked;
