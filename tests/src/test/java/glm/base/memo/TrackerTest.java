package glm.base.memo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TrackerTest {
  private final Tracker tracker = new Tracker(true);
  private final Cell cell = new Cell();

  private Memo<String> compute(Runnable work) {
    Memo<String> memo = tracker.begin();
    work.run();
    tracker.end(memo, "kept");
    return memo;
  }

  private Memo<String> readerOfCell() {
    return compute(() -> tracker.read(cell));
  }

  @Test
  void aWriteDropsExactlyTheMemosThatDependOnIt() {
    Random random = new Random(3);
    Cell[] cells = new Cell[6];
    Arrays.setAll(cells, i -> new Cell());
    Memo<?>[] memos = new Memo<?>[40];
    // For each memo, a bit for each cell that it depends on; 0 if it should be dropped.
    int[] sources = new int[memos.length];
    for (int step = 0; step < 5000; step++) {
      int which = random.nextInt(cells.length);
      int target = random.nextInt(memos.length);
      int used = random.nextInt(memos.length);
      if (step % 500 == 499) {
        tracker.flush();
        Arrays.fill(sources, 0);
      } else if (random.nextInt(20) == 0) {
        tracker.write(cells[which]);
        Arrays.setAll(sources, i -> (sources[i] >> which & 1) == 0 ? sources[i] : 0);
      } else {
        memos[target] =
            compute(
                () -> {
                  tracker.recall(memos[used]);
                  compute(() -> tracker.read(cells[which]));
                });
        sources[target] = sources[used] | 1 << which;
      }
      for (int i = 0; i < memos.length; i++) {
        assertEquals(sources[i] != 0, tracker.recall(memos[i]) != null);
      }
    }
  }

  @Test
  void nothingIsKeptAroundASideEffectOrAFailure() {
    Runnable[] spoilers = {
      tracker::sideEffect,
      tracker::flush,
      tracker::moveVersion,
      () -> tracker.write(cell),
      () -> tracker.end(tracker.begin(), null)
    };
    for (Runnable spoiler : spoilers) {
      assertNull(tracker.recall(compute(() -> compute(spoiler))));
    }
  }

  @Test
  void writesAndFlushesCountAsSideEffects() {
    for (Runnable change : new Runnable[] {tracker::flush, () -> tracker.write(cell)}) {
      long before = tracker.sideEffects();
      change.run();
      assertNotEquals(before, tracker.sideEffects());
    }
  }

  @Test
  void theVersionMovesOnlyWhenAMemoThatValuesRelyOnIsDropped() {
    long start = tracker.version();
    Memo<String> relying = compute(tracker::readVersion);
    readerOfCell();
    tracker.write(cell);
    assertTrue(tracker.unchangedSince(start));
    assertEquals("kept", tracker.recall(relying));

    readerOfCell().moveVersionWhenDropped();
    tracker.write(cell);
    assertTrue(tracker.version() > start);
    assertFalse(tracker.unchangedSince(start));
    assertTrue(tracker.unflushedSince(start));
    assertNull(tracker.recall(relying));
  }

  @Test
  void movingTheVersionDropsItsReaders() {
    long start = tracker.version();
    Memo<String> relying = compute(tracker::readVersion);
    tracker.moveVersion();
    assertTrue(tracker.version() > start);
    assertNull(tracker.recall(relying));
  }

  @Test
  void droppingAMemoWithUnknownUsersDropsAll() {
    long start = tracker.version();
    Memo<String> unrelated = compute(() -> {});
    readerOfCell().flushAllWhenDropped();
    tracker.write(cell);
    assertNull(tracker.recall(unrelated));
    assertFalse(tracker.unflushedSince(start));
    assertTrue(tracker.unflushedSince(tracker.version()));
  }

  @Test
  void aReleasedMemoStillPassesOnAChange() {
    Memo<String> released = readerOfCell();
    Memo<String> user = compute(() -> tracker.recall(released));
    released.release();
    assertEquals("kept", tracker.recall(user));
    tracker.write(cell);
    assertNull(tracker.recall(user));
  }

  @Test
  void aCellDoesNotHoardDeadUsers() {
    for (int round = 0; round < 10_000; round++) {
      readerOfCell().release();
    }
    assertTrue(cell.users.length < 10);
  }

  @Test
  void versionsAreNotTrustedAfterADoubtOrWithoutMemos() {
    tracker.distrustVersions();
    assertFalse(tracker.unchangedSince(tracker.version()));
    Tracker forgetful = new Tracker(false);
    Memo<String> memo = forgetful.begin();
    forgetful.end(memo, "lost");
    assertNull(forgetful.recall(memo));
    assertFalse(forgetful.unchangedSince(forgetful.version()));
    assertFalse(forgetful.unflushedSince(forgetful.version()));
  }
}
