package glm.eval;

import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.error.Unwinding;
import glm.base.switches.Switch;
import glm.output.print.Output;
import glm.syntax.Expr;
import glm.syntax.Place;
import glm.syntax.Source;
import glm.syntax.SourceLoader;
import glm.syntax.Statement;
import glm.syntax.SyntaxError;
import glm.syntax.TexPaper;
import glm.syntax.parser.ArrivingScript;
import glm.syntax.parser.Notation;
import glm.syntax.parser.ReaderHost;
import glm.syntax.parser.StatementReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads scripts and runs them statement by statement, following {@code in}. */
public final class Scripts implements ReaderHost {
  /** Thrown by {@code bye}. */
  public static final class Quit extends RuntimeException {
    private static final long serialVersionUID = 1;

    Quit() {
      super(null, null, false, false);
    }
  }

  /** Follows the statements of one text, but not those of the files that it reads. */
  public interface Listener {
    default void begins(Statement statement) {}

    void succeeded(Statement statement, Value value);

    /** A statement has failed, or could not be read, and the text goes on. */
    default void failed() {}
  }

  private final Interpreter engine;
  private final Notation notation = new Notation();
  private final ScriptFiles files;
  private boolean keepsGoing;

  /** A warning can be an error, which must not leave the reader in the middle of a statement. */
  private final Map<Place, String> pendingWarnings = new LinkedHashMap<>();

  Scripts(Interpreter engine, ScriptFiles files) {
    this.engine = engine;
    this.files = files;
  }

  ScriptFiles files() {
    return files;
  }

  /** Whether an error is reported and the next statement run, as under {@code on errcont}. */
  public void setKeepsGoing(boolean keepsGoing) {
    this.keepsGoing = keepsGoing;
  }

  /** Runs a file as {@code in "name"$} does; of a {@code .tex} file, its code. */
  public void runFile(String name) {
    include(name, TexPaper.isNamedAsOne(name), Place.NOWHERE);
  }

  /** Runs the standard input, each statement as it arrives. */
  public void runStandardInput() {
    // The shell may have joined it to a file.
    List<Path> origin = List.of(Path.of("/dev/stdin"));
    files.guard(origin);
    try {
      runAsItArrives("<stdin>", System.in);
    } catch (IOException failure) {
      throw new GlmError("cannot read standard input: " + failure.getMessage());
    } finally {
      files.release(origin);
    }
  }

  void include(String name, boolean latex, Place from) {
    engine.output().keepFileCurrent();
    Path file = files.toRead(name);
    if (!Files.isReadable(file) || Files.isDirectory(file)) {
      throw ScriptFiles.cannotRead(name, file);
    }
    files.enter(file, name);
    try {
      if (latex) {
        runPaper(file, SourceLoader.read(file, name));
      } else if (Files.isRegularFile(file)) {
        run(SourceLoader.read(file, name));
      } else {
        try (InputStream pipe = new FileInputStream(file.toFile())) {
          runAsItArrives(name, pipe);
        }
      }
    } catch (IOException failure) {
      throw new GlmError("cannot read " + name + ": " + failure.getMessage());
    } catch (Unwinding error) {
      throw from == Place.NOWHERE ? error : error.within("in the file read from " + from);
    } finally {
      files.leave();
    }
  }

  private void runAsItArrives(String name, InputStream stream) throws IOException {
    ArrivingScript script = new ArrivingScript(name, stream);
    for (Source source = script.next(); source != null; source = script.next()) {
      run(source);
      engine.output().flush();
    }
  }

  private void runPaper(Path file, Source source) {
    TexPaper paper;
    try {
      paper = TexPaper.read(file, source);
    } catch (SyntaxError error) {
      throw new GlmError(error.place(), String.valueOf(error.getMessage()));
    }
    for (Map.Entry<Place, String> warning : paper.warnings().entrySet()) {
      engine.warn(warning.getKey(), warning.getValue());
    }
    List<Path> parts = new ArrayList<>();
    for (TexPaper.Passage passage : paper.passages()) {
      parts.add(passage.file());
    }
    files.guard(parts);
    try {
      for (TexPaper.Passage passage : paper.passages()) {
        run(passage.source());
      }
    } finally {
      files.release(parts);
    }
  }

  public void run(Source source) {
    run(source, null);
  }

  public void run(Source source, @Nullable Listener listener) {
    StatementReader reader = new StatementReader(source, this);
    int end = 0;
    while (true) {
      try {
        Statement statement = next(reader);
        showEmptyStatements(source.text(), end);
        if (statement == null) {
          noteClosingTerminator(source.text(), end);
          return;
        }
        end = statement.end();
        if (listener != null) {
          listener.begins(statement);
        }
        Value value = run(statement, source);
        if (listener != null) {
          listener.succeeded(statement, value);
        }
      } catch (Output.Closed | Interpreter.OutOfMemory stop) {
        throw stop;
      } catch (GlmError error) {
        if (!keepsGoing && !engine.simplifier().isOn(Switch.ERRCONT)) {
          throw error;
        }
        engine.console().error(error);
        if (listener != null) {
          listener.failed();
        }
      }
    }
  }

  /** The reader skips a semicolon that follows a terminator, but LaTeX shows an empty formula. */
  private void showEmptyStatements(String text, int from) {
    for (int at = from; at < text.length() && engine.simplifier().isOn(Switch.LATEX); at++) {
      char next = text.charAt(at);
      if (next == ';') {
        engine.printer().emptyStatement();
      } else if (next != '$' && !Character.isWhitespace(next)) {
        return;
      }
    }
  }

  /** Notes the terminator of the {@code end} that stopped a file, if there was one. */
  private void noteClosingTerminator(String text, int from) {
    boolean ended = false;
    for (int at = from; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next == '%') {
        at = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
      } else if (next == ';' || next == '$') {
        engine.terminatorRead(next == ';');
        if (ended) {
          echo(text, from, at + 1);
          return;
        }
      } else {
        ended |= !Character.isWhitespace(next);
      }
    }
  }

  private void echo(String text, int start, int end) {
    if (engine.simplifier().isOn(Switch.ECHO)) {
      engine.output().separate();
      engine.output().line(text.substring(start, end).strip());
    }
  }

  private @Nullable Statement next(StatementReader reader) {
    try {
      return reader.next();
    } catch (SyntaxError error) {
      throw new GlmError(error.place(), String.valueOf(error.getMessage()));
    } finally {
      Map<Place, String> warnings = new LinkedHashMap<>(pendingWarnings);
      pendingWarnings.clear();
      for (Map.Entry<Place, String> warning : warnings.entrySet()) {
        engine.warn(warning.getKey(), warning.getValue());
      }
    }
  }

  /**
   * As in Reduce, {@code in "file";} shows each statement that it reads, and {@code $} does not.
   */
  private Value run(Statement statement, Source source) {
    echo(source.text(), statement.start(), statement.end());
    if (statement.expr() instanceof Expr.Command command && command.word().startsWith("in")) {
      boolean before = engine.simplifier().isOn(Switch.ECHO);
      engine.simplifier().setSwitch(Switch.ECHO, statement.prints() && files.isReading());
      try {
        return engine.execute(statement);
      } finally {
        engine.simplifier().setSwitch(Switch.ECHO, before);
      }
    }
    return engine.execute(statement);
  }

  @Override
  public boolean foldsCase() {
    return engine.simplifier().isOn(Switch.LOWER) || engine.simplifier().isOn(Switch.RAISE);
  }

  @Override
  public Notation notation() {
    return notation;
  }

  @Override
  public void warn(Place place, String message) {
    pendingWarnings.put(place, message);
  }
}
