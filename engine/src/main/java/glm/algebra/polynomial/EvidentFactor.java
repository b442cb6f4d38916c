package glm.algebra.polynomial;

import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import org.jspecify.annotations.Nullable;

/**
 * The common factor that Reduce cancels under {@code off gcd}: one side if it divides the other;
 * otherwise the same of the contents in the main kernel, times a primitive part that divides the
 * other. Scripts print the unreduced quotients, so a greater factor would change their output.
 */
final class EvidentFactor {
  private EvidentFactor() {}

  /** Neither polynomial may be zero. */
  static CommonFactor split(Polynomial a, Polynomial b, KernelOrder order) {
    CommonFactor special = CommonFactor.unlessCommutingSums(a, b);
    if (special != null) {
      return special;
    }
    CommonFactor terms = CommonFactor.ofTerms(a, b);
    GcdDegrees degrees = GcdDegrees.of(terms.first(), terms.second());
    if (degrees.areZero()) {
      return terms;
    }
    CommonFactor whole =
        degrees.allow(terms.second()) || degrees.allow(terms.first()) ? byDivision(a, b) : null;
    if (whole != null) {
      return whole;
    }
    Polynomial factor = byContents(a, b, degrees, order);
    return new CommonFactor(
        factor, ExactDivision.byFactor(a, factor), ExactDivision.byFactor(b, factor));
  }

  /** The factor that {@link #split} finds in commuting polynomials, without the dividing. */
  private static Polynomial factor(Polynomial a, Polynomial b, KernelOrder order) {
    Polynomial shorter = a.size() < b.size() ? a : b;
    Polynomial longer = shorter == a ? b : a;
    Polynomial terms = commonTerm(longer, Contents.ofTerms(shorter));
    if (shorter.size() == 1) {
      return terms;
    }
    Polynomial first = a.over(terms.monomial(0));
    Polynomial second = b.over(terms.monomial(0));
    GcdDegrees degrees = GcdDegrees.of(first, second);
    if (degrees.areZero()) {
      return terms;
    }
    CommonFactor whole = degrees.allow(second) || degrees.allow(first) ? byDivision(a, b) : null;
    return whole != null ? whole.factor() : byContents(a, b, degrees, order);
  }

  private static Polynomial commonTerm(Polynomial a, Polynomial term) {
    return Polynomial.term(
        a.contentWith(term.coefficient(0).abs()), a.commonMonomialWith(term.monomial(0)));
  }

  private static @Nullable CommonFactor byDivision(Polynomial a, Polynomial b) {
    Polynomial quotient = ExactDivision.quotient(a, b);
    if (quotient != null) {
      return new CommonFactor(b, quotient, Polynomial.ONE);
    }
    quotient = ExactDivision.quotient(b, a);
    return quotient == null ? null : new CommonFactor(a, Polynomial.ONE, quotient);
  }

  /** The degrees are those of the gcd without the common monomial. */
  private static Polynomial byContents(
      Polynomial a, Polynomial b, GcdDegrees degrees, KernelOrder order) {
    Kernel main = order.mainKernel(a);
    Kernel other = order.mainKernel(b);
    if (main != other) {
      return order.compare(main, other) < 0
          ? factor(content(a, main, order), b, order)
          : factor(a, content(b, other, order), order);
    }
    int powerInA = a.commonMonomial().degree(main);
    int powerInB = b.commonMonomial().degree(main);
    boolean mayDivide =
        degrees.bound(main) >= Math.min(a.degree(main) - powerInA, b.degree(main) - powerInB)
            && degrees.bound(main) > 0;
    Polynomial contentOfB = content(b, main, order);
    if (contentOfB.size() == 1 && !mayDivide) {
      return commonTerm(a, Contents.ofTerms(b));
    }
    Polynomial contentOfA = content(a, main, order);
    Polynomial factor =
        factor(contentOfA, contentOfB, order)
            .times(Monomial.of(main, Math.min(powerInA, powerInB)));
    if (!mayDivide) {
      return factor;
    }
    CommonFactor primitive =
        byDivision(
            ExactDivision.byFactor(a, contentOfA).over(Monomial.of(main, powerInA)),
            ExactDivision.byFactor(b, contentOfB).over(Monomial.of(main, powerInB)));
    return primitive == null ? factor : factor.times(primitive.factor());
  }

  private static Polynomial content(Polynomial a, Kernel main, KernelOrder order) {
    Polynomial content = Polynomial.ZERO;
    for (int power = a.degree(main); power >= 0; power = nextPower(a, main, power)) {
      if (content.size() == 1) {
        return commonTerm(a, content);
      }
      Polynomial coefficient = a.coefficientOf(main, power);
      // Most often the content is found early, and divides all that follow.
      if (content.isZero()
          || coefficient.size() <= content.size()
          || ExactDivision.quotient(coefficient, content) == null) {
        content = content.isZero() ? coefficient : factor(content, coefficient, order);
      }
    }
    return content;
  }

  /** The highest power of a kernel below a given one, or -1. */
  private static int nextPower(Polynomial a, Kernel kernel, int above) {
    int highest = -1;
    for (int i = 0; i < a.size() && highest < above - 1; i++) {
      int power = a.monomial(i).degree(kernel);
      highest = power < above ? Math.max(highest, power) : highest;
    }
    return highest;
  }
}
