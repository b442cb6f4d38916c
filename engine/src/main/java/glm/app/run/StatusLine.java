package glm.app.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** A passing line on a terminal, which makes way for everything else that is written there. */
public final class StatusLine {
  private static final String ERASE = "\r\033[K";
  private static final String NO_WRAP = "\033[?7l";
  private static final String WRAP = "\033[?7h";

  private final OutputStream terminal;
  private boolean shown;
  private int writers;
  private boolean midLine;

  public StatusLine(OutputStream terminal) {
    this.terminal = terminal;
  }

  /** A stream that erases this line before it writes to another that may reach the terminal. */
  public OutputStream sharedWith(OutputStream stream) {
    return new OutputStream() {
      @Override
      public void write(int character) throws IOException {
        write(new byte[] {(byte) character}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int from, int length) throws IOException {
        makeWay();
        try {
          stream.write(bytes, from, length);
          stream.flush();
        } finally {
          resume(length > 0 && bytes[from + length - 1] != '\n');
        }
      }
    };
  }

  private synchronized void makeWay() {
    erase();
    writers++;
  }

  private synchronized void resume(boolean lineIsOpen) {
    writers--;
    midLine = lineIsOpen;
  }

  synchronized void show(String text) {
    if (writers == 0 && !midLine) {
      shown = send(ERASE + NO_WRAP + text + WRAP);
    }
  }

  synchronized void erase() {
    if (shown) {
      shown = !send(ERASE);
    }
  }

  private boolean send(String text) {
    try {
      terminal.write(text.getBytes(StandardCharsets.UTF_8));
      terminal.flush();
      return true;
    } catch (IOException gone) {
      return false;
    }
  }
}
