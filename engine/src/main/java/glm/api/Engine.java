package glm.api;

import glm.algebra.term.Value;
import glm.algebra.value.Nothing;
import glm.app.run.Settings;
import glm.app.run.StreamConsole;
import glm.app.run.Supervisor;
import glm.base.error.GlmError;
import glm.base.error.Memory;
import glm.eval.Interpreter;
import glm.eval.Scripts;
import glm.output.print.Item;
import glm.output.print.Output;
import glm.output.print.Printer;
import glm.output.print.ReducePrinter;
import glm.syntax.SourceLoader;
import glm.syntax.Statement;
import java.io.PrintStream;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One glm session, with its own names, rules and switches. Engines share no state, so several may
 * work at once. Any thread may use an engine; calls that overlap take turns, and an interrupt ends
 * the wait.
 */
public final class Engine implements AutoCloseable {
  private static final int RESERVE_BYTES = 4 << 20;

  /** The share of the heap in use below which the reserve is taken. */
  private static final double ROOMY = 0.8;

  /**
   * Shared, as the heap is. Given up when that is full, for room to say so and to clear a value.
   */
  private static volatile byte @Nullable [] reserve;

  private final StringWriter printed = new StringWriter();
  private final Output output = new Output(printed);
  private final Interpreter interpreter;
  private final Supervisor supervisor;
  private int texts;
  private boolean closed;
  private boolean busy;

  /** An engine in the working folder, which warns on {@code System.err}. */
  public Engine() {
    this(Path.of(""), System.err);
  }

  /**
   * An engine with its own folder and stream of warnings.
   *
   * @param folder where scripts read and write the files that they name
   * @param messages takes warnings, and the errors that {@code on errcont} passes over
   */
  public Engine(Path folder, PrintStream messages) {
    Settings settings = new Settings();
    settings.folder = folder;
    settings.watchesHeap = false;
    interpreter = settings.newInterpreter(output, new StreamConsole(output, messages, false));
    supervisor = new Supervisor(interpreter, settings);
  }

  /**
   * Runs statements, up to the end of the text or an {@code end} or {@code bye}.
   *
   * @return what they print
   * @throws GlmException at the first error; the statements before it keep their effect
   */
  public synchronized String run(String statements) {
    supervise(() -> runText(statements));
    return takePrinted();
  }

  /**
   * Runs statements, of which the last needs no terminator, and discards what they print.
   *
   * @return the exact value of the last
   * @throws GlmException at the first error, or if the last statement has no value
   */
  public synchronized Expression evaluate(String statements) {
    AtomicReference<Expression> result = new AtomicReference<>();
    supervise(() -> result.set(Expressions.of(valueOf(statements))));
    takePrinted();
    return Objects.requireNonNull(result.get());
  }

  /**
   * Makes the call that is running, if there is one, throw a {@link GlmException}. Interrupting the
   * calling thread does the same.
   */
  public void interrupt() {
    supervisor.stop("interrupted");
  }

  /**
   * Closes any files that {@code out} has left open. The engine then runs nothing more.
   *
   * @throws GlmException if a file cannot be written
   */
  @Override
  public synchronized void close() {
    awaitTurn();
    closed = true;
    try {
      output.close();
    } catch (GlmError error) {
      throw new GlmException(error, "");
    }
  }

  /** Laying out a result that nobody reads could take longer than finding it. */
  private Value valueOf(String text) {
    Printer usual = new ReducePrinter(interpreter.style(), output);
    interpreter.setPrinter(new FilesOnly(usual));
    try {
      return runText(text);
    } finally {
      interpreter.setPrinter(usual);
    }
  }

  private Value runText(String text) {
    LastValue last = new LastValue();
    try {
      interpreter.scripts().run(SourceLoader.of("text " + ++texts, text), last);
    } catch (Scripts.Quit quit) {
      last.value = Nothing.NOTHING;
    }
    output.flush();
    return last.value;
  }

  private void supervise(Runnable work) {
    awaitTurn();
    if (closed) {
      throw new IllegalStateException("the engine is closed");
    }
    Turn turn = new Turn(work);
    busy = true;
    try {
      turn.take();
    } finally {
      busy = false;
      notifyAll();
    }
    Throwable failure = turn.failure;
    if (failure != null) {
      GlmError error = failure instanceof GlmError own ? own : Supervisor.unexpected(failure);
      throw new GlmException(error, takePrinted());
    }
  }

  private void awaitTurn() {
    try {
      while (busy) {
        wait();
      }
    } catch (InterruptedException request) {
      Thread.currentThread().interrupt();
      throw new GlmException(new Supervisor.Stopped("interrupted"), "");
    }
  }

  /**
   * Supervises one call from a thread of its own. The caller can then wait without the engine's
   * lock, on which other callers would block beyond the reach of an interrupt.
   */
  private final class Turn extends Thread {
    private final Runnable work;
    private boolean done;
    @Nullable Throwable failure;

    Turn(Runnable work) {
      super("glm-supervisor");
      this.work = work;
      setDaemon(true);
    }

    void take() {
      boolean interrupted = false;
      start();
      while (!done) {
        try {
          Engine.this.wait();
        } catch (InterruptedException request) {
          interrupted = true;
          interrupt();
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }

    @Override
    public void run() {
      try {
        supervisor.run(this::workWithReserve);
      } catch (RuntimeException | Error thrown) {
        failure = thrown;
      }
      synchronized (Engine.this) {
        done = true;
        Engine.this.notifyAll();
      }
    }

    private void workWithReserve() {
      if (reserve == null && Memory.shareInUse() < ROOMY) {
        reserve = new byte[RESERVE_BYTES];
      }
      try {
        work.run();
      } catch (Interpreter.OutOfMemory | OutOfMemoryError exhausted) {
        reserve = null;
        throw exhausted;
      }
    }
  }

  private String takePrinted() {
    String text = printed.toString();
    printed.getBuffer().setLength(0);
    // The blank line that sets a result apart from those of an earlier call.
    return text.startsWith("\n") ? text.substring(1) : text;
  }

  private final class FilesOnly implements Printer {
    private final Printer printer;

    FilesOnly(Printer printer) {
      this.printer = printer;
    }

    @Override
    public void result(Item item) {
      write(List.of(item));
    }

    @Override
    public void write(List<Item> items) {
      if (output.file() != null) {
        printer.write(items);
      }
    }
  }

  private static final class LastValue implements Scripts.Listener {
    Value value = Nothing.NOTHING;

    @Override
    public void failed() {
      value = Nothing.NOTHING;
    }

    @Override
    public void succeeded(Statement statement, Value result) {
      value = result;
    }
  }
}
