/**
 * The table of mathematical functions. A family is an enum of {@link
 * glm.domain.function.MathFunction}s, and its file holds all that glm knows of them. The rows are
 * read at every start, so they hold no lambdas.
 */
package glm.domain.function;
