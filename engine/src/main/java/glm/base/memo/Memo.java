package glm.base.memo;

import org.jspecify.annotations.Nullable;

/** One remembered result. Once dropped it stays dropped; a new computation makes a new memo. */
public final class Memo<T> extends Cell {
  static final int DROPPED = -1;

  int epoch;
  boolean movesVersion;
  boolean flushesAll;
  @Nullable T result;

  /** The computation that was under way when this one began; null once this one has ended. */
  @Nullable Memo<?> caller;

  Memo(int epoch, @Nullable Memo<?> caller) {
    this.epoch = epoch;
    this.caller = caller;
  }

  /** Says that simplified values rely on this one: it found that a kernel stays as it is. */
  public void moveVersionWhenDropped() {
    movesVersion = true;
  }

  /**
   * Says that results rely on this one without having registered as its users, so that dropping it
   * must drop them all.
   */
  public void flushAllWhenDropped() {
    flushesAll = true;
  }

  /** Lets go of a result that nothing will ask for again. Its users still hear of any change. */
  public void release() {
    result = null;
    if (userCount == 0) {
      epoch = DROPPED;
    }
  }

  void drop() {
    epoch = DROPPED;
    result = null;
  }
}
