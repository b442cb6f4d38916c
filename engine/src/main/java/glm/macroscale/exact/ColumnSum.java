package glm.macroscale.exact;

import glm.algebra.number.BigIntegers;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.TermTable;
import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sum of multiples of columns, put over one denominator and cancelled only once. */
public final class ColumnSum {
  /** Up to this many terms, a factor is added term by term rather than multiplied out first. */
  private static final int FEW_TERMS = 6;

  private record Part(Column column, Polynomial factor, Denominator bottom) {}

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

  private ColumnSum add(Column column, Polynomial top, Denominator bottom) {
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
    int[] powers = Denominator.NO_POWERS;
    BigInteger number = BigInteger.ONE;
    int first = Integer.MAX_VALUE;
    int last = 0;
    // Each part's multiplier holds until the common denominator next grows.
    BigInteger[] multipliers = new BigInteger[parts.size()];
    @Nullable BigInteger[] growth = new BigInteger[parts.size()];
    for (int i = 0; i < multipliers.length; i++) {
      Part part = parts.get(i);
      powers = Denominator.greatest(powers, part.bottom().powers());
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
    if (numeric && powers.length == 0) {
      addIntegers(multipliers, sums, first);
    } else {
      addPolynomials(multipliers, powers, sums, first);
    }
    int[] rows = new int[sums.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = first + i;
    }
    return field.cancelled(rows, sums, new Denominator(number, powers));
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
      BigInteger[] multipliers, int[] powers, Polynomial[] sums, int first) {
    @Nullable TermTable[] tables = new TermTable[sums.length];
    for (int i = 0; i < multipliers.length; i++) {
      Interruption.check();
      accumulate(parts.get(i), multipliers[i], powers, tables, first);
    }
    for (int i = 0; i < sums.length; i++) {
      TermTable table = tables[i];
      sums[i] = table == null ? sums[i] : table.build();
    }
  }

  private void accumulate(
      Part part, BigInteger multiplier, int[] powers, @Nullable TermTable[] sums, int first) {
    Polynomial factor = part.factor();
    if (powers.length > 0) {
      factor = factor.times(field.power(powers, part.bottom().powers()));
    }
    boolean byTerms = factor.size() <= FEW_TERMS && !field.isSeries();
    BigInteger[] coefficients = new BigInteger[byTerms ? factor.size() : 0];
    for (int term = 0; term < coefficients.length; term++) {
      coefficients[term] = factor.coefficient(term).multiply(multiplier);
    }
    Column column = part.column();
    for (int entry = 0; entry < column.rows.length; entry++) {
      TermTable sum = sums[column.rows[entry] - first];
      if (sum == null) {
        sum = new TermTable(4);
        sums[column.rows[entry] - first] = sum;
      }
      if (!byTerms) {
        sum.add(column.tops[entry].times(factor, field.series()), multiplier, Monomial.ONE);
      }
      for (int term = 0; term < coefficients.length; term++) {
        sum.add(column.tops[entry], coefficients[term], factor.monomial(term));
      }
    }
  }
}
