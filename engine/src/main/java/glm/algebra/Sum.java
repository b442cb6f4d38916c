package glm.algebra;

import glm.num.BigIntegers;
import glm.term.Monomial;
import glm.term.Polynomial;
import glm.term.Quotient;
import glm.term.TermTable;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Adds many quotients in time linear in their size. Those with a one-term denominator are poured
 * into a table and cancelled once at the end; the others are added one by one, as Reduce does.
 */
public final class Sum {
  /** The terms over one monomial, as integers over a common numeric denominator. */
  private static final class Pool {
    final TermTable terms = new TermTable();
    Polynomial denominator = Polynomial.ONE;

    /** Makes room for a denominator, and gives the factor that its numerators then need. */
    BigInteger admit(Polynomial other) {
      BigInteger mine = denominator.constant();
      BigInteger theirs = other.coefficient(0);
      if (mine.equals(theirs)) {
        return BigInteger.ONE;
      }
      BigInteger common = denominator.contentWith(theirs);
      if (!common.equals(theirs)) {
        BigInteger growth = BigIntegers.divideExactly(theirs, common);
        terms.scale(growth);
        denominator = denominator.times(growth);
      }
      return BigIntegers.divideExactly(mine, common);
    }

    void add(Polynomial top, Polynomial bottom, Polynomial factors, int index, Monomial shift) {
      if (denominator == bottom && factors.isSmall()) {
        terms.add(top, factors.smallCoefficient(index), shift);
      } else {
        terms.add(top, admit(bottom).multiply(factors.coefficient(index)), shift);
      }
    }
  }

  private final Arithmetic arithmetic;
  private final Pool plain = new Pool();
  private @Nullable Map<Monomial, Pool> byDenominator;
  private Quotient rest = Quotient.ZERO;

  public Sum(Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
  }

  public void add(Quotient value) {
    add(value, Polynomial.ONE, 0, Monomial.ONE);
  }

  /** Adds {@code c * shift * value}, where c is a coefficient of {@code factors}. */
  public void add(Quotient value, Polynomial factors, int index, Monomial shift) {
    if (value.isZero()) {
      return;
    }
    Polynomial bottom = value.denominator();
    if (bottom.isConstant() && shift.commutes()) {
      Polynomial top = value.numerator();
      if (!shift.isOne()) {
        top = arithmetic.truncation().keptWhenShifted(top, shift);
      }
      plain.add(top, bottom, factors, index, shift);
      return;
    }
    Quotient term = Quotient.of(factors.termWith(index, shift));
    Quotient product = term.isOne() ? value : arithmetic.multiply(term, value);
    bottom = product.denominator();
    if (bottom.size() == 1) {
      poolFor(bottom.monomial(0)).add(product.numerator(), bottom, Polynomial.ONE, 0, Monomial.ONE);
    } else {
      rest = arithmetic.add(rest, product);
    }
  }

  /** Adds the coefficient of one term of a polynomial times another monomial. */
  public void addTerm(Polynomial source, int index, Monomial monomial) {
    if (plain.denominator == Polynomial.ONE) {
      plain.terms.addTerm(source, index, monomial);
    } else {
      plain.add(Polynomial.ONE, Polynomial.ONE, source, index, monomial);
    }
  }

  private Pool poolFor(Monomial denominator) {
    if (denominator.isOne()) {
      return plain;
    }
    if (byDenominator == null) {
      byDenominator = new LinkedHashMap<>();
    }
    Pool pool = byDenominator.get(denominator);
    if (pool == null) {
      pool = new Pool();
      byDenominator.put(denominator, pool);
    }
    return pool;
  }

  public Quotient total() {
    Quotient total = total(plain, Monomial.ONE);
    if (byDenominator != null) {
      for (Map.Entry<Monomial, Pool> entry : byDenominator.entrySet()) {
        total = arithmetic.add(total, total(entry.getValue(), entry.getKey()));
      }
    }
    return rest.isZero() ? total : arithmetic.add(total, rest);
  }

  private Quotient total(Pool pool, Monomial denominator) {
    Polynomial top = pool.terms.build();
    Polynomial bottom = pool.denominator.times(denominator);
    return bottom.isOne() ? Quotient.of(top) : arithmetic.quotient(top, bottom);
  }
}
