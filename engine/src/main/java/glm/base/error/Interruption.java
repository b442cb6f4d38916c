package glm.base.error;

/** Unwinds a computation whose thread was interrupted. */
public final class Interruption extends GlmError {
  private static final long serialVersionUID = 1;

  public Interruption() {
    super("interrupted");
  }

  /** Every loop that can run for long calls this; it costs one volatile read. */
  public static void check() {
    if (Thread.interrupted()) {
      throw new Interruption();
    }
  }
}
