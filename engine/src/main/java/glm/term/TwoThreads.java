package glm.term;

import glm.error.Interruption;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Shares a large product between this thread and one more. */
final class TwoThreads {
  /** Fewer pairs of terms than this do not repay a second thread. */
  static final long FEWEST_PAIRS = 1_500_000;

  private TwoThreads() {}

  static void run(Runnable first, Runnable second) {
    FutureTask<Boolean> task = new FutureTask<>(second, true);
    Thread helper = new Thread(task, "glm-product");
    helper.setDaemon(true);
    helper.start();
    try {
      first.run();
      task.get();
    } catch (InterruptedException e) {
      throw new Interruption();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    } finally {
      task.cancel(true);
    }
  }
}
