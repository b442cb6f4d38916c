package glm.app.cli;

import glm.app.run.Input;
import glm.app.run.Profile;
import glm.app.run.Reports;
import glm.app.run.StatusLine;
import glm.app.run.StreamConsole;
import glm.app.run.Supervisor;
import glm.base.error.GlmError;
import glm.eval.Interpreter;
import glm.eval.Scripts;
import glm.output.print.Output;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** One run of the command line's scripts. However it ends, what they wrote is kept. */
final class Batch implements Runnable {
  private static final long MILLIS_BETWEEN_FLUSHES = 100;
  private static final long MILLIS_TO_TIDY_UP = 2000;

  private final CommandLineOptions options;
  private final StandardOutput standardOutput = new StandardOutput();
  private final PrintStream errors;
  private final Writer writer;
  private final Output output;
  private final StreamConsole console;
  private final Interpreter interpreter;
  private final Supervisor supervisor;
  private final Thread main = Thread.currentThread();
  private volatile boolean signalled;
  private volatile @Nullable GlmError unwritten;

  Batch(CommandLineOptions options, PrintStream standardError) {
    this.options = options;
    StatusLine status = Terminals.showsProgress() ? new StatusLine(standardError) : null;
    OutputStream bytes = status == null ? standardOutput : status.sharedWith(standardOutput);
    errors = status == null ? standardError : Main.utf8(status.sharedWith(standardError));
    writer = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
    output = new Output(writer);
    console = new StreamConsole(output, errors, options.settings.strict);
    interpreter = options.settings.newInterpreter(output, console);
    supervisor = new Supervisor(interpreter, options.settings);
    supervisor.abandonStuckWork();
    if (status != null) {
      supervisor.showProgress(status);
    }
  }

  /** Runs the scripts and gives the exit status. */
  int status() {
    Profile profile = options.profiles ? new Profile() : null;
    supervisor.whereabouts().setFollower(profile);
    Runtime.getRuntime().addShutdownHook(new OnSignal());
    new Flusher().start();
    GlmError error = runScripts();
    close(error instanceof Supervisor.Stopped);
    boolean failed = report(error);
    if (profile != null) {
      errors.print(profile.report());
    }
    if (failed || console.failed()) {
      return Main.FAILURE;
    }
    return standardOutput.lostItsReader() ? Main.CLOSED_PIPE : 0;
  }

  /** Whether Java is already exiting, with the status for Ctrl-C or another signal. */
  boolean wasSignalled() {
    return signalled;
  }

  private @Nullable GlmError runScripts() {
    try {
      supervisor.run(this);
      return null;
    } catch (Scripts.Quit quit) {
      return null;
    } catch (GlmError error) {
      return error;
    }
  }

  /** The engine's thread. */
  @Override
  public void run() {
    for (Input input : options.inputs) {
      try {
        input.runIn(interpreter.scripts());
      } catch (Output.Closed | Interpreter.OutOfMemory stop) {
        throw stop;
      } catch (GlmError error) {
        if (!options.settings.keepsGoing) {
          throw error;
        }
        console.error(error);
      }
    }
  }

  /** A run that was stopped does not wait for ever on a reader that takes no more. */
  private void close(boolean inHaste) {
    Thread closer =
        new Thread() {
          @Override
          public void run() {
            try {
              output.close();
            } catch (GlmError failure) {
              unwritten = failure;
            }
          }
        };
    closer.setDaemon(true);
    closer.start();
    await(closer, inHaste ? MILLIS_TO_TIDY_UP : 0);
  }

  /** Reports what went wrong, and says whether anything did. */
  private boolean report(@Nullable GlmError error) {
    String failure = standardOutput.failure();
    boolean stoppedForOutput =
        error instanceof Output.Closed || error instanceof Supervisor.Stopped && failure != null;
    StringBuilder text = new StringBuilder();
    if (error != null && !stoppedForOutput) {
      text.append(Reports.of(error));
    }
    GlmError atClose = unwritten;
    if (atClose != null
        && !(atClose instanceof Output.Closed)
        && (error == null || !atClose.cause().equals(error.cause()))) {
      text.append(Reports.of(atClose));
    }
    if (failure != null && !standardOutput.lostItsReader()) {
      text.append(Reports.of(null, "error", "cannot write the output: " + failure));
    }
    errors.print(text);
    return text.length() > 0;
  }

  private static void await(Thread thread, long millis) {
    try {
      thread.join(millis);
    } catch (InterruptedException request) {
      Thread.currentThread().interrupt();
    }
  }

  /** Shows output promptly, without the cost of a system call for each line. */
  private final class Flusher extends Thread {
    Flusher() {
      setDaemon(true);
    }

    @Override
    public void run() {
      try {
        while (true) {
          sleep(MILLIS_BETWEEN_FLUSHES);
          writer.flush();
        }
      } catch (IOException | InterruptedException failure) {
        supervisor.stop("the output is closed");
      } catch (OutOfMemoryError exhausted) {
        // The engine's thread meets this too, and reports it with the place.
      }
    }
  }

  /** Holds back Java's exit until the run has stopped, said where, and closed its files. */
  private final class OnSignal extends Thread {
    @Override
    public void run() {
      signalled = true;
      supervisor.stop("interrupted");
      await(main, 2 * MILLIS_TO_TIDY_UP);
    }
  }
}
