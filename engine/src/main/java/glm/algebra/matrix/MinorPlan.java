package glm.algebra.matrix;

import glm.algebra.number.Simplex;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelSet;
import glm.algebra.term.Polynomial;
import glm.base.error.Interruption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The minors that a row-by-row expansion needs, found from the pattern of zeros. Expansion only
 * ever multiplies a minor by an entry, so it beats elimination unless the minors are very many.
 */
final class MinorPlan {
  private static final int MOST_MINORS = 1 << 18;

  final Polynomial[][] rows;
  final int width;

  /** The order in which the rows are taken. */
  final int[] order;

  /** For each count of rows, the sets of columns that matter, as bits, each with its index. */
  final List<Map<Long, Integer>> levels = new ArrayList<>();

  final Kernel[] kernels;

  /** The columns in which each row is not zero, as bits. */
  private final long[] patterns;

  private MinorPlan(Polynomial[][] rows, int width) {
    this.rows = rows;
    this.width = width;
    order = new int[rows.length];
    patterns = new long[rows.length];
    Kernel[] all = {};
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < width; j++) {
        patterns[i] |= rows[i][j].isZero() ? 0 : 1L << j;
        all = KernelSet.union(all, rows[i][j].kernels());
      }
    }
    kernels = all;
  }

  /**
   * For the largest minors of a matrix with no more rows than columns.
   *
   * @param share the part of the cost of an elimination that the expansion may have
   * @return null if it would cost more
   */
  static @Nullable MinorPlan of(Polynomial[][] rows, int width, double share) {
    if (width >= Long.SIZE) {
      return null;
    }
    MinorPlan plan = new MinorPlan(rows, width);
    plan.orderRows();
    return plan.findLevels(share) ? plan : null;
  }

  /** Rows that open the fewest new columns go first, which keeps the sets few. */
  private void orderRows() {
    boolean[] taken = new boolean[order.length];
    long open = 0;
    for (int step = 0; step < order.length; step++) {
      int best = -1;
      for (int i = 0; i < order.length; i++) {
        if (!taken[i]
            && (best < 0
                || Long.bitCount(patterns[i] & ~open) < Long.bitCount(patterns[best] & ~open))) {
          best = i;
        }
      }
      order[step] = best;
      taken[best] = true;
      open |= patterns[best];
    }
  }

  private boolean findLevels(double share) {
    double[] terms = likelyTerms();
    double budget = share * eliminationCost(terms);
    int minors = 0;
    Map<Long, Integer> level = Map.of(0L, 0);
    levels.add(level);
    for (int step = 0; step < order.length; step++) {
      Interruption.check();
      long pattern = patterns[order[step]];
      long closed = (1L << width) - 1;
      for (int later = step + 1; later < order.length; later++) {
        closed &= ~patterns[order[later]];
      }
      Map<Long, Integer> next = new LinkedHashMap<>();
      for (long used : level.keySet()) {
        for (long free = pattern & ~used; free != 0; free &= free - 1) {
          long set = used | Long.lowestOneBit(free);
          // No later row can supply a closed column.
          if (Long.bitCount(closed & ~set) <= width - order.length) {
            next.putIfAbsent(set, next.size());
            budget -= cost(terms[1], terms[step]);
          }
        }
        if (budget < 0 || minors + next.size() > MOST_MINORS) {
          return false;
        }
      }
      minors += next.size();
      level = next;
      levels.add(level);
    }
    return true;
  }

  private double eliminationCost(double[] terms) {
    double cost = 1;
    long open = 0;
    for (int step = 0; step < order.length; step++) {
      open |= patterns[order[step]];
      double active = Math.max(1, Long.bitCount(open) - step - 1);
      // Two products and a slower division for each entry that changes.
      cost += 5 * active * active * cost(terms[step + 1], terms[step + 1]);
    }
    return cost;
  }

  /** The cost of a product in pairs of terms, with an allowance for setting it up. */
  private static double cost(double terms, double otherTerms) {
    return 30 + terms * otherTerms;
  }

  /** For each size of minor, the lesser of the ways to choose terms and of the monomials. */
  private double[] likelyTerms() {
    double entries = 0;
    double allTerms = 0;
    long degree = 0;
    for (Polynomial[] row : rows) {
      for (Polynomial entry : row) {
        entries += entry.isZero() ? 0 : 1;
        allTerms += entry.size();
        for (int i = 0; i < entry.size(); i++) {
          degree = Math.max(degree, entry.monomial(i).totalDegree());
        }
      }
    }
    double[] terms = new double[order.length + 1];
    double choices = 1;
    terms[0] = 1;
    for (int size = 1; size < terms.length; size++) {
      choices *= allTerms / Math.max(1, entries) * Math.min(size, entries / order.length);
      terms[size] = Math.min(choices, Simplex.size((double) degree * size, kernels.length));
    }
    return terms;
  }
}
