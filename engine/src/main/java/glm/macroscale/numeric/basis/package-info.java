/** The functions of one variable in which a direction of a cross-section is expanded. */
@NullMarked
package glm.macroscale.numeric.basis;

import org.jspecify.annotations.NullMarked;
