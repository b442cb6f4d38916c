package glm.domain.function;

/** A closed stretch of an axis across which a function jumps. Its ends are the branch points. */
public record Cut(Kind kind, double from, double to) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Where a cut lies. */
  public enum Kind {
    /** On the real axis, where the function is then not real. */
    REAL_AXIS,
    /** On the real axis, where the function is given a real value that is neither side's. */
    REAL_AXIS_MEAN,
    IMAGINARY_AXIS
  }

  static Cut below(double end) {
    return new Cut(Kind.REAL_AXIS, -INFINITY, end);
  }

  static Cut realBelowZero() {
    return new Cut(Kind.REAL_AXIS_MEAN, -INFINITY, 0);
  }

  static Cut above(double end) {
    return new Cut(Kind.REAL_AXIS, end, INFINITY);
  }

  /** From -1 to 1, or from -i to i. */
  static Cut[] inner(Kind kind) {
    return new Cut[] {new Cut(kind, -1, 1)};
  }

  /** Outwards from -1 and 1, or from -i and i. */
  static Cut[] outer(Kind kind) {
    return new Cut[] {new Cut(kind, -INFINITY, -1), new Cut(kind, 1, INFINITY)};
  }
}
