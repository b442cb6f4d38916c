package glm.base.error;

/** Unwinds a computation whose thread was interrupted. Only the run's supervisor stops it. */
public final class Interruption extends Unwinding {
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
