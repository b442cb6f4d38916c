package glm.algebra.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The pairs of terms of two factors that survive a truncation. The right factor is sorted by its
 * degree under the first bound that matters, so each left term pairs with a prefix of it, and the
 * dropped pairs are never visited.
 */
final class Pairing {
  /** Visiting so many pairs costs as much as reading one term afresh. */
  private static final int PAIRS_TO_REPAY = 4;

  final Truncation truncation;

  final Polynomial left;

  /** The right factor, reordered; one that is in order already stays so. */
  final Polynomial right;

  /** For each left term, how many of the right terms pass the first bound. */
  final int[] reach;

  /** For each further bound, the room that each left term leaves and each right term needs. */
  private final int[][] room;

  private final int[][] need;

  Pairing(Polynomial left, Polynomial unsorted, Truncation truncation) {
    this.truncation = truncation;
    this.left = left;
    Polynomial sorted = unsorted;
    reach = new int[left.size()];
    Arrays.fill(reach, unsorted.size());
    List<int[]> rooms = new ArrayList<>();
    List<int[]> needs = new ArrayList<>();
    boolean first = true;
    for (Truncation.Bound bound : truncation.bounds) {
      int[] leftDegrees = bound.degrees(left);
      int[] rightDegrees = bound.degrees(sorted);
      if (largest(leftDegrees) + largest(rightDegrees) <= bound.most) {
        continue;
      }
      for (int i = 0; i < leftDegrees.length; i++) {
        leftDegrees[i] = bound.most - leftDegrees[i];
      }
      if (first) {
        sorted = sortAndLimit(sorted, rightDegrees, leftDegrees, reach);
        first = false;
      } else {
        rooms.add(leftDegrees);
        needs.add(rightDegrees);
      }
    }
    right = sorted;
    room = rooms.toArray(new int[0][]);
    need = needs.toArray(new int[0][]);
  }

  private static long largest(int[] degrees) {
    int largest = 0;
    for (int degree : degrees) {
      largest = Math.max(largest, degree);
    }
    return largest;
  }

  private static Polynomial sortAndLimit(Polynomial right, int[] degrees, int[] room, int[] reach) {
    int highest = (int) largest(degrees);
    return highest < 4L * degrees.length + 64
        ? byCounting(right, degrees, highest, room, reach)
        : byComparing(right, degrees, room, reach);
  }

  private static Polynomial byCounting(
      Polynomial right, int[] degrees, int highest, int[] room, int[] reach) {
    int[] below = new int[highest + 2];
    for (int degree : degrees) {
      below[degree + 1]++;
    }
    for (int degree = 0; degree <= highest; degree++) {
      below[degree + 1] += below[degree];
    }
    for (int i = 0; i < reach.length; i++) {
      reach[i] = below[Math.min(room[i], highest) + 1];
    }
    int[] order = new int[degrees.length];
    for (int j = 0; j < order.length; j++) {
      order[below[degrees[j]]++] = j;
    }
    return right.select(order, order.length);
  }

  private static Polynomial byComparing(Polynomial right, int[] degrees, int[] room, int[] reach) {
    long[] keys = new long[degrees.length];
    for (int j = 0; j < keys.length; j++) {
      keys[j] = (long) degrees[j] << 32 | j;
    }
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    for (int j = 0; j < keys.length; j++) {
      order[j] = (int) keys[j];
    }
    for (int i = 0; i < reach.length; i++) {
      reach[i] = -Arrays.binarySearch(keys, (long) room[i] << 32 | Integer.MAX_VALUE) - 1;
    }
    return right.select(order, order.length);
  }

  /**
   * The same pairs, in parts for which the second bound no longer matters: the left terms that
   * leave one amount of room, with the right terms that fit it. Empty if reading those costs too
   * much.
   */
  List<Pairing> bySecondBound() {
    List<Pairing> parts = new ArrayList<>();
    int highest = room.length == 0 ? 0 : (int) largest(need[0]);
    if (highest == 0
        || pairs() / (highest + 1L) < PAIRS_TO_REPAY * (long) (left.size() + right.size())) {
      return parts;
    }
    for (int spare = 0; spare <= highest; spare++) {
      Polynomial lefts = within(left, room[0], spare, spare == highest ? Integer.MAX_VALUE : spare);
      Polynomial rights = lefts.isZero() ? lefts : within(right, need[0], 0, spare);
      if (!rights.isZero()) {
        parts.add(new Pairing(lefts, rights, truncation));
      }
    }
    return parts;
  }

  private static Polynomial within(Polynomial terms, int[] values, int least, int most) {
    int[] chosen = new int[values.length];
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      chosen[count] = i;
      count += values[i] >= least && values[i] <= most ? 1 : 0;
    }
    return terms.select(chosen, count);
  }

  /** Narrows this to the pairs whose right term has no higher index than the left. */
  Pairing upToDiagonal() {
    for (int i = 0; i < reach.length; i++) {
      reach[i] = Math.min(reach[i], i + 1);
    }
    return this;
  }

  boolean keepsAll() {
    return reachDecides() && pairs() == (long) reach.length * right.size();
  }

  /** Whether every pair within reach is kept, so that {@link #keeps} need not be asked. */
  boolean reachDecides() {
    return room.length == 0 && !truncation.hasCaps();
  }

  /** Whether a pair within reach passes the further bounds. */
  boolean keeps(int i, int j) {
    for (int bound = 0; bound < room.length; bound++) {
      if (need[bound][j] > room[bound][i]) {
        return false;
      }
    }
    return !truncation.hasCaps() || !truncation.caps(left.monomials[i], right.monomials[j]);
  }

  long pairs() {
    long pairs = 0;
    for (int count : reach) {
      pairs += count;
    }
    return pairs;
  }
}
