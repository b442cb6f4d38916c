package glm.syntax;

/**
 * One top-level statement.
 *
 * @param prints whether it ends in {@code ;} rather than {@code $}
 * @param start offset in the source of the text after the previous statement
 * @param end offset just past the terminator
 */
public record Statement(Expr expr, boolean prints, int start, int end) {}
