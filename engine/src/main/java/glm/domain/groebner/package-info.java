/**
 * Groebner bases over the field of the parameters, in any order of monomials. {@link
 * glm.domain.groebner.Ideal} is the way in.
 */
package glm.domain.groebner;
