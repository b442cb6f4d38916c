package glm.output.print;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.SortedTerms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Ranks the kernels of one quotient in printed order, and lists sums of them term by term. */
final class Terms {

  private final Kernel[] ranked;

  private final boolean complex;

  /** With {@code complex}, the name i is part of the coefficients. */
  Terms(Quotient value, Comparator<Kernel> order, boolean complex) {
    this.complex = complex;
    ranked = SortedTerms.ranked(value.kernels(), order);
  }

  int kernelCount() {
    return ranked.length;
  }

  Kernel kernel(int rank) {
    return ranked[rank];
  }

  /** The sorted terms of a polynomial in the kernels of the quotient. */
  List<Term> of(Polynomial polynomial) {
    List<Term> terms = new ArrayList<>(polynomial.size());
    SortedTerms sorted = new SortedTerms(polynomial, ranked);
    for (int index : sorted.indices()) {
      int[] ranks = new int[sorted.factorCount(index)];
      int[] powers = new int[ranks.length];
      for (int i = 0; i < ranks.length; i++) {
        ranks[i] = sorted.rank(index, i);
        powers[i] = sorted.exponent(index, i);
      }
      Rational number =
          polynomial.isSmall()
              ? Rational.of(polynomial.smallCoefficient(index))
              : Rational.of(polynomial.coefficient(index));
      Term term = new Term(Coefficient.of(number), ranks, powers);
      terms.add(complex ? withUnitInCoefficient(term) : term);
    }
    return complex ? withLikeTermsAdded(terms) : terms;
  }

  private Term withUnitInCoefficient(Term term) {
    for (int i = 0; i < term.size(); i++) {
      Kernel kernel = ranked[term.ranks()[i]];
      if (kernel.isName() && kernel.name().equals("i") && term.powers()[i] == 1) {
        term.powers()[i] = 0;
        Coefficient number = new Coefficient(Rational.ZERO, term.coefficient().real());
        return Term.withoutZeroPowers(number, term.ranks(), term.powers(), term.size());
      }
    }
    return term;
  }

  private static List<Term> withLikeTermsAdded(List<Term> all) {
    Collections.sort(all);
    List<Term> terms = new ArrayList<>();
    for (Term term : all) {
      int last = terms.size() - 1;
      if (last >= 0 && terms.get(last).compareTo(term) == 0) {
        terms.set(last, term.with(term.coefficient().plus(terms.get(last).coefficient())));
      } else {
        terms.add(term);
      }
    }
    return terms;
  }

  /** The polynomial for terms with real, whole coefficients and positive powers. */
  Polynomial polynomial(List<Term> terms) {
    Monomial[] monomials = new Monomial[terms.size()];
    BigInteger[] coefficients = new BigInteger[monomials.length];
    for (int i = 0; i < monomials.length; i++) {
      Term term = terms.get(i);
      monomials[i] = Monomial.ONE;
      for (int j = 0; j < term.size(); j++) {
        monomials[i] = monomials[i].times(Monomial.of(ranked[term.ranks()[j]], term.powers()[j]));
      }
      coefficients[i] = term.coefficient().real().numerator();
    }
    return Polynomial.of(monomials, coefficients);
  }

  static List<Term> over(List<Term> terms, Term divisor) {
    if (divisor.isOne()) {
      return terms;
    }
    List<Term> quotients = new ArrayList<>(terms.size());
    for (Term term : terms) {
      quotients.add(term.over(divisor));
    }
    if (divisor.size() > 0) {
      Collections.sort(quotients);
    }
    return quotients;
  }

  boolean commutes(Term term) {
    for (int rank : term.ranks()) {
      if (!ranked[rank].commutes()) {
        return false;
      }
    }
    return true;
  }

  /** The least power of each commuting kernel that occurs in every term, with coefficient 1. */
  Term commonPowers(List<Term> terms) {
    int[] ranks = terms.get(0).ranks().clone();
    int[] powers = terms.get(0).powers().clone();
    for (int i = 0; i < ranks.length; i++) {
      powers[i] = ranked[ranks[i]].commutes() ? powers[i] : 0;
      for (int j = 1; j < terms.size() && powers[i] != 0; j++) {
        int power = terms.get(j).powerOf(ranks[i]);
        powers[i] = power == 0 ? 0 : Math.min(power, powers[i]);
      }
    }
    return Term.withoutZeroPowers(Coefficient.ONE, ranks, powers, ranks.length);
  }

  /** The positive gcd of the coefficients, or 1 if any of them is a fraction. */
  static Coefficient content(List<Term> terms) {
    BigInteger common = BigInteger.ZERO;
    for (Term term : terms) {
      if (!term.coefficient().isIntegral() || common.equals(BigInteger.ONE)) {
        return Coefficient.ONE;
      }
      common = term.coefficient().gcd(common);
    }
    return Coefficient.of(Rational.of(common));
  }

  /** One over the least common denominator of the coefficients. */
  static Coefficient unitFraction(List<Term> terms) {
    BigInteger common = BigInteger.ONE;
    for (Term term : terms) {
      BigInteger next = term.coefficient().denominator();
      common = common.multiply(next.divide(common.gcd(next)));
    }
    return Coefficient.of(Rational.of(BigInteger.ONE, common));
  }

  /** Whether both have several terms, all with real, whole coefficients. */
  static boolean areIntegerSums(List<Term> first, List<Term> second) {
    for (List<Term> sum : List.of(first, second)) {
      if (sum.size() == 1) {
        return false;
      }
      for (Term term : sum) {
        if (!term.coefficient().isReal() || !term.coefficient().isIntegral()) {
          return false;
        }
      }
    }
    return true;
  }

  /** The order of sums in a product: by their first terms that differ, larger numbers first. */
  static int compareSums(List<Term> first, List<Term> second) {
    for (int i = 0; i < first.size() && i < second.size(); i++) {
      int order = first.get(i).compareTo(second.get(i));
      if (order == 0) {
        order = second.get(i).coefficient().real().compareTo(first.get(i).coefficient().real());
      }
      if (order != 0) {
        return order;
      }
    }
    return second.size() - first.size();
  }

  static boolean haveOneCoefficient(List<Term> terms) {
    for (Term term : terms) {
      if (!term.coefficient().sameAs(terms.get(0).coefficient())) {
        return false;
      }
    }
    return true;
  }
}
