package glm.macroscale.exact;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.ExactDivision;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.field.Relations;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Puts divisors that hold a sine back into results. The field clears its denominators of sines, so
 * that it can cancel. But that doubles their degree, and gives them zeros that the problem lacks.
 */
final class SineDivisors {
  private final Relations relations;
  private final Arithmetic exact;

  /** For each divisor, the multiple of it that took its place. */
  private final Map<Polynomial, Polynomial> norms = new LinkedHashMap<>();

  SineDivisors(Relations relations, Arithmetic exact) {
    this.relations = relations;
    this.exact = exact;
  }

  /** Notes that a divisor was cleared of a kernel, if that is a sine and its only surd. */
  void note(Polynomial divisor, Kernel cleared, Polynomial norm) {
    if ((cleared.isCallOf("sin") || cleared.isCallOf("sinh"))
        && relations.surds().stream().filter(divisor::contains).toList().equals(List.of(cleared))) {
      norms.putIfAbsent(primitive(divisor), primitive(norm));
    }
  }

  private static Polynomial primitive(Polynomial value) {
    return value.over(value.contentWith(BigInteger.ZERO));
  }

  /** From a numerator and a denominator in lowest terms. */
  Quotient restored(Polynomial numerator, Polynomial denominator) {
    Polynomial top = numerator;
    Polynomial bottom = denominator;
    Polynomial divisors = Polynomial.ONE;
    for (Map.Entry<Polynomial, Polynomial> pair : norms.entrySet()) {
      Polynomial norm = pair.getValue();
      while (!norm.isConstant()) {
        Polynomial lower = ExactDivision.quotient(bottom, norm);
        Polynomial upper =
            lower == null
                ? null
                : ExactDivision.quotient(relations.reduce(top.times(pair.getKey())), norm);
        if (lower == null || upper == null) {
          break;
        }
        top = upper;
        bottom = lower;
        divisors = divisors.times(pair.getKey());
      }
    }
    return divisors.isOne()
        ? Quotient.cancelled(top, bottom)
        : exact.quotient(top, bottom.times(divisors));
  }
}
