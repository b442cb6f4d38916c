package glm.app.run;

import glm.base.error.GlmError;
import glm.eval.Console;
import glm.output.print.Output;
import glm.syntax.Place;
import java.io.PrintStream;
import java.nio.file.Path;

/** Writes diagnostics to a stream, each after whatever the script has printed so far. */
public final class StreamConsole implements Console {
  private final Output output;
  private final PrintStream stream;
  private final boolean strict;
  private boolean failed;

  /** With {@code strict}, a warning is an error. */
  public StreamConsole(Output output, PrintStream stream, boolean strict) {
    this.output = output;
    this.stream = stream;
    this.strict = strict;
  }

  /** Whether any error has been reported. */
  public boolean failed() {
    return failed;
  }

  @Override
  public void warning(Place place, String message) {
    if (strict) {
      throw new GlmError(place, message);
    }
    output.flush();
    print(Reports.of(place, "warning", message));
  }

  @Override
  public void note(String message) {
    output.flush();
    print(message + "\n");
  }

  @Override
  public void picture(Path file) {
    note("glm: wrote the picture " + file);
  }

  @Override
  public void error(GlmError error) {
    failed = true;
    try {
      output.flush();
    } catch (GlmError unwritable) {
      // The error at hand matters more, and is often this very one.
      error = error instanceof Output.Closed ? unwritable : error;
    }
    print(Reports.of(error));
  }

  private void print(String text) {
    stream.print(text);
    stream.flush();
  }
}
