package glm.algebra.polynomial;

import glm.algebra.term.Cofactors;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Coefficients and contents of commuting polynomials that are not zero. */
final class Contents {
  static final Comparator<Polynomial> SHORTEST_FIRST =
      new Comparator<>() {
        @Override
        public int compare(Polynomial a, Polynomial b) {
          return a.size() - b.size();
        }
      };

  private Contents() {}

  /** The greatest number and monomial that divide every term. */
  static Polynomial ofTerms(Polynomial a) {
    return Polynomial.term(a.contentWith(BigInteger.ZERO), a.commonMonomial());
  }

  static Polynomial withoutTermContent(Polynomial a) {
    return ExactDivision.byFactor(a, ofTerms(a));
  }

  /** The content in one kernel, of either sign, of a polynomial whose term content is 1. */
  static Polynomial in(Kernel kernel, Polynomial a) {
    if (a.coefficientOf(kernel, a.degree(kernel)).size() == 1) {
      return Polynomial.ONE;
    }
    List<Polynomial> coefficients = coefficients(a, new Kernel[] {kernel});
    coefficients.sort(SHORTEST_FIRST);
    Polynomial content = withoutTermContent(coefficients.get(0));
    for (int i = 1; i < coefficients.size() && !content.isConstant(); i++) {
      if (ExactDivision.quotient(coefficients.get(i), content) == null) {
        content = Gcd.split(coefficients.get(i), content).factor();
      }
    }
    return content.isConstant() ? Polynomial.ONE : content;
  }

  static Kernel kernelOfLeastDegree(Polynomial a) {
    long[] degrees = a.degrees(a.kernels());
    int least = 0;
    for (int k = 1; k < degrees.length; k++) {
      least = degrees[k] < degrees[least] ? k : least;
    }
    return a.kernels()[least];
  }

  /** The coefficients of the monomials in a set of kernels. */
  static List<Polynomial> coefficients(Polynomial a, Kernel[] set) {
    return new ArrayList<>(Cofactors.of(a, set).values());
  }
}
