package glm.app.repl;

import glm.app.dialogue.Editing;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads a standard input that is no terminal, and echoes it so that the output is a transcript. */
final class PipedInputs implements InputSource {
  private final BufferedReader lines =
      new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
  private final Writer echo;

  PipedInputs(Writer echo) {
    this.echo = echo;
  }

  @Override
  public @Nullable String read(String prompt) throws IOException {
    echo.append(prompt).flush();
    String text = lines.readLine();
    while (text != null && !Editing.isComplete(text)) {
      String more = lines.readLine();
      if (more == null) {
        break;
      }
      text += "\n" + more;
    }
    echo.append(text == null ? "\n" : text + "\n").flush();
    return text;
  }

  @Override
  public int columns() {
    return 0;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
