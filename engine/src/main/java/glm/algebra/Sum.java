package glm.algebra;

import glm.num.BigIntegers;
import glm.num.Longs;
import glm.term.Monomial;
import glm.term.Polynomial;
import glm.term.Quotient;
import glm.term.TermTable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Adds many quotients in time linear in their size. Those whose denominators differ only by a
 * number are poured into one table, and cancelled once at the end.
 */
public final class Sum {
  /** The terms over one primitive denominator, as integers over a common number. */
  private static final class Pool {
    final TermTable terms = new TermTable();
    BigInteger common = BigInteger.ONE;

    /** The first value stays as it is until a second arrives. */
    @Nullable Quotient only;

    BigInteger onlyContent = BigInteger.ONE;

    void add(Polynomial top, BigInteger bottom) {
      if (only != null) {
        Polynomial waiting = only.numerator();
        only = null;
        add(waiting, onlyContent);
      }
      if (Longs.fits(common)
          && Longs.fits(bottom)
          && common.longValue() % bottom.longValue() == 0) {
        terms.add(top, common.longValue() / bottom.longValue(), Monomial.ONE);
        return;
      }
      BigInteger shared = BigIntegers.gcd(common, bottom);
      BigInteger factor = BigIntegers.divideExactly(common, shared);
      if (!shared.equals(bottom)) {
        BigInteger growth = BigIntegers.divideExactly(bottom, shared);
        terms.scale(growth);
        common = common.multiply(growth);
      }
      terms.add(top, factor, Monomial.ONE);
    }
  }

  private final Arithmetic arithmetic;
  private @Nullable Quotient first;
  private @Nullable Pool plain;
  private @Nullable Map<Polynomial, Pool> byDenominator;

  public Sum(Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
  }

  public void add(Quotient value) {
    if (value.isZero()) {
      return;
    }
    if (first == null && plain == null && byDenominator == null) {
      first = value;
      return;
    }
    if (first != null) {
      pour(first);
      first = null;
    }
    pour(value);
  }

  /** Adds {@code c * shift * value}, where c is a coefficient of {@code factors}. */
  public void add(Quotient value, Polynomial factors, int index, Monomial shift) {
    add(arithmetic.multiply(Quotient.of(factors.termWith(index, shift)), value));
  }

  private void pour(Quotient value) {
    Polynomial bottom = value.denominator();
    if (bottom.isConstant()) {
      if (plain == null) {
        plain = new Pool();
      }
      plain.add(value.numerator(), bottom.constant());
      return;
    }
    if (byDenominator == null) {
      byDenominator = new LinkedHashMap<>();
    }
    BigInteger content = bottom.contentWith(BigInteger.ZERO);
    Polynomial primitive = bottom.over(content);
    Pool pool = byDenominator.get(primitive);
    if (pool == null) {
      pool = new Pool();
      pool.only = value;
      pool.onlyContent = content;
      byDenominator.put(primitive, pool);
    } else {
      pool.add(value.numerator(), content);
    }
  }

  public Quotient total() {
    if (first != null) {
      return first;
    }
    List<Quotient> totals = new ArrayList<>();
    if (plain != null) {
      totals.add(total(plain, Polynomial.ONE));
    }
    if (byDenominator != null) {
      for (Map.Entry<Polynomial, Pool> entry : byDenominator.entrySet()) {
        totals.add(total(entry.getValue(), entry.getKey()));
      }
    }
    return arithmetic.sum(totals);
  }

  private Quotient total(Pool pool, Polynomial denominator) {
    return pool.only != null
        ? pool.only
        : arithmetic.quotient(pool.terms.build(), denominator.times(pool.common));
  }
}
