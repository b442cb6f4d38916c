package glm.app.repl;

import glm.app.dialogue.Dialogue;
import glm.app.dialogue.Editing;
import glm.app.run.Input;
import glm.app.run.Settings;
import glm.app.run.StatusLine;
import glm.app.run.StreamConsole;
import glm.app.run.Supervisor;
import glm.app.run.Version;
import glm.base.error.GlmError;
import glm.eval.Scripts;
import glm.output.print.Output;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The prompt. Only the user ends it: after an error or Ctrl-C it goes on, with all definitions. */
public final class Repl {
  private static final String BANNER =
      """
      glm %s. End statements with ; or $. Try help df; or :help
      Tab completes, Ctrl-R searches, Ctrl-C interrupts and Ctrl-D leaves.
      """;

  private static final int NARROWEST = 20;

  private final Screen screen;
  private final Writer echo;
  private final Output output;
  private final StreamConsole console;
  private final Dialogue dialogue;
  private int fittedLineLength;

  /** Results go to one stream, and messages to the other, with progress if that is a terminal. */
  public Repl(Settings settings, OutputStream results, PrintStream messages, boolean progress) {
    StatusLine status = new StatusLine(messages);
    screen = new Screen(status.sharedWith(results));
    echo = new OutputStreamWriter(results, StandardCharsets.UTF_8);
    output = new Output(screen);
    fittedLineLength = output.lineLength();
    PrintStream reports =
        new PrintStream(status.sharedWith(messages), true, StandardCharsets.UTF_8);
    console = new StreamConsole(output, reports, settings.strict);
    dialogue = new Dialogue(settings, output, console, Dialogue.Numbering.EACH_STATEMENT);
    if (progress) {
      dialogue.supervisor().showProgress(status);
    }
  }

  /** Runs some scripts, and then what the user types on a terminal, or else what is piped in. */
  public void run(List<Input> scripts, boolean onTerminal) {
    Runtime.getRuntime().addShutdownHook(new Thread(output::keepFileCurrent));
    try (InputSource inputs =
        onTerminal
            ? new LineEditor(new Editing(dialogue.interpreter()), this::interrupt)
            : new PipedInputs(echo)) {
      fitTo(inputs.columns());
      if (scripts.isEmpty() && onTerminal) {
        output.text(BANNER.formatted(Version.number()));
      }
      attempt(() -> scripts.forEach(dialogue::load));
      // The prompt precedes the first result, which therefore needs setting apart too.
      output.text("");
      converse(inputs);
    } catch (Scripts.Quit quit) {
      // The usual way out, besides the end of the input.
    } catch (IOException failure) {
      throw new GlmError("cannot go on with the prompt: " + failure.getMessage());
    } finally {
      output.close();
    }
  }

  private void converse(InputSource inputs) throws IOException {
    while (true) {
      screen.makeRoomForPrompt();
      String text = inputs.read(dialogue.number() + ": ");
      if (text == null) {
        return;
      }
      fitTo(inputs.columns());
      attempt(() -> dialogue.enter(text));
    }
  }

  private void attempt(Runnable work) {
    try {
      work.run();
    } catch (Output.Closed closed) {
      throw closed;
    } catch (GlmError error) {
      report(error);
    } catch (OutOfMemoryError exhausted) {
      dialogue.interpreter().simplifier().forgetAll();
      report(Supervisor.unexpected(exhausted));
    }
    if (output.file() == null) {
      output.finishLine();
    }
  }

  private void report(GlmError error) {
    if (output.file() == null) {
      output.finishLine();
    }
    if (error instanceof Supervisor.Stopped) {
      // The terminal has echoed ^C.
      console.note("");
    }
    console.error(error);
  }

  private void interrupt() {
    dialogue.supervisor().stop("interrupted");
  }

  /** Follows the window's width, until the user chooses a length with {@code linelength}. */
  private void fitTo(int columns) {
    if (columns >= NARROWEST && output.file() == null && output.lineLength() == fittedLineLength) {
      fittedLineLength = columns;
      output.setLineLength(columns);
    }
  }
}
