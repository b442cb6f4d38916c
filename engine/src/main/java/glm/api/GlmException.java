package glm.api;

import glm.app.run.Reports;
import glm.app.run.Supervisor;
import glm.base.error.GlmError;
import glm.syntax.Place;

/** An error in the statements that an engine ran, or their interruption. The engine is unharmed. */
public final class GlmException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;
  private final int line;
  private final int column;
  private final boolean interrupted;
  private final String output;

  GlmException(GlmError error, String output) {
    super(Reports.of(error).stripTrailing());
    Place place = error.place();
    this.reason = error.cause();
    this.line = place == null ? 0 : place.line();
    this.column = place == null ? 0 : place.column();
    this.interrupted = error instanceof Supervisor.Stopped;
    this.output = output;
  }

  /** What went wrong. The message adds the place, the source line and the calls in force. */
  public String reason() {
    return reason;
  }

  /** The line at fault, from 1, in the text or file that the message names; 0 if there is none. */
  public int line() {
    return line;
  }

  /** The column at fault, from 1; 0 if there is none. */
  public int column() {
    return column;
  }

  /** Whether the statements were stopped from outside, and not by a fault of their own. */
  public boolean wasInterrupted() {
    return interrupted;
  }

  /** What {@link Engine#run} had printed before the error. */
  public String output() {
    return output;
  }
}
