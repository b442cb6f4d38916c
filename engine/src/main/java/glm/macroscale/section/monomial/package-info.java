/** What Gaussian directions and regions share: polynomials in a few variables. */
@NullMarked
package glm.macroscale.section.monomial;

import org.jspecify.annotations.NullMarked;
