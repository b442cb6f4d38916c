/**
 * Enclosures of the special functions, from series whose tails are bounded. Cancellation only
 * widens a ball, and the caller then asks again with more bits. Formulas are those of the NIST
 * Digital Library of Mathematical Functions (DLMF).
 */
package glm.domain.special;
