package glm.output.print;

import glm.base.error.GlmError;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where printing goes: the terminal, or one of the files opened by {@code out}. */
public final class Output {
  private static final int DEFAULT_LINE_LENGTH = 80;

  /** The terminal takes no more output, as when the reader of a pipe has gone. */
  public static final class Closed extends GlmError {
    private static final long serialVersionUID = 1;

    Closed() {
      super("the output is closed");
    }
  }

  private static final class Channel {
    final Writer writer;
    final @Nullable Path file;
    int lineLength = DEFAULT_LINE_LENGTH;
    int column;
    boolean used;

    Channel(Writer writer, @Nullable Path file) {
      this.writer = writer;
      this.file = file;
    }
  }

  private final Channel terminal;
  private final Map<Path, Channel> files = new LinkedHashMap<>();
  private Channel current;

  public Output(Writer terminal) {
    this.terminal = new Channel(terminal, null);
    current = this.terminal;
  }

  /**
   * Sends output to a file, which is emptied first unless it is still open. It takes the terminal's
   * line length.
   */
  public void redirect(Path file) {
    Path key = file.toAbsolutePath().normalize();
    Channel channel = files.get(key);
    if (channel == null) {
      try {
        channel = new Channel(Files.newBufferedWriter(file, StandardCharsets.UTF_8), file);
      } catch (IOException failure) {
        throw cannotWrite(file, failure);
      }
      files.put(key, channel);
    }
    channel.lineLength = terminal.lineLength;
    select(channel);
  }

  /** Writes a whole file at once. */
  public static void save(Path file, String text) {
    try {
      Files.writeString(file, text, StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw cannotWrite(file, failure);
    }
  }

  public void toTerminal() {
    select(terminal);
  }

  private void select(Channel channel) {
    Channel previous = current;
    current = channel;
    flush(previous);
  }

  /** Closes a file; if output was going there, it returns to the terminal. */
  public void shut(Path file) {
    Channel channel = files.remove(file.toAbsolutePath().normalize());
    if (channel == null) {
      throw new GlmError("cannot shut " + file + ": it is not open");
    }
    if (channel == current) {
      current = terminal;
    }
    try {
      channel.writer.close();
    } catch (IOException failure) {
      throw cannotWrite(file, failure);
    }
  }

  public void flush() {
    flush(current);
  }

  private static void flush(Channel channel) {
    try {
      channel.writer.flush();
    } catch (IOException failure) {
      throw cannotWrite(channel.file, failure);
    }
  }

  /** Shuts every file, and flushes the terminal but leaves it open. */
  public void close() {
    GlmError first = null;
    for (Path file : new ArrayList<>(files.keySet())) {
      try {
        shut(file);
      } catch (GlmError failure) {
        first = first == null ? failure : first;
      }
    }
    if (first != null) {
      throw first;
    }
    flush();
  }

  /** The file that output now goes to, or null for the terminal. */
  public @Nullable Path file() {
    return current.file;
  }

  public int lineLength() {
    return current.lineLength;
  }

  public void setLineLength(int length) {
    if (length < 1) {
      throw new GlmError(length + " is not a valid line length");
    }
    current.lineLength = length;
  }

  /** How many characters the unfinished line holds. */
  public int column() {
    return current.column;
  }

  /** Writes a whole line of plain text. */
  public void line(String text) {
    finishLine();
    text(text);
    newline();
  }

  /** Writes text as it is, without ending the line. */
  public void text(String text) {
    try {
      current.writer.write(text);
    } catch (IOException failure) {
      throw cannotWrite(current.file, failure);
    }
    int lastBreak = text.lastIndexOf('\n');
    current.column = lastBreak < 0 ? current.column + text.length() : text.length() - lastBreak - 1;
    current.used = true;
  }

  public void newline() {
    text("\n");
  }

  /** Ends the line if anything is on it. */
  public void finishLine() {
    if (current.column > 0) {
      newline();
    }
  }

  /** The line break that sets a result apart; the terminal's output does not begin with one. */
  public void separate() {
    if (current.used || current != terminal) {
      newline();
    }
  }

  private static GlmError cannotWrite(@Nullable Path file, IOException failure) {
    return file == null ? new Closed() : new GlmError("cannot write " + file + ": " + why(failure));
  }

  private static String why(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
  }
}
