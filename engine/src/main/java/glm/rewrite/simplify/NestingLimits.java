package glm.rewrite.simplify;

import glm.base.error.GlmError;
import glm.base.error.Interruption;

/** Counts how deeply procedures, rules and stored values nest, and refuses a runaway. */
public final class NestingLimits {
  public static final int DEFAULT_DEPTH = 20_000;

  /** Thrown past the limit; the calls that it unwinds through tell what was recursing. */
  public static final class TooDeep extends GlmError {
    private static final long serialVersionUID = 1;

    private final int limit;
    private String culprit = "";

    TooDeep(int limit) {
      super("too deep");
      this.limit = limit;
    }

    /** Names the procedure that recurses, unless one is named already. */
    public void blame(String procedure) {
      culprit = culprit.isEmpty() ? procedure : culprit;
    }

    @Override
    public String getMessage() {
      return (culprit.isEmpty() ? "rules and procedures nest" : culprit + " calls itself")
          + ", probably without end: the depth is over "
          + limit
          + " (--max-depth raises the limit)";
    }
  }

  private int deepest = DEFAULT_DEPTH;
  private int depth;

  public void setDeepest(int deepest) {
    this.deepest = deepest;
  }

  /** Pair it with {@link #leave} in a {@code finally}. */
  public void enter() {
    Interruption.check();
    if (depth >= deepest) {
      throw new TooDeep(deepest);
    }
    depth++;
  }

  public int depth() {
    return depth;
  }

  public void leave() {
    depth--;
  }
}
