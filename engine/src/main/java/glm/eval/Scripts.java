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
import glm.syntax.parser.Notation;
import glm.syntax.parser.ReaderHost;
import glm.syntax.parser.StatementReader;
import java.io.IOException;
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
  private final List<Path> open = new ArrayList<>();
  private boolean keepsGoing;

  /** A warning can be an error, which must not leave the reader in the middle of a statement. */
  private final Map<Place, String> pendingWarnings = new LinkedHashMap<>();

  Scripts(Interpreter engine) {
    this.engine = engine;
  }

  /** Whether an error is reported and the next statement run, as under {@code on errcont}. */
  public void setKeepsGoing(boolean keepsGoing) {
    this.keepsGoing = keepsGoing;
  }

  /** Runs a file as {@code in "name"$} does; of a {@code .tex} file, its reduce environments. */
  public void runFile(String name) {
    include(name, name.endsWith(".tex"), Place.NOWHERE);
  }

  void include(String name, boolean latex, Place from) {
    Path file = locate(name);
    Source source;
    try {
      file = file.toRealPath();
      source = SourceLoader.read(file, name);
    } catch (IOException failure) {
      throw cannotRead(name, file);
    }
    if (open.contains(file)) {
      StringBuilder chain = new StringBuilder();
      for (Path each : open.subList(open.indexOf(file), open.size())) {
        chain.append(each.getFileName()).append(" reads ");
      }
      throw new GlmError(name + " is already being read: " + chain + file.getFileName());
    }
    open.add(file);
    try {
      run(latex ? SourceLoader.reduceEnvironments(source) : source);
    } catch (Unwinding error) {
      throw from == Place.NOWHERE ? error : error.within("in the file read from " + from);
    } finally {
      open.remove(open.size() - 1);
    }
  }

  /** A name is looked for in the working folder, as in Reduce, and then beside the script. */
  private Path locate(String name) {
    Path file = engine.file(name);
    Path beside = open.isEmpty() ? file : open.get(open.size() - 1).resolveSibling(name);
    return Files.exists(file) || !Files.exists(beside) ? file : beside;
  }

  private GlmError cannotRead(String name, Path file) {
    if (Files.exists(file)) {
      return new GlmError(
          "cannot read "
              + name
              + ": "
              + (Files.isDirectory(file) ? "it is a folder" : "permission denied"));
    }
    Path folder = file.toAbsolutePath().normalize().getParent();
    return new GlmError("cannot read " + name + ": there is no such file in " + folder);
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
          return;
        }
      } else {
        ended |= !Character.isWhitespace(next);
      }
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
    if (engine.simplifier().isOn(Switch.ECHO)) {
      engine.output().separate();
      engine.output().line(source.text().substring(statement.start(), statement.end()).strip());
    }
    if (statement.expr() instanceof Expr.Command command && command.word().startsWith("in")) {
      boolean before = engine.simplifier().isOn(Switch.ECHO);
      engine.simplifier().setSwitch(Switch.ECHO, statement.prints() && !open.isEmpty());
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
