package glm.macroscale.exact;

import glm.algebra.number.BigIntegers;
import glm.algebra.polynomial.Factored;
import glm.algebra.term.Polynomial;
import glm.algebra.term.SumOfProducts;
import glm.algebra.term.TermTable;
import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sum of multiples of columns, put over one denominator and cancelled only once. */
public final class ColumnSum {
  /** A product with no more pairs of terms than this is not worth packing. */
  private static final int FEW_PAIRS = 24;

  private record Part(Column column, Polynomial factor, Factored bottom) {}

  private final Field field;
  private final List<Part> parts = new ArrayList<>();
  private boolean numeric = true;

  public ColumnSum(Field field) {
    this.field = field;
  }

  public ColumnSum add(Column column) {
    return add(column, Scalar.ONE);
  }

  public ColumnSum add(int row, Scalar value) {
    return add(Column.unit(row), value);
  }

  public ColumnSum add(Column column, Scalar factor) {
    return add(column, factor.top, factor.bottom);
  }

  /** Adds a column times one of the entries of another that are not zero. */
  public ColumnSum add(Column column, Column factors, int entry) {
    return add(column, factors.tops[entry], factors.bottom);
  }

  private ColumnSum add(Column column, Polynomial top, Factored bottom) {
    if (!column.isZero() && !top.isZero()) {
      numeric = numeric && top.isConstant() && column.integers().length > 0;
      parts.add(new Part(column, top, bottom.times(column.bottom)));
    }
    return this;
  }

  public Column total() {
    if (parts.isEmpty()) {
      return Column.ZERO;
    }
    Factored common = Factored.ONE;
    BigInteger number = BigInteger.ONE;
    int first = Integer.MAX_VALUE;
    int last = 0;
    // Each part's multiplier holds until the common denominator next grows.
    BigInteger[] multipliers = new BigInteger[parts.size()];
    @Nullable BigInteger[] growth = new BigInteger[parts.size()];
    for (int i = 0; i < multipliers.length; i++) {
      Part part = parts.get(i);
      common = common.widenedTo(part.bottom());
      first = Math.min(first, part.column().row(0));
      last = Math.max(last, part.column().lastRow());
      BigInteger own = part.bottom().number();
      BigInteger[] division = number.divideAndRemainder(own);
      multipliers[i] = division[0];
      if (division[1].signum() != 0) {
        BigInteger shared = BigIntegers.gcd(own, division[1]);
        multipliers[i] = number.divide(shared);
        growth[i] = own.divide(shared);
        number = multipliers[i].multiply(own);
      }
    }
    BigInteger later = BigInteger.ONE;
    for (int i = multipliers.length - 1; i >= 0; i--) {
      multipliers[i] = later == BigInteger.ONE ? multipliers[i] : multipliers[i].multiply(later);
      later = growth[i] == null ? later : later.multiply(growth[i]);
    }
    Polynomial[] sums = new Polynomial[last - first + 1];
    Arrays.fill(sums, Polynomial.ZERO);
    if (numeric && common.isNumber()) {
      addIntegers(multipliers, sums, first);
    } else {
      addPolynomials(multipliers, common, sums, first);
    }
    int[] rows = new int[sums.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = first + i;
    }
    return field.cancelled(rows, sums, common.withNumber(number));
  }

  private void addIntegers(BigInteger[] multipliers, Polynomial[] sums, int first) {
    @Nullable BigInteger[] totals = new BigInteger[sums.length];
    for (int i = 0; i < multipliers.length; i++) {
      Column column = parts.get(i).column();
      BigInteger factor = multipliers[i].multiply(parts.get(i).factor().constant());
      BigInteger[] entries = column.integers();
      for (int entry = 0; entry < entries.length; entry++) {
        BigInteger before = totals[column.rows[entry] - first];
        BigInteger product = entries[entry].multiply(factor);
        totals[column.rows[entry] - first] = before == null ? product : before.add(product);
      }
    }
    for (int i = 0; i < sums.length; i++) {
      BigInteger total = totals[i];
      sums[i] = total == null ? sums[i] : Polynomial.of(total);
    }
  }

  private void addPolynomials(
      BigInteger[] multipliers, Factored common, Polynomial[] sums, int first) {
    @Nullable RowSum[] rows = new RowSum[sums.length];
    for (int i = 0; i < multipliers.length; i++) {
      Interruption.check();
      Part part = parts.get(i);
      Polynomial factor =
          part.factor().times(field.widening(common, part.bottom())).times(multipliers[i]);
      Column column = part.column();
      for (int entry = 0; entry < column.size(); entry++) {
        RowSum row = rows[column.rows[entry] - first];
        if (row == null) {
          row = new RowSum();
          rows[column.rows[entry] - first] = row;
        }
        row.add(column.tops[entry], factor);
      }
    }
    for (int i = 0; i < sums.length; i++) {
      RowSum row = rows[i];
      sums[i] = row == null ? sums[i] : row.total();
    }
  }

  /** Short factors are added term by term, and the other products are formed all together. */
  private final class RowSum {
    private final TermTable sum = new TermTable(4);
    private final List<Polynomial> entries = new ArrayList<>();
    private final List<Polynomial> factors = new ArrayList<>();

    void add(Polynomial entry, Polynomial factor) {
      if (field.isSeries() || (long) entry.size() * factor.size() > FEW_PAIRS) {
        entries.add(entry);
        factors.add(factor);
        return;
      }
      for (int term = 0; term < factor.size(); term++) {
        sum.add(entry, factor.coefficient(term), factor.monomial(term));
      }
    }

    Polynomial total() {
      Polynomial rest = sum.build();
      if (entries.isEmpty()) {
        return rest;
      }
      Polynomial[] none = {};
      return new SumOfProducts(entries.toArray(none), factors.toArray(none), field.series())
          .total()
          .plus(rest);
    }
  }
}
