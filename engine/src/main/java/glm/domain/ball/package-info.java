/**
 * Real and complex numbers of any precision, each with a bound on its error. Every operation gives
 * a ball that holds the true result, so a sign that is read from one is proved.
 */
package glm.domain.ball;
