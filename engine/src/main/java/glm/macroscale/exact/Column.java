package glm.macroscale.exact;

import glm.algebra.polynomial.Factored;
import glm.algebra.term.Polynomial;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable sparse vector over a {@link Field}, with one denominator for all its entries. */
public final class Column {
  public static final Column ZERO = new Column(new int[0], new Polynomial[0], Factored.ONE);

  /** The rows of the entries that are not zero, ascending. */
  final int[] rows;

  final Polynomial[] tops;
  final Factored bottom;

  private BigInteger @Nullable [] integers;

  Column(int[] rows, Polynomial[] tops, Factored bottom) {
    this.rows = rows;
    this.tops = tops;
    this.bottom = bottom;
  }

  public static Column unit(int row) {
    return new Column(new int[] {row}, new Polynomial[] {Polynomial.ONE}, Factored.ONE);
  }

  /** With one entry, in row 0, that is not zero. */
  public static Column of(Polynomial entry) {
    return new Column(new int[] {0}, new Polynomial[] {entry}, Factored.ONE);
  }

  public boolean isZero() {
    return rows.length == 0;
  }

  /** The number of entries that are not zero. */
  public int size() {
    return rows.length;
  }

  /** The row of one of the entries that are not zero. */
  public int row(int entry) {
    return rows[entry];
  }

  public int lastRow() {
    return rows[rows.length - 1];
  }

  /** Whether every entry is a rational number. */
  public boolean isNumeric() {
    for (Polynomial top : tops) {
      if (!top.isConstant()) {
        return false;
      }
    }
    return bottom.isNumber();
  }

  /** The numerators of the first rows, which must include the last, with their zeros. */
  Polynomial[] numerators(int count) {
    Polynomial[] all = new Polynomial[count];
    Arrays.fill(all, Polynomial.ZERO);
    for (int entry = 0; entry < rows.length; entry++) {
      all[rows[entry]] = tops[entry];
    }
    return all;
  }

  /** The numerators if they are all integers; otherwise none. */
  BigInteger[] integers() {
    BigInteger[] known = integers;
    if (known == null) {
      known = new BigInteger[isNumeric() ? tops.length : 0];
      for (int i = 0; i < known.length; i++) {
        known[i] = tops[i].constant();
      }
      integers = known;
    }
    return known;
  }

  /** The same entries, with row r moved to {@code r*stride+offset}. */
  public Column spread(int stride, int offset) {
    if (stride == 1 && offset == 0) {
      return this;
    }
    int[] moved = new int[rows.length];
    for (int i = 0; i < moved.length; i++) {
      moved[i] = rows[i] * stride + offset;
    }
    return new Column(moved, tops, bottom);
  }

  /** The entries in rows {@code r*stride+offset} for r from 0 below a limit, moved to rows r. */
  public Column gather(int stride, int offset, int limit) {
    int[] kept = new int[rows.length];
    Polynomial[] values = new Polynomial[rows.length];
    int count = 0;
    for (int i = 0; i < rows.length; i++) {
      int distance = rows[i] - offset;
      if (distance >= 0 && distance % stride == 0 && distance / stride < limit) {
        kept[count] = distance / stride;
        values[count++] = tops[i];
      }
    }
    return of(kept, values, count, bottom);
  }

  /** From the first few of some rows and entries. */
  static Column of(int[] rows, Polynomial[] tops, int count, Factored bottom) {
    if (count == 0) {
      return ZERO;
    }
    int[] keptRows = new int[count];
    Polynomial[] keptTops = new Polynomial[count];
    System.arraycopy(rows, 0, keptRows, 0, count);
    System.arraycopy(tops, 0, keptTops, 0, count);
    return new Column(keptRows, keptTops, bottom);
  }
}
