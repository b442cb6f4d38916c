package glm.term;

import glm.error.Interruption;
import java.math.BigInteger;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Shares large products between this thread and one more. How the work is split depends on the
 * factors alone, so the terms come in the same order on every run.
 */
final class TwoThreads {
  /** Less work than this, which is about a millisecond's, does not repay a second thread. */
  static final long LEAST_WORK = 1_000_000;

  private TwoThreads() {}

  /** Roughly the nanoseconds for one pair of packed terms, with coefficients of these lengths. */
  static long packedCost(int bits, int otherBits) {
    return 3 + 2L * (bits / 48 + 1) * (otherBits / 48 + 1);
  }

  /** The same for terms that go through a {@link TermTable}, perhaps by {@link BigInteger}. */
  static long tableCost(int bits, int otherBits) {
    return bits + otherBits < Long.SIZE ? 30 : 100 + (bits / 32L) * (otherBits / 32);
  }

  static void run(Runnable first, Runnable second) {
    FutureTask<Boolean> task = new FutureTask<>(second, true);
    Thread helper = new Thread(task, "glm-product");
    helper.setDaemon(true);
    helper.start();
    try {
      first.run();
      // This does nothing unless the helper is still waiting for a core.
      task.run();
      task.get();
    } catch (InterruptedException e) {
      throw new Interruption();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) e.getCause();
    } finally {
      task.cancel(true);
    }
  }
}
