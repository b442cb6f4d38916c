package glm.rewrite.simplify;

/** What the rules for powers may rely on about a value, whatever real values its names take. */
public enum Sign {
  POSITIVE,
  NEGATIVE,
  /** It holds {@code i}, or a constant that is not proved to be real. */
  COMPLEX,
  UNKNOWN
}
