package glm.base.error;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Ends long calls of libraries, which never look for an interrupt. Such a call changes nothing of
 * the engine's, so an error that is thrown into it unwinds as safely as running out of memory there
 * would.
 */
public final class LibraryCalls {
  private static final int LAST_JAVA_THAT_STOPS_THREADS = 19;
  private static final long STACK_BYTES = 64L << 20;
  private static final long MILLIS_BETWEEN_TRIES = 20;
  private static final int MOST_TRIES = 10;

  private LibraryCalls() {}

  /**
   * Does some work on a thread of its own, which an interrupt leaves behind. A Java that cannot
   * stop that thread lets it finish unheeded.
   */
  public static <T extends @Nullable Object> T abandonable(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(null, task, "glm-library", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get();
    } catch (InterruptedException request) {
      abandon(thread);
      throw new Interruption();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException thrown
          ? thrown
          : new IllegalStateException(failure);
    }
  }

  /** Ends the thread's work if it is in arithmetic and this Java can, and says whether it did. */
  public static boolean abortArithmetic(Thread thread) {
    return stop(thread, "java.math.");
  }

  private static void abandon(Thread thread) {
    thread.interrupt();
    for (int i = 0; i < MOST_TRIES && canStop() && thread.isAlive() && !stop(thread, ""); i++) {
      LockSupport.parkNanos(MILLIS_BETWEEN_TRIES * 1_000_000);
    }
  }

  /** Stops a thread that is running a class whose name starts so. */
  @SuppressWarnings({"deprecation", "removal"})
  private static boolean stop(Thread thread, String classes) {
    StackTraceElement[] frames = canStop() ? thread.getStackTrace() : new StackTraceElement[0];
    for (StackTraceElement frame : frames) {
      // A class whose loading fails stays unusable.
      if (frame.getMethodName().equals("<clinit>") || frame.getMethodName().equals("loadClass")) {
        return false;
      }
    }
    if (frames.length == 0 || !frames[0].getClassName().startsWith(classes)) {
      return false;
    }
    thread.stop();
    return true;
  }

  private static boolean canStop() {
    return Runtime.version().feature() <= LAST_JAVA_THAT_STOPS_THREADS;
  }
}
