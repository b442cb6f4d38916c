package glm.app.run;

import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.base.error.LibraryCalls;
import glm.base.error.Memory;
import glm.base.error.Unwinding;
import glm.eval.Interpreter;
import glm.eval.Scripts;
import glm.eval.Whereabouts;
import glm.syntax.Place;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs an engine's work on a thread with the stack that it needs, and stops it on request, at the
 * time limit or when the heap is exhausted. However the work fails, the caller gets a placed error.
 */
public final class Supervisor {
  /** Work that was stopped from outside, rather than by a fault of its own. */
  public static final class Stopped extends GlmError {
    private static final long serialVersionUID = 1;

    public Stopped(String cause) {
      super(cause);
    }
  }

  private static final long TICK_MILLIS = 50;
  private static final int TICKS_BEFORE_FORCE = 3;
  private static final int TICKS_BEFORE_ABANDONING = 20;

  private final @Nullable Interpreter interpreter;
  private final Settings settings;
  private final Whereabouts whereabouts;
  private @Nullable Progress progress;
  private boolean abandons;
  private volatile @Nullable Job job;

  public Supervisor(Interpreter interpreter, Settings settings) {
    this.interpreter = interpreter;
    this.settings = settings;
    whereabouts = interpreter.whereabouts();
  }

  /** For work that only reads scripts. */
  Supervisor(Settings settings) {
    this.interpreter = null;
    this.whereabouts = new Whereabouts();
    this.settings = settings;
  }

  public Whereabouts whereabouts() {
    return whereabouts;
  }

  public void showProgress(StatusLine line) {
    progress = new Progress(whereabouts, line);
  }

  /** Gives up waiting for work that will not stop, for a caller that is about to exit. */
  public void abandonStuckWork() {
    abandons = true;
  }

  /** Stops the work that is running, if any. Any thread may call this. */
  public void stop(String cause) {
    Job running = job;
    if (running != null) {
      running.stop(cause);
    }
  }

  /**
   * Runs some work and waits for it.
   *
   * @throws GlmError if it fails or is stopped
   * @throws Scripts.Quit if it says {@code bye}
   */
  public void run(Runnable work) {
    whereabouts.reset();
    Job running = new Job(work);
    running.thread.start();
    job = running;
    try {
      watch(running);
    } finally {
      job = null;
      keepFileCurrent();
      if (progress != null) {
        progress.end();
      }
    }
    running.finish();
  }

  private void watch(Job running) {
    long start = System.nanoTime();
    HeapWatch heap = new HeapWatch();
    boolean interrupted = false;
    int ticksStuck = 0;
    while (running.thread.isAlive() && !(abandons && ticksStuck > TICKS_BEFORE_ABANDONING)) {
      try {
        running.thread.join(TICK_MILLIS);
        if (running.stopped == null && running.thread.isAlive()) {
          keepFileCurrent();
          check(running, heap, (System.nanoTime() - start) / 1_000_000);
        } else if (++ticksStuck >= TICKS_BEFORE_FORCE) {
          running.thread.interrupt();
          running.forced |= LibraryCalls.abortArithmetic(running.thread);
        }
      } catch (InterruptedException request) {
        interrupted = true;
        running.stop("interrupted");
      } catch (OutOfMemoryError exhausted) {
        running.exhausted = true;
        running.thread.interrupt();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void keepFileCurrent() {
    if (interpreter != null) {
      interpreter.keepFileCurrent();
    }
  }

  private void check(Job running, HeapWatch heap, long millis) {
    if (settings.timeoutMillis > 0 && millis >= settings.timeoutMillis) {
      String seconds =
          BigDecimal.valueOf(settings.timeoutMillis, 3).stripTrailingZeros().toPlainString();
      running.stop("the time limit of " + seconds + " s is up (--timeout sets it)");
    } else if (settings.watchesHeap && heap.isExhausted()) {
      running.exhausted = true;
      running.stop(Memory.exhausted());
    } else if (progress != null) {
      progress.tick(millis);
    }
  }

  private final class Job implements Runnable {
    final Thread thread = new Thread(null, this, "glm", settings.stackBytes());
    private final Runnable work;
    private volatile @Nullable Throwable failure;

    /** The report to give if the work cannot make its own. */
    volatile @Nullable Stopped stopped;

    boolean exhausted;
    boolean forced;

    Job(Runnable work) {
      this.work = work;
      thread.setDaemon(true);
    }

    @Override
    public void run() {
      try {
        work.run();
      } catch (RuntimeException | Error thrown) {
        failure = thrown;
      }
    }

    synchronized void stop(String cause) {
      if (stopped == null) {
        Stopped report = new Stopped(cause);
        report.at(whereabouts.place());
        List<String> loops = whereabouts.loopValues();
        for (int i = loops.size() - 1; i >= 0; i--) {
          report.within("with " + loops.get(i));
        }
        stopped = report;
        thread.interrupt();
      }
    }

    void finish() {
      Stopped report = stopped;
      if (report != null && thread.isAlive()) {
        throw report;
      }
      Throwable thrown = failure;
      if (thrown == null) {
        return;
      }
      if (thrown instanceof Scripts.Quit quit) {
        throw quit;
      }
      if (interpreter != null && (exhausted || forced || !(thrown instanceof Unwinding))) {
        interpreter.simplifier().forgetAll();
      }
      if (thrown instanceof Interruption interruption) {
        String cause = report != null ? report.cause() : interruption.cause();
        throw reworded(interruption, exhausted ? Memory.exhausted() : cause);
      }
      if (thrown instanceof GlmError error) {
        throw error;
      }
      throw forced && report != null ? report : unexpected(thrown).at(whereabouts.place());
    }

    private GlmError reworded(Interruption interruption, String cause) {
      GlmError error = new Stopped(cause);
      Place place = interruption.place();
      error.at(place != null ? place : whereabouts.place());
      error.context().addAll(interruption.context());
      return error;
    }
  }

  /** The error for something that no script should be able to cause. */
  public static GlmError unexpected(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError) {
      return new GlmError(Memory.exhausted());
    }
    if (thrown instanceof StackOverflowError) {
      return new GlmError("this nests too deeply for the stack");
    }
    if (System.getenv("GLM_TRACE") != null) {
      thrown.printStackTrace();
    }
    return new GlmError(
        "internal error ("
            + thrown.getClass().getSimpleName()
            + "): this is a fault in glm; please report it, with the details that GLM_TRACE=1 prints");
  }
}
