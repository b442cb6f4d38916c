/**
 * The exact field of expressions. {@link glm.domain.field.ExactField} is its arithmetic, and {@link
 * glm.domain.field.Relations} that of a computation which keeps its own denominators. Both ask the
 * one {@link glm.domain.field.ZeroTest}, which proves its answer or says that it cannot.
 */
package glm.domain.field;
