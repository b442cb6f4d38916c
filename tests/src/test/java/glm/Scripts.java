package glm;

import glm.app.run.Settings;
import glm.app.run.StreamConsole;
import glm.base.error.GlmError;
import glm.eval.Interpreter;
import glm.output.print.OneLine;
import glm.output.print.Output;
import glm.syntax.SourceLoader;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/** Runs script text in a fresh engine, on a thread with the stack that an engine needs. */
public final class Scripts {
  private static final int SECONDS_BEFORE_A_HANG = 120;

  /** What a run printed, what it reported, whether it failed, and its last value on one line. */
  public record Run(String output, String reports, boolean failed, String value) {}

  private Scripts() {}

  /** The last value, in one-line form. */
  public static String value(String text) {
    return succeeded(text).value();
  }

  /** All that is printed. */
  public static String output(String text) {
    return succeeded(text).output();
  }

  /** The warnings of a run that succeeds. */
  public static String warnings(String text) {
    return succeeded(text).reports();
  }

  /** The report of a run that fails. */
  public static String error(String text) {
    Run run = run(text, settings -> {});
    if (!run.failed()) {
      throw new AssertionError("no error, but " + run.value() + ", from: " + text);
    }
    return run.reports();
  }

  private static Run succeeded(String text) {
    Run run = run(text, settings -> {});
    if (run.failed()) {
      throw new AssertionError(run.reports());
    }
    return run;
  }

  public static Run run(String text, Consumer<Settings> adjust) {
    Settings settings = new Settings();
    adjust.accept(settings);
    FutureTask<Run> task = new FutureTask<>(() -> runHere(text, settings));
    Thread thread = new Thread(null, task, "script", settings.stackBytes());
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(SECONDS_BEFORE_A_HANG, TimeUnit.SECONDS);
    } catch (ExecutionException crash) {
      throw new AssertionError("a crash on: " + text, crash.getCause());
    } catch (InterruptedException | TimeoutException hang) {
      thread.interrupt();
      throw new AssertionError("a hang on: " + text, hang);
    }
  }

  private static Run runHere(String text, Settings settings) {
    StringWriter printed = new StringWriter();
    ByteArrayOutputStream reports = new ByteArrayOutputStream();
    Output output = new Output(printed);
    StreamConsole console =
        new StreamConsole(
            output, new PrintStream(reports, true, StandardCharsets.UTF_8), settings.strict);
    Interpreter interpreter = settings.newInterpreter(output, console);
    String value = "";
    try {
      interpreter.scripts().run(SourceLoader.of("script", text));
      value = OneLine.of(interpreter.lastResult());
    } catch (glm.eval.Scripts.Quit quit) {
      value = OneLine.of(interpreter.lastResult());
    } catch (GlmError error) {
      console.error(error);
    } finally {
      output.close();
    }
    return new Run(
        printed.toString(), reports.toString(StandardCharsets.UTF_8), console.failed(), value);
  }
}
