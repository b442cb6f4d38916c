/**
 * The one discretisation of a cross-section: a tau method on a product of bases, at any precision.
 */
@NullMarked
package glm.macroscale.numeric.discrete;

import org.jspecify.annotations.NullMarked;
