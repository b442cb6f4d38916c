package glm.algebra.packed;

import glm.base.error.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * Shares large products between this thread and one more. How the work is split depends on the
 * factors alone, so the terms come in the same order on every run.
 */
public final class TwoThreads {
  /** Less work than this, which is about a millisecond's, does not repay a second thread. */
  public static final long LEAST_WORK = 1_000_000;

  private TwoThreads() {}

  /** Roughly the nanoseconds for one pair of packed terms, with coefficients of these lengths. */
  public static long packedCost(int bits, int otherBits) {
    return 3 + 2L * (bits / 48 + 1) * (otherBits / 48 + 1);
  }

  /** The same for terms that go through a hash table, perhaps as big integers. */
  public static long tableCost(int bits, int otherBits) {
    return bits + otherBits < Long.SIZE ? 30 : 100 + (bits / 32L) * (otherBits / 32);
  }

  public static void run(Runnable first, Runnable second) {
    Helper helper = new Helper(second);
    helper.start();
    try {
      first.run();
      // The helper may still be waiting for a core.
      if (helper.claim()) {
        second.run();
      } else {
        helper.finish();
      }
    } finally {
      helper.interrupt();
    }
  }

  /** Not a FutureTask, whose first use takes longer than most products. */
  private static final class Helper extends Thread {
    private final Runnable work;
    private boolean claimed;
    private @Nullable Throwable failure;

    Helper(Runnable work) {
      super("glm-product");
      this.work = work;
      setDaemon(true);
    }

    /** True for just one caller, who must then do the work. */
    synchronized boolean claim() {
      boolean free = !claimed;
      claimed = true;
      return free;
    }

    @Override
    public void run() {
      try {
        if (claim()) {
          work.run();
        }
      } catch (RuntimeException | Error thrown) {
        failure = thrown;
      }
    }

    void finish() {
      try {
        join();
      } catch (InterruptedException e) {
        throw new Interruption();
      }
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
    }
  }
}
