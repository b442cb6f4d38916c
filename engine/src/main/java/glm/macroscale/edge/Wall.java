package glm.macroscale.edge;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;

/**
 * The end of a half space.
 *
 * @param variable of space, or the index of a lattice
 * @param side 1 if the domain lies above the position, and -1 if below
 */
public record Wall(Kernel variable, int side, Quotient position) {}
