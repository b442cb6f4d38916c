/**
 * Complex linear algebra in doubles: Hipparchus for dense matrices, and sparse ones, which it
 * cannot factorise.
 */
@NullMarked
package glm.macroscale.numeric.linear;

import org.jspecify.annotations.NullMarked;
