package glm.algebra.polynomial;

import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.TermTable;
import glm.base.error.GlmError;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What may be cancelled between polynomials with non-commuting kernels. */
final class Noncommuting {
  private Noncommuting() {}

  /** A quotient keeps its denominator on the right, so it cannot hold every product. */
  static void requireCommute(Polynomial denominator, Polynomial factor) {
    if (!denominator.commutes()
        && !factor.commutes()
        && !denominator.times(factor).equals(factor.times(denominator))) {
      throw new GlmError(
          "cannot move a non-commuting denominator past a factor that it does not commute with");
    }
  }

  /** A common factor on the right: a commuting one, or the whole non-commuting part of one side. */
  static CommonFactor split(Polynomial a, Polynomial b) {
    CommonFactor plain = commutingFactor(a, b);
    if (a.commutes() || b.commutes()) {
      return plain;
    }
    CommonFactor whole = rightFactor(plain.first(), plain.second());
    if (whole != null) {
      return plain.then(whole);
    }
    whole = rightFactor(plain.second(), plain.first());
    return whole == null ? plain : plain.then(whole.swapped());
  }

  private static @Nullable CommonFactor rightFactor(Polynomial a, Polynomial b) {
    Polynomial content = content(b, Polynomial.ZERO);
    Polynomial factor = Objects.requireNonNull(over(b, content));
    Polynomial rest = rightQuotient(a, factor);
    return rest == null ? null : new CommonFactor(factor, rest, content);
  }

  /** The greatest common factor that is free of non-commuting kernels. */
  static CommonFactor commutingFactor(Polynomial a, Polynomial b) {
    Polynomial common = content(a, content(b, Polynomial.ZERO));
    return new CommonFactor(
        common, Objects.requireNonNull(over(a, common)), Objects.requireNonNull(over(b, common)));
  }

  private static Polynomial content(Polynomial a, Polynomial start) {
    if (start.size() == 1) {
      return CommonFactor.ofTerms(start, a).factor();
    }
    Polynomial common = start;
    for (TermTable coefficient : byWord(a).values()) {
      common = Gcd.split(common, coefficient.build()).factor();
    }
    return common;
  }

  /** The polynomial {@code q} with {@code a = q*b}, or null. */
  static @Nullable Polynomial rightQuotient(Polynomial a, Polynomial b) {
    if (b.commutes()) {
      return over(a, b);
    }
    Monomial divisorWord = greatestWord(b);
    Polynomial divisorCoefficient = coefficientOf(b, divisorWord);
    Polynomial quotient = Polynomial.ZERO;
    for (Polynomial rest = a; !rest.isZero(); ) {
      Monomial word = greatestWord(rest);
      Monomial prefix = prefix(word, length(word) - length(divisorWord));
      Polynomial coefficient =
          ExactDivision.quotient(coefficientOf(rest, word), divisorCoefficient);
      if (coefficient == null || !prefix.times(divisorWord).equals(word)) {
        return null;
      }
      quotient = quotient.plus(coefficient.times(prefix));
      rest = rest.minus(coefficient.times(prefix).times(b));
    }
    return quotient;
  }

  private static @Nullable Polynomial over(Polynomial a, Polynomial commuting) {
    if (commuting.size() == 1 && !a.isZero()) {
      Polynomial shared = CommonFactor.ofTerms(commuting, a).factor();
      return shared.equals(commuting) || shared.equals(commuting.negate())
          ? a.over(commuting.coefficient(0)).over(commuting.monomial(0))
          : null;
    }
    TermTable quotient = new TermTable();
    for (Map.Entry<Monomial, TermTable> part : byWord(a).entrySet()) {
      Polynomial coefficient = ExactDivision.quotient(part.getValue().build(), commuting);
      if (coefficient == null) {
        return null;
      }
      quotient.add(coefficient, 1, part.getKey());
    }
    return quotient.build();
  }

  /** The commuting coefficient of each word, a word being a product of non-commuting kernels. */
  private static Map<Monomial, TermTable> byWord(Polynomial a) {
    Map<Monomial, TermTable> parts = new LinkedHashMap<>();
    for (int i = 0; i < a.size(); i++) {
      Monomial monomial = a.monomial(i);
      Monomial word = word(monomial);
      TermTable part = parts.get(word);
      if (part == null) {
        part = new TermTable();
        parts.put(word, part);
      }
      part.addTerm(a, i, monomial.slice(0, monomial.commutingSize()));
    }
    return parts;
  }

  private static Polynomial coefficientOf(Polynomial a, Monomial word) {
    return Objects.requireNonNull(byWord(a).get(word)).build();
  }

  private static Monomial word(Monomial monomial) {
    return monomial.slice(monomial.commutingSize(), monomial.size());
  }

  /** By length, then letter by letter: an order that products respect. */
  private static Monomial greatestWord(Polynomial a) {
    Monomial greatest = Monomial.ONE;
    for (int i = 0; i < a.size(); i++) {
      Monomial word = word(a.monomial(i));
      greatest = compare(word, greatest) > 0 ? word : greatest;
    }
    return greatest;
  }

  private static long compare(Monomial a, Monomial b) {
    if (length(a) != length(b)) {
      return length(a) - length(b);
    }
    for (int i = 0; i < a.size(); i++) {
      int shorter = Math.min(a.exponent(i), b.exponent(i));
      if (a.kernel(i) != b.kernel(i) || a.exponent(i) != b.exponent(i)) {
        boolean sameLetter = a.kernel(i) == b.kernel(i);
        return a.kernel(sameLetter && a.exponent(i) == shorter ? i + 1 : i).id()
            - b.kernel(sameLetter && b.exponent(i) == shorter ? i + 1 : i).id();
      }
    }
    return 0;
  }

  private static long length(Monomial word) {
    long length = 0;
    for (int i = 0; i < word.size(); i++) {
      length += word.exponent(i);
    }
    return length;
  }

  private static Monomial prefix(Monomial word, long length) {
    Monomial prefix = Monomial.ONE;
    long left = length;
    for (int i = 0; left > 0; i++) {
      prefix = prefix.times(Monomial.of(word.kernel(i), (int) Math.min(left, word.exponent(i))));
      left -= word.exponent(i);
    }
    return prefix;
  }
}
