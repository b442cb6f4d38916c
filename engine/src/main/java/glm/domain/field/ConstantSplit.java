package glm.domain.field;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.ExactDivision;
import glm.algebra.polynomial.Gcd;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A quotient as a sum of constant coefficients times monomials, all over one denominator. The
 * monomials hold only kernels that vary, and the denominator has no constant factor.
 */
public record ConstantSplit(Map<Monomial, Quotient> terms, Polynomial denominator) {
  public static ConstantSplit of(Quotient value, Predicate<Kernel> varies, Arithmetic arithmetic) {
    Polynomial content = Polynomial.ZERO;
    for (Polynomial coefficient : group(value.denominator(), varies).values()) {
      content = Gcd.of(content, coefficient, arithmetic.order());
    }
    Polynomial bottom =
        Objects.requireNonNull(ExactDivision.quotient(value.denominator(), content));
    Map<Monomial, Quotient> terms = new LinkedHashMap<>();
    for (Map.Entry<Monomial, Polynomial> term : group(value.numerator(), varies).entrySet()) {
      terms.put(term.getKey(), arithmetic.quotient(term.getValue(), content));
    }
    return new ConstantSplit(terms, bottom);
  }

  /** The coefficient of each product of the chosen kernels. */
  public static Map<Monomial, Polynomial> group(Polynomial value, Predicate<Kernel> chosen) {
    Set<Kernel> kernels = new HashSet<>();
    for (Kernel kernel : value.kernels()) {
      if (chosen.test(kernel)) {
        kernels.add(kernel);
      }
    }
    Map<Monomial, TermTable> tables = new LinkedHashMap<>();
    for (int term = 0; term < value.size(); term++) {
      Monomial monomial = value.monomial(term);
      boolean[] flags = new boolean[monomial.size()];
      for (int i = 0; i < flags.length; i++) {
        flags[i] = kernels.contains(monomial.kernel(i));
      }
      tables
          .computeIfAbsent(monomial.select(flags, true), key -> new TermTable())
          .addTerm(value, term, monomial.select(flags, false));
    }
    Map<Monomial, Polynomial> groups = new LinkedHashMap<>();
    tables.forEach((key, table) -> groups.put(key, table.build()));
    return groups;
  }

  /** One of the monomials over the denominator. */
  public Quotient piece(Monomial monomial, Arithmetic arithmetic) {
    return arithmetic.quotient(Polynomial.term(1, monomial), denominator);
  }
}
