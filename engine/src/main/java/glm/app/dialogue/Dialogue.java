package glm.app.dialogue;

import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Nothing;
import glm.app.run.Input;
import glm.app.run.Settings;
import glm.app.run.Supervisor;
import glm.base.error.GlmError;
import glm.base.error.Unwinding;
import glm.base.memo.Tracker;
import glm.eval.Console;
import glm.eval.Interpreter;
import glm.eval.Scripts;
import glm.output.print.OneLine;
import glm.output.print.Output;
import glm.output.print.Printer;
import glm.syntax.Expr;
import glm.syntax.Source;
import glm.syntax.SourceLoader;
import glm.syntax.Statement;
import glm.syntax.parser.Draft;
import org.jspecify.annotations.Nullable;

/** An engine that takes its input a little at a time, from the prompt or from a notebook. */
public final class Dialogue {
  /** What gets a number of its own, by which {@code ws} finds its result. */
  public enum Numbering {
    EACH_STATEMENT,
    EACH_INPUT
  }

  private final Numbering numbering;
  private final Output output;
  private final Interpreter interpreter;
  private final Supervisor supervisor;
  private final ShortPrinter printer;
  private final Transcript transcript = new Transcript();
  private final Trace trace;
  private final ColonCommands commands;
  private int number = 1;

  public Dialogue(Settings settings, Output output, Console console, Numbering numbering) {
    this.numbering = numbering;
    this.output = output;
    interpreter = settings.newInterpreter(output, console);
    supervisor = new Supervisor(interpreter, settings);
    printer = new ShortPrinter(interpreter.style(), output);
    interpreter.setPrinter(printer);
    trace = new Trace(interpreter);
    supervisor.whereabouts().setFollower(trace);
    commands = new ColonCommands(interpreter, transcript, trace);
  }

  /** The number that the next input will have. */
  public int number() {
    return number;
  }

  public Interpreter interpreter() {
    return interpreter;
  }

  public Supervisor supervisor() {
    return supervisor;
  }

  /** The printer of plain text, which shortens huge results. */
  public Printer plainPrinter() {
    return printer;
  }

  /**
   * Runs what the user has typed: any lines of commands, and then statements.
   *
   * @throws GlmError at the first error, or if it is stopped
   * @throws Scripts.Quit if it says {@code bye}
   */
  public void enter(String text) {
    String name = "input " + number;
    boolean numberIsSpent = true;
    try {
      supervise(() -> run(SourceLoader.of(name, text), true));
      numberIsSpent = numbering == Numbering.EACH_INPUT;
    } finally {
      number += numberIsSpent ? 1 : 0;
    }
  }

  /** As {@link #enter}, for an input that takes no number. */
  public void enterAside(String text) {
    supervise(() -> run(SourceLoader.of("input", text), false));
  }

  /** The value of an expression on one line. It leaves {@code ws} and the transcript alone. */
  public String describe(String expression) {
    StringBuilder text = new StringBuilder();
    supervise(
        () -> {
          Value last = interpreter.lastResult();
          try {
            interpreter
                .scripts()
                .run(
                    SourceLoader.of("expression", expression + "\n$"),
                    (statement, value) -> text.replace(0, text.length(), OneLine.of(value)));
          } finally {
            interpreter.keep(0, last == Nothing.NOTHING ? Quotient.ZERO : last, Tracker.NEVER);
          }
        });
    return text.toString();
  }

  /** Runs a script of the command line, which prints as it would with no prompt to follow. */
  public void load(Input script) {
    if (script.kind() != Input.Kind.FILE) {
      supervise(() -> runStatements(script.source(), false));
      return;
    }
    printer.showWhole();
    supervise(() -> script.runIn(interpreter.scripts()));
    transcript.addFile(script.text());
  }

  private void supervise(Runnable work) {
    try {
      supervisor.run(work);
    } finally {
      output.flush();
    }
  }

  private void run(Source source, boolean numbered) {
    String statements = commands.obeyLeading(source);
    trace.beginInput();
    runStatements(new Source(source.name(), statements), numbered);
  }

  private void runStatements(Source source, boolean numbered) {
    Recorder recorder = new Recorder(source, numbered);
    try {
      interpreter.scripts().run(source, recorder);
    } catch (Unwinding error) {
      throw recorder.leavesMore() ? error.within("the rest of the input was not run") : error;
    }
  }

  /** Numbers the statements of one input, and keeps their results and their text. */
  private final class Recorder implements Scripts.Listener {
    private final Source source;
    private final boolean numbered;
    private final int first = number;
    private @Nullable Statement running;

    Recorder(Source source, boolean numbered) {
      this.source = source;
      this.numbered = numbered;
    }

    @Override
    public void begins(Statement statement) {
      running = statement;
      if (!numbered || statement.expr() instanceof Expr.Command) {
        // The results of a file that `in` reads have no numbers by which to ask for the rest.
        printer.showWhole();
      } else {
        printer.shorten(number, number != first);
      }
    }

    @Override
    public void succeeded(Statement statement, Value value) {
      boolean kept = numbered && value != Nothing.NOTHING;
      if (kept) {
        interpreter.keep(number, value, Tracker.NEVER);
      }
      transcript.add(
          source.text().substring(statement.start(), statement.end()), kept ? number : 0);
      advance();
    }

    @Override
    public void failed() {
      advance();
    }

    /** Whether statements follow the one that has failed. */
    boolean leavesMore() {
      String rest = running == null ? "" : source.text().substring(running.end());
      return Draft.pieces(rest).stream().anyMatch(piece -> piece.kind() != Draft.Kind.COMMENT);
    }

    private void advance() {
      running = null;
      number += numbered && numbering == Numbering.EACH_STATEMENT ? 1 : 0;
    }
  }
}
