/** Polynomials in one variable over the exact field, and their partial fractions. */
package glm.domain.univariate;
