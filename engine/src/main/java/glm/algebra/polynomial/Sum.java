package glm.algebra.polynomial;

import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Adds many quotients in time linear in their size. Those whose denominators differ only by a
 * number are poured into one table, and cancelled once at the end.
 */
public final class Sum {
  private static final long MOST_TERMS_HELD = 1_000_000;

  /** The values over multiples of one primitive denominator. A lone one stays as it is. */
  private static final class Group {
    final Quotient first;
    final Polynomial content;
    @Nullable Accumulator pool;

    Group(Quotient first, Polynomial content) {
      this.first = first;
      this.content = content;
    }

    void add(Polynomial top, Polynomial bottom) {
      if (pool == null) {
        pool = new Accumulator();
        pool.add(first.numerator(), content);
      }
      pool.add(top, bottom);
    }
  }

  private final Arithmetic arithmetic;
  private @Nullable Quotient first;
  private @Nullable Accumulator plain;
  private @Nullable Map<Polynomial, Group> byDenominator;

  /** The {@link Unexpanded} terms, which the total may leave so. */
  private @Nullable List<Quotient> unexpanded;

  private long termsHeld;

  public Sum(Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
  }

  public void add(Quotient value) {
    if (value.deferred() == null && value.isZero()) {
      return;
    }
    if (value.deferred() instanceof Unexpanded later && termsHeld < MOST_TERMS_HELD) {
      unexpanded = unexpanded == null ? new ArrayList<>() : unexpanded;
      unexpanded.add(value);
      termsHeld += later.termsHeld;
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
    if (!value.hasNumericDenominator()) {
      pourInGroup(value);
      return;
    }
    if (plain == null) {
      plain = new Accumulator();
    }
    DeferredProduct product = DeferredProduct.take(value);
    if (product != null) {
      plain.add(product);
    } else if (value.deferred() instanceof Uncancelled sum) {
      plain.add(sum.top, sum.bottom);
    } else {
      plain.add(value.numerator(), value.denominator());
    }
  }

  private void pourInGroup(Quotient value) {
    if (byDenominator == null) {
      byDenominator = new LinkedHashMap<>();
    }
    BigInteger content = value.denominator().contentWith(BigInteger.ZERO);
    Polynomial primitive = value.denominator().over(content);
    Group group = byDenominator.get(primitive);
    if (group == null) {
      byDenominator.put(primitive, new Group(value, Polynomial.of(content)));
    } else {
      group.add(value.numerator(), Polynomial.of(content));
    }
  }

  public Quotient total() {
    Quotient total = totalOfExpanded();
    if (unexpanded == null) {
      return total;
    }
    List<Quotient> terms = new ArrayList<>(unexpanded);
    if (total.deferred() != null || !total.isZero()) {
      terms.add(total);
    }
    Quotient later = terms.size() == 1 ? terms.get(0) : Unexpanded.sum(terms, arithmetic);
    if (later != null) {
      return later;
    }
    Sum sum = new Sum(arithmetic);
    for (Quotient term : terms) {
      sum.add(Quotient.cancelled(term.numerator(), term.denominator()));
    }
    return sum.total();
  }

  private Quotient totalOfExpanded() {
    if (first != null) {
      return first;
    }
    Quotient total = plain == null ? Quotient.ZERO : total(plain, Polynomial.ONE);
    if (byDenominator == null) {
      return total;
    }
    List<Quotient> totals = new ArrayList<>();
    if (!total.isZero()) {
      totals.add(total);
    }
    for (Map.Entry<Polynomial, Group> entry : byDenominator.entrySet()) {
      Group group = entry.getValue();
      totals.add(group.pool == null ? group.first : total(group.pool, entry.getKey()));
    }
    boolean overTerms = totals.size() > 1;
    for (int k = 0; k < totals.size() && overTerms; k++) {
      overTerms = TermDenominators.suits(totals.get(k), arithmetic.truncation());
    }
    return overTerms
        ? new TermDenominators(Collections.nCopies(totals.size(), Quotient.ONE), totals, arithmetic)
            .total()
        : arithmetic.sum(totals);
  }

  private Quotient total(Accumulator pool, Polynomial denominator) {
    Polynomial top = pool.top();
    return arithmetic.quotient(top, denominator.times(pool.common()));
  }
}
