package glm.app.repl;

import glm.app.dialogue.Editing;
import glm.base.error.GlmError;
import java.io.IOError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.keymap.KeyMap;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReader.Option;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.Widget;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Reads whole statements from the terminal, with JLine. */
final class LineEditor implements InputSource {
  /** JLine logs with stack traces. A logger that nothing refers to would forget its level. */
  private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

  private static final int LONGEST_HIGHLIGHTED = 20_000;
  private static final int INPUTS_REMEMBERED = 5000;
  private static final int MILLIS_BETWEEN_PASTED_KEYS = 5;

  private final Editing editing;
  private final Terminal terminal;
  private final LineReaderImpl reader;

  /** Opens the terminal. Ctrl-C runs an action, except while text is being typed. */
  LineEditor(Editing editing, Runnable onInterrupt) throws IOException {
    JLINE_LOG.setLevel(Level.OFF);
    this.editing = editing;
    terminal =
        TerminalBuilder.builder()
            .dumb(true)
            .graphemeCluster(false)
            .encoding(StandardCharsets.UTF_8)
            .build();
    terminal.handle(Terminal.Signal.INT, signal -> onInterrupt.run());
    reader =
        (LineReaderImpl)
            LineReaderBuilder.builder()
                .terminal(terminal)
                .appName("glm")
                .parser(new StatementEnds())
                .completer((editor, line, candidates) -> complete(line, candidates))
                .highlighter(new Colours())
                .option(Option.DISABLE_EVENT_EXPANSION, true)
                .option(Option.DISABLE_HIGHLIGHTER, System.getenv("NO_COLOR") != null)
                .option(Option.HISTORY_IGNORE_SPACE, false)
                .option(Option.CASE_INSENSITIVE, true)
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P. ")
                .variable(LineReader.BLINK_MATCHING_PAREN, 0)
                .variable(LineReader.FEATURES_MAX_BUFFER_SIZE, LONGEST_HIGHLIGHTED)
                .variable(LineReader.HISTORY_SIZE, INPUTS_REMEMBERED)
                .build();
    Objects.requireNonNull(reader.getKeyMaps().get(LineReader.MAIN))
        .bind((Widget) this::tab, KeyMap.ctrl('I'));
    keepHistory();
  }

  @Override
  public int columns() {
    return terminal.getColumns();
  }

  @Override
  public @Nullable String read(String prompt) {
    while (true) {
      try {
        return reader.readLine(prompt);
      } catch (UserInterruptException cancelled) {
        // Ctrl-C drops what was typed.
      } catch (EndOfFileException | IOError end) {
        return null;
      }
    }
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }

  /** A tab that indents, or that is part of pasted text, completes nothing. */
  private boolean tab() {
    String before = reader.getBuffer().upToCursor();
    boolean indents = before.substring(before.lastIndexOf('\n') + 1).isBlank();
    if (indents || reader.peekCharacter(MILLIS_BETWEEN_PASTED_KEYS) >= 0) {
      reader.getBuffer().write("  ");
    } else {
      reader.callWidget(LineReader.COMPLETE_WORD);
    }
    return true;
  }

  private void complete(ParsedLine line, List<Candidate> candidates) {
    for (String word : editing.complete(line.line().substring(0, line.cursor())).candidates()) {
      String shown = word.substring(word.lastIndexOf('/', word.length() - 2) + 1);
      candidates.add(new Candidate(word, shown, null, null, null, null, false));
    }
  }

  private void keepHistory() {
    try {
      reader.setVariable(LineReader.HISTORY_FILE, HistoryFile.readable());
    } catch (IOException | InvalidPathException | GlmError unwritable) {
      terminal.writer().println("glm: cannot keep the history: " + unwritable.getMessage());
    }
  }
}
