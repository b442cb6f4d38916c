package glm.algebra.matrix;

import glm.algebra.packed.Packed;
import glm.algebra.packed.PackedSums;
import glm.algebra.term.Packing;
import glm.algebra.term.Polynomial;
import glm.algebra.term.TermTable;
import glm.algebra.term.Truncation;
import glm.base.error.Interruption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Carries out a {@link MinorPlan}.
 *
 * @param <T> the form in which polynomials are held meanwhile
 */
abstract class Minors<T> {
  abstract T convert(Polynomial entry);

  abstract Polynomial restore(T minor);

  abstract T sumOfProducts(List<T> entries, List<T> minors);

  /** The determinant of a square matrix. */
  static Polynomial determinant(MinorPlan plan, Truncation truncation) {
    return suitedTo(plan, truncation).largest(plan)[plan.width];
  }

  /** For a matrix with one row fewer than columns, the minor without each column in turn. */
  static Polynomial[] withoutEachColumn(MinorPlan plan) {
    return Arrays.copyOf(suitedTo(plan, Truncation.NONE).largest(plan), plan.width);
  }

  private static Minors<?> suitedTo(MinorPlan plan, Truncation truncation) {
    long[] degrees = new long[plan.kernels.length];
    boolean truncated = false;
    for (Polynomial[] row : plan.rows) {
      long[] ofRow = new long[degrees.length];
      for (Polynomial entry : row) {
        entry.raiseDegrees(ofRow, plan.kernels);
        truncated |= truncation.concerns(entry);
      }
      for (int k = 0; k < degrees.length; k++) {
        degrees[k] += ofRow[k];
      }
    }
    Packing packing = truncated || plan.width < 4 ? null : Packing.of(plan.kernels, degrees);
    if (packing == null) {
      return new Plain(truncation);
    }
    long minors = 0;
    for (Map<Long, Integer> level : plan.levels) {
      minors += level.size();
    }
    return new InPacking(packing, minors * plan.width * plan.width * plan.kernels.length);
  }

  /** The minors of all the rows, by the first column that each lacks. */
  private Polynomial[] largest(MinorPlan plan) {
    List<T> minors = List.of(convert(Polynomial.of(BlockTriangularForm.sign(plan.order))));
    for (int step = 0; step < plan.order.length; step++) {
      minors = extended(plan, step, minors);
    }
    Polynomial[] largest = new Polynomial[plan.width + 1];
    Arrays.fill(largest, Polynomial.ZERO);
    int index = 0;
    for (long set : plan.levels.get(plan.order.length).keySet()) {
      largest[Long.numberOfTrailingZeros(~set)] = restore(minors.get(index++));
    }
    return largest;
  }

  /** The minors with one more row, each expanded along that row. */
  private List<T> extended(MinorPlan plan, int step, List<T> minors) {
    Polynomial[] row = plan.rows[plan.order[step]];
    List<T> signed = new ArrayList<>();
    for (Polynomial entry : row) {
      signed.add(convert(entry));
      signed.add(convert(entry.negate()));
    }
    List<T> extended = new ArrayList<>();
    for (long set : plan.levels.get(step + 1).keySet()) {
      Interruption.check();
      List<T> entries = new ArrayList<>();
      List<T> cofactors = new ArrayList<>();
      for (long rest = set; rest != 0; rest &= rest - 1) {
        int column = Long.numberOfTrailingZeros(rest);
        Integer index = row[column].isZero() ? null : plan.levels.get(step).get(set ^ 1L << column);
        if (index != null) {
          entries.add(signed.get(2 * column + (Long.bitCount(rest) - 1) % 2));
          cofactors.add(minors.get(index));
        }
      }
      extended.add(sumOfProducts(entries, cofactors));
    }
    return extended;
  }

  private static final class Plain extends Minors<Polynomial> {
    private final Truncation truncation;

    Plain(Truncation truncation) {
      this.truncation = truncation;
    }

    @Override
    Polynomial convert(Polynomial entry) {
      return entry;
    }

    @Override
    Polynomial restore(Polynomial minor) {
      return minor;
    }

    @Override
    Polynomial sumOfProducts(List<Polynomial> entries, List<Polynomial> minors) {
      TermTable sum = new TermTable();
      for (int k = 0; k < entries.size(); k++) {
        sum.add(minors.get(k).times(entries.get(k), truncation));
      }
      return sum.build();
    }
  }

  private static final class InPacking extends Minors<Packed> {
    private final Packing packing;
    private final PackedSums sums;

    InPacking(Packing packing, long likelyPairs) {
      this.packing = packing;
      this.sums = new PackedSums(packing.box().size(), likelyPairs);
    }

    @Override
    Packed convert(Polynomial entry) {
      return packing.pack(entry);
    }

    @Override
    Polynomial restore(Packed minor) {
      return packing.unpack(minor);
    }

    @Override
    Packed sumOfProducts(List<Packed> entries, List<Packed> minors) {
      return sums.sumOfProducts(entries, minors);
    }
  }
}
