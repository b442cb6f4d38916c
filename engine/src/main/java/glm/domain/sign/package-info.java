/**
 * The signs of expressions. {@link glm.domain.sign.Assumptions} decides them for real parameters
 * and records what it must assume. The simplifier and the operator {@code sign} may assume nothing,
 * and use the smaller sets of facts beside it.
 */
package glm.domain.sign;
