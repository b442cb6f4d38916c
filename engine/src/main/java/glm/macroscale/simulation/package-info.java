/** Solves a model beside its microscale system, and measures the one against the other. */
@NullMarked
package glm.macroscale.simulation;

import org.jspecify.annotations.NullMarked;
