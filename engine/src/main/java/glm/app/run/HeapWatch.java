package glm.app.run;

import glm.base.error.Memory;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;

/**
 * Notices that the heap is all but full of live data. Left alone, Java would then collect garbage
 * for minutes before it gave up.
 */
final class HeapWatch {
  private static final double WORTH_A_LOOK = 0.3;
  private static final double FULL = 0.92;
  private static final long UNKNOWN = -1;

  private long collectionsSeen = UNKNOWN;

  /** Whether a full collection since the last call left the old generation nearly full. */
  boolean isExhausted() {
    // The management classes are slow to load, so most runs never do.
    if (Memory.shareInUse() < WORTH_A_LOOK) {
      return false;
    }
    long before = collectionsSeen;
    collectionsSeen = fullCollections();
    if (before == UNKNOWN || before == collectionsSeen) {
      return false;
    }
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      MemoryUsage live = pool.getCollectionUsage();
      if (live != null && (pool.getName().contains("Old") || pool.getName().contains("Tenured"))) {
        return live.getMax() > 0 && live.getUsed() > FULL * live.getMax();
      }
    }
    return false;
  }

  private static long fullCollections() {
    long count = 0;
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      if (collector.getName().contains("MarkSweep") || collector.getName().contains("Old")) {
        count += collector.getCollectionCount();
      }
    }
    return count;
  }
}
