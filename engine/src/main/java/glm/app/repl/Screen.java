package glm.app.repl;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;

/** Where results go. Each line shows at once, since the statement may go on for long. */
final class Screen extends BufferedWriter {
  private boolean written;

  Screen(OutputStream stream) {
    super(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
  }

  @Override
  public void write(String text) throws IOException {
    super.write(text);
    written |= !text.isEmpty();
    if (text.endsWith("\n")) {
      flush();
    }
  }

  /** Leaves a blank line, if anything was printed since the last prompt. */
  void makeRoomForPrompt() throws IOException {
    if (written) {
      write("\n");
    }
    written = false;
  }
}
