package glm.output.print;

import glm.base.error.GlmError;
import glm.base.file.WholeFile;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

    /** Whether another thread may flush it: a pipe could keep that thread waiting. */
    boolean onDisk;

    /** A failure that such a thread met, for the engine's thread to report. */
    volatile @Nullable IOException failure;

    Channel(Writer writer, @Nullable Path file) {
      this.writer = writer;
      this.file = file;
    }
  }

  private final Channel terminal;
  private final List<Channel> files = new ArrayList<>();
  private volatile Channel current;

  public Output(Writer terminal) {
    this.terminal = new Channel(terminal, null);
    current = this.terminal;
  }

  /**
   * Sends output to a file, which is emptied first unless it is still open. It takes the terminal's
   * line length.
   */
  public void redirect(Path file) {
    Channel channel = channelOf(file);
    if (channel == null) {
      try {
        channel = new Channel(Files.newBufferedWriter(file, StandardCharsets.UTF_8), file);
      } catch (IOException failure) {
        throw cannotWrite(file, failure);
      }
      channel.onDisk = Files.isRegularFile(file);
      files.add(channel);
    }
    channel.lineLength = terminal.lineLength;
    select(channel);
  }

  private @Nullable Channel channelOf(Path file) {
    for (Channel channel : files) {
      if (channel.file != null && WholeFile.isSame(channel.file, file)) {
        return channel;
      }
    }
    return null;
  }

  /** Whether {@code out} has opened a file, under any name, and it has not been shut. */
  public boolean isOpen(Path file) {
    return channelOf(file) != null;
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
    Channel channel = channelOf(file);
    if (channel == null) {
      throw new GlmError("cannot shut " + file + ": it is not open");
    }
    shut(channel);
  }

  private void shut(Channel channel) {
    files.remove(channel);
    if (channel == current) {
      current = terminal;
    }
    try {
      synchronized (channel) {
        channel.onDisk = false;
        channel.writer.close();
      }
      throwEarlierFailure(channel);
    } catch (IOException failure) {
      throw cannotWrite(channel.file, failure);
    }
  }

  /** Passes on what has been printed to a file, so that it outlives a kill. For any thread. */
  public void keepFileCurrent() {
    Channel channel = current;
    synchronized (channel) {
      try {
        if (channel.onDisk) {
          channel.writer.flush();
        }
      } catch (IOException failure) {
        channel.onDisk = false;
        channel.failure = failure;
      }
    }
  }

  private static void throwEarlierFailure(Channel channel) throws IOException {
    IOException failure = channel.failure;
    if (failure != null) {
      throw failure;
    }
  }

  public void flush() {
    flush(current);
  }

  private static void flush(Channel channel) {
    try {
      throwEarlierFailure(channel);
      channel.writer.flush();
    } catch (IOException failure) {
      throw cannotWrite(channel.file, failure);
    }
  }

  /** Shuts every file, and flushes the terminal but leaves it open. */
  public void close() {
    GlmError first = null;
    for (Channel channel : new ArrayList<>(files)) {
      try {
        shut(channel);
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
      throwEarlierFailure(current);
      current.writer.write(text);
    } catch (IOException failure) {
      throw cannotWrite(current.file, failure);
    }
    int lastBreak = text.lastIndexOf('\n');
    current.column = lastBreak < 0 ? current.column + text.length() : text.length() - lastBreak - 1;
    current.used = true;
  }

  /** Writes some text, and ends the line. */
  void finishLine(char[] text) {
    try {
      current.writer.write(text);
    } catch (IOException failure) {
      throw cannotWrite(current.file, failure);
    }
    newline();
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
    return file == null ? new Closed() : WholeFile.cannotWrite(file, failure);
  }
}
