package glm.base.memo;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Keeps memos true. A computation runs between {@link #begin} and {@link #end}; every cell or memo
 * that it reads notes it as a user, and a write drops the users, transitively.
 */
public final class Tracker {
  /** A {@link #version} older than any. */
  public static final long NEVER = -1;

  private final boolean remembers;
  private final Cell versionCell = new Cell();
  private boolean trustsVersions;
  private @Nullable Memo<?> current;
  private int epoch;
  private long version;
  private long versionOfLastFlush;
  private long sideEffects;

  /** A tracker that does not remember is the reference that the tests compare against. */
  public Tracker(boolean remembers) {
    this.remembers = remembers;
    this.trustsVersions = remembers;
  }

  /** The result of a memo that is still true, read on behalf of the current computation. */
  public <T> @Nullable T recall(@Nullable Memo<T> memo) {
    if (memo == null || memo.epoch != epoch) {
      return null;
    }
    read(memo);
    return memo.result;
  }

  public <T> Memo<T> begin() {
    Memo<T> memo = new Memo<>(epoch, current);
    current = memo;
    return memo;
  }

  /** Ends the current computation; call it in a {@code finally}, with null after a failure. */
  public <T> void end(Memo<T> memo, @Nullable T result) {
    current = memo.caller;
    memo.caller = null;
    if (result != null && remembers && memo.epoch == epoch) {
      memo.result = result;
      read(memo);
    } else {
      memo.drop();
      abandonOpenComputations();
    }
  }

  /** Notes a read. Finding nothing there is a read too. */
  public void read(Cell cell) {
    if (current != null) {
      noteRead(cell, current);
    }
  }

  private void noteRead(Cell cell, Memo<?> reader) {
    if (reader.epoch == epoch && remembers) {
      cell.addUser(reader, epoch);
    }
  }

  /** Makes a memo that has ended, and is still being added to, fall with another. */
  public void relyOn(Memo<?> source, Memo<?> user) {
    if (source.epoch == epoch) {
      noteRead(source, user);
    } else {
      user.drop();
      dropUsers(user);
    }
  }

  public void write(Cell cell) {
    sideEffect();
    if (cell.userCount > 0) {
      dropUsers(cell);
    }
  }

  /** Notes that a kernel which stayed as it was may no longer do so. */
  public void moveVersion() {
    version++;
    write(versionCell);
  }

  private void dropUsers(Cell changed) {
    ArrayDeque<Cell> pending = new ArrayDeque<>();
    for (Cell cell = changed; cell != null; cell = pending.poll()) {
      for (int i = 0; i < cell.userCount; i++) {
        Memo<?> user = cell.users[i];
        if (user.epoch == epoch) {
          user.drop();
          pending.add(user);
          if (user.movesVersion) {
            version++;
            pending.add(versionCell);
          }
          if (user.flushesAll) {
            flush();
          }
        }
      }
      cell.forgetUsers();
    }
  }

  /** Drops every memo: for a change that any result may depend on, such as a switch. */
  public void flush() {
    sideEffect();
    epoch++;
    versionOfLastFlush = ++version;
  }

  /** Notes that the computations under way do more than give a result, and so must not be kept. */
  public void sideEffect() {
    sideEffects++;
    if (current != null) {
      abandonOpenComputations();
    }
  }

  private void abandonOpenComputations() {
    for (Memo<?> open = current; open != null && open.epoch != Memo.DROPPED; open = open.caller) {
      open.drop();
    }
  }

  /** A count that tells whether a computation had side effects. */
  public long sideEffects() {
    return sideEffects;
  }

  /** A count that moves whenever anything changes that a simplified value may rely on. */
  public long version() {
    return version;
  }

  /** Whether a value simplified at some version is certainly still simplified. */
  public boolean unchangedSince(long then) {
    return trustsVersions && then == version;
  }

  /** Notes that the current computation relies on {@link #unchangedSince}. */
  public void readVersion() {
    read(versionCell);
  }

  /** For when a result holds a kernel that no memo vouches for: every use must then look again. */
  public void distrustVersions() {
    trustsVersions = false;
  }

  /** A count of the flushes, by which a table of memos knows when to empty itself. */
  public int epoch() {
    return epoch;
  }

  /** Whether nothing that needs a {@link #flush} has changed since some version. */
  public boolean unflushedSince(long then) {
    return remembers && then >= versionOfLastFlush;
  }
}
