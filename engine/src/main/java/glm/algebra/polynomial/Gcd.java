package glm.algebra.polynomial;

import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Polynomial;
import java.util.ArrayList;
import java.util.List;

/**
 * Greatest common divisors of polynomials over the integers. Bounds on the degrees of the gcd
 * settle most cases or make them smaller; {@link ModularGcd} interpolates what is left.
 */
public final class Gcd {
  private Gcd() {}

  /** The gcd, with a positive leading term. */
  public static Polynomial of(Polynomial a, Polynomial b, KernelOrder order) {
    Polynomial gcd = split(a, b).factor();
    return order.isNegative(gcd) ? gcd.negate() : gcd;
  }

  /** The gcd, of either sign, with both cofactors. */
  public static CommonFactor split(Polynomial a, Polynomial b) {
    if (a.isZero() || b.isZero()) {
      return a.isZero()
          ? new CommonFactor(b, a, Polynomial.ONE)
          : new CommonFactor(a, Polynomial.ONE, b);
    }
    CommonFactor special = CommonFactor.unlessCommutingSums(a, b);
    if (special != null) {
      return special;
    }
    if (a.size() < b.size()) {
      return split(b, a).swapped();
    }
    CommonFactor terms = CommonFactor.ofTerms(a, b);
    GcdDegrees degrees = GcdDegrees.of(terms.first(), terms.second());
    return degrees.areZero() ? terms : terms.then(proper(terms.first(), terms.second(), degrees));
  }

  /** For polynomials with no number or monomial in common, of which the second is the shorter. */
  private static CommonFactor proper(Polynomial a, Polynomial b, GcdDegrees degrees) {
    Polynomial termsOfB = Contents.ofTerms(b);
    Polynomial primitive = ExactDivision.byFactor(b, termsOfB);
    if (degrees.allow(primitive)) {
      Polynomial cofactor = ExactDivision.quotient(a, primitive);
      if (cofactor != null) {
        return new CommonFactor(primitive, cofactor, termsOfB);
      }
    }
    Kernel[] absent = absentKernels(degrees);
    if (absent.length > 0) {
      return byCoefficients(a, b, absent, degrees);
    }
    CommonFactor common = inAllKernels(a, primitive, degrees);
    return new CommonFactor(common.factor(), common.first(), common.second().times(termsOfB));
  }

  private static Kernel[] absentKernels(GcdDegrees degrees) {
    List<Kernel> absent = new ArrayList<>();
    for (int k = 0; k < degrees.kernels.length; k++) {
      if (degrees.bounds[k] == 0) {
        absent.add(degrees.kernels[k]);
      }
    }
    return absent.toArray(new Kernel[0]);
  }

  /** The gcd divides every coefficient in the kernels that it lacks; a few usually fix it. */
  private static CommonFactor byCoefficients(
      Polynomial a, Polynomial b, Kernel[] absent, GcdDegrees degrees) {
    List<Polynomial> ofA = Contents.coefficients(a, absent);
    List<Polynomial> ofB = Contents.coefficients(b, absent);
    ofA.sort(Contents.SHORTEST_FIRST);
    ofB.sort(Contents.SHORTEST_FIRST);
    Polynomial multiple = Contents.withoutTermContent(ofB.get(0));
    for (int i = 0; i < Math.max(ofA.size(), ofB.size()); i++) {
      multiple = i < ofA.size() ? split(ofA.get(i), multiple).factor() : multiple;
      CommonFactor common = degrees.allow(multiple) ? CommonFactor.by(multiple, a, b) : null;
      if (common != null) {
        return common;
      }
      multiple = i + 1 < ofB.size() ? split(ofB.get(i + 1), multiple).factor() : multiple;
    }
    throw new IllegalStateException("the gcd of all coefficients is not a common factor");
  }

  private static CommonFactor inAllKernels(Polynomial a, Polynomial primitive, GcdDegrees degrees) {
    if (!ModularImages.exist(a) || !ModularImages.exist(primitive)) {
      return byLibrary(a, primitive);
    }
    int main = mainKernel(primitive, degrees);
    Polynomial content = Contents.in(degrees.kernels[main], primitive);
    if (content.isOne()) {
      CommonFactor common = ModularGcd.split(a, primitive, degrees, main);
      return common == null ? byLibrary(a, primitive) : common;
    }
    // A content and a primitive part are coprime, so their gcds with the other side multiply.
    CommonFactor one = split(a, content);
    CommonFactor other = split(one.first(), ExactDivision.byFactor(primitive, content));
    return new CommonFactor(
        one.factor().times(other.factor()), other.first(), one.second().times(other.second()));
  }

  /** A short leading coefficient inflates the images least; a high degree saves most points. */
  private static int mainKernel(Polynomial b, GcdDegrees degrees) {
    int main = 0;
    int fewest = Integer.MAX_VALUE;
    for (int k = 0; k < degrees.kernels.length; k++) {
      int degree = b.degree(degrees.kernels[k]);
      int terms = 0;
      for (int i = 0; i < b.size(); i++) {
        terms += b.monomial(i).degree(degrees.kernels[k]) == degree ? 1 : 0;
      }
      if (terms < fewest || terms == fewest && degrees.bounds[k] > degrees.bounds[main]) {
        main = k;
        fewest = terms;
      }
    }
    return main;
  }

  private static CommonFactor byLibrary(Polynomial a, Polynomial b) {
    Polynomial gcd = RingsBridge.gcd(a, b);
    return new CommonFactor(gcd, ExactDivision.byFactor(a, gcd), ExactDivision.byFactor(b, gcd));
  }
}
