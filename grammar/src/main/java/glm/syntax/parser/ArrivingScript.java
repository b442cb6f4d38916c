package glm.syntax.parser;

import glm.syntax.Source;
import glm.syntax.SourceLoader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A script that comes down a pipe. It is given out as its statements become complete. */
public final class ArrivingScript {
  private static final int BUFFER_BYTES = 1 << 16;

  private final String name;
  private final InputStream stream;
  private final byte[] buffer = new byte[BUFFER_BYTES];

  /** The text that has not been given out, after blanks for the part of its line that has. */
  private final StringBuilder waiting = new StringBuilder();

  private int linesBefore;
  private boolean ended;

  public ArrivingScript(String name, InputStream stream) {
    this.name = name;
    this.stream = stream;
  }

  /** Waits for one or more whole statements, or for the end; null once all is given out. */
  public @Nullable Source next() throws IOException {
    while (!ended) {
      waiting.append(SourceLoader.decode(name, arrived()).text());
      int whole = ended ? Draft.ENDED : Draft.wholeStatements(waiting.toString());
      ended = whole == Draft.ENDED;
      if (whole != 0) {
        return take(ended ? waiting.length() : whole);
      }
    }
    return null;
  }

  /** All that has come, once that holds a terminator and does not stop within a character. */
  private byte[] arrived() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    boolean terminated = false;
    // Only UTF-16 has zeros, and there no byte tells where a character ends.
    boolean wide = false;
    while (true) {
      int count = stream.read(buffer);
      if (count < 0) {
        ended = true;
        return bytes.toByteArray();
      }
      bytes.write(buffer, 0, count);
      for (int i = 0; i < count; i++) {
        terminated |= buffer[i] == ';' || buffer[i] == '$';
        wide |= buffer[i] == 0;
      }
      byte last = buffer[count - 1];
      if (terminated && !wide && last > 0 && last != '\r' && stream.available() == 0) {
        return bytes.toByteArray();
      }
    }
  }

  private Source take(int length) {
    String text = waiting.substring(0, length);
    Source source = new Source(name, text, linesBefore);
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      linesBefore++;
    }
    waiting.replace(0, length, " ".repeat(length - text.lastIndexOf('\n') - 1));
    return source;
  }
}
