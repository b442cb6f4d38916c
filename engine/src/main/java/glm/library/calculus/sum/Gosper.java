package glm.library.calculus.sum;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.polynomial.Gcd;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.domain.univariate.QuotientPolynomial;
import glm.library.calculus.base.Ansatz;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gosper's algorithm: sums of terms whose ratio is a rational function of the index. */
final class Gosper {
  private static final int MOST_DEGREE = 200;

  private final ExactField space;
  private final IndexRange range;
  private final Kernel k;

  Gosper(ExactField space, IndexRange range) {
    this.space = space;
    this.range = range;
    this.k = range.index();
  }

  /** {@code f(k+1)/f(k)} for a kernel f, or null if that is not known to be rational. */
  private @Nullable Quotient ratio(Kernel kernel) {
    if (kernel.isCallOf("expt") && !space.dependsOn(kernel.argument(0), k)) {
      Quotient slope = space.slope(kernel.argument(1), k);
      return slope == null ? null : space.algebra().power(kernel.argument(0), slope);
    }
    if (Kernels.isOneOf(kernel, Set.of("factorial", "gamma"))) {
      Quotient argument = kernel.argument(0);
      return factorialRatio(
          kernel.isCallOf("gamma") ? space.subtract(argument, Quotient.ONE) : argument);
    }
    // The script's rules may relate an operator's values at neighbouring indices.
    Quotient ratio = space.divide(range.shifted(space, kernel.value(), 1), kernel.value());
    return space.isRational(ratio, k)
            && !Kernels.dependsImplicitly(space.algebra(), kernel.value(), k)
        ? ratio
        : null;
  }

  private @Nullable Quotient factorialRatio(Quotient argument) {
    Quotient slope = space.slope(argument, k);
    if (slope == null || !slope.isInt() || Math.abs(slope.intValue()) > MOST_DEGREE) {
      return null;
    }
    Quotient ratio = Quotient.ONE;
    for (int j = 1; j <= Math.abs(slope.intValue()); j++) {
      ratio =
          slope.signum() > 0
              ? space.multiply(ratio, space.add(argument, Quotient.of(j)))
              : space.divide(ratio, space.add(argument, Quotient.of(1 - j)));
    }
    return ratio;
  }

  /** S with {@code S(k)-S(k-1)=f(k)}, or null. */
  @Nullable Quotient antidifference(Quotient f) {
    Predicate<Kernel> function = kernel -> kernel != k && space.dependsOn(kernel, k);
    Map<Monomial, Polynomial> top = Kernels.group(f.numerator(), function);
    Map<Monomial, Polynomial> bottom = Kernels.group(f.denominator(), function);
    if (top.size() != 1 || bottom.size() != 1) {
      return null;
    }
    Quotient term =
        space.divide(
            Quotient.of(top.keySet().iterator().next()),
            Quotient.of(bottom.keySet().iterator().next()));
    Quotient rational = space.divide(f, term);
    Quotient ratio =
        space.divide(
            Quotient.of(rational.denominator()),
            range.shifted(space, Quotient.of(rational.denominator()), 1));
    for (Kernel kernel : term.kernels()) {
      Quotient own = ratio(kernel);
      if (own == null) {
        return null;
      }
      ratio =
          space.multiply(
              ratio,
              space.power(
                  own, term.numerator().degree(kernel) - term.denominator().degree(kernel)));
    }
    Quotient factor = certificate(Quotient.of(rational.numerator()), ratio);
    return factor == null ? null : space.multiply(f, space.add(factor, Quotient.ONE));
  }

  /**
   * For a term {@code t=p*u}, with p a polynomial and a given ratio of u, the rational function y
   * for which the forward difference of {@code y*t} is t.
   */
  private @Nullable Quotient certificate(Quotient polynomial, Quotient ratio) {
    Quotient a = Quotient.of(ratio.numerator());
    Quotient b = Quotient.of(ratio.denominator());
    Quotient c = polynomial;
    for (int shift : shifts(ratio)) {
      Polynomial moved = range.shifted(space, b, shift).numerator();
      Quotient common = Quotient.of(Gcd.of(a.numerator(), moved, space.arithmetic().order()));
      a = space.divide(a, common);
      b = space.divide(b, range.shifted(space, common, -shift));
      for (int j = 1; j <= shift; j++) {
        c = space.multiply(c, range.shifted(space, common, -j));
      }
    }
    b = range.shifted(space, b, -1);
    int degree =
        degreeBound(
            QuotientPolynomial.of(space, a, k),
            QuotientPolynomial.of(space, b, k),
            c.numerator().degree(k));
    if (degree > MOST_DEGREE) {
      return null;
    }
    List<Quotient> images = new ArrayList<>();
    for (int j = 0; j <= degree; j++) {
      Quotient next = space.multiply(a, space.power(space.add(k.value(), Quotient.ONE), j));
      images.add(space.subtract(next, space.multiply(b, space.power(k.value(), j))));
    }
    Quotient[] weights = Ansatz.combination(space, images, c, k);
    return weights == null
        ? null
        : space.divide(space.multiply(b, new QuotientPolynomial(space, weights).at(k.value())), c);
  }

  /** The positive h for which the numerator at k and the denominator at k+h share a factor. */
  private List<Integer> shifts(Quotient ratio) {
    List<Integer> shifts = new ArrayList<>();
    for (Factorisation.Factor top : space.factorise(ratio.numerator()).factors()) {
      for (Factorisation.Factor bottom : space.factorise(ratio.denominator()).factors()) {
        Integer shift = shiftBetween(space, range, bottom.base(), top.base());
        if (shift != null && shift > 0) {
          shifts.add(shift);
        }
      }
    }
    Collections.sort(shifts);
    return shifts;
  }

  /** The integer h for which {@code first(k+h)} is a multiple of {@code second(k)}, or null. */
  static @Nullable Integer shiftBetween(
      ExactField space, IndexRange range, Polynomial first, Polynomial second) {
    QuotientPolynomial p = QuotientPolynomial.of(space, first, range.index());
    QuotientPolynomial q = QuotientPolynomial.of(space, second, range.index());
    int degree = p.degree();
    if (degree < 1 || degree != q.degree()) {
      return null;
    }
    Quotient difference = p.over(p.leading()).minus(q.over(q.leading())).get(degree - 1);
    Quotient shift = space.divide(difference, -degree);
    if (!shift.isInt() || Math.abs(shift.intValue()) > MOST_DEGREE) {
      return null;
    }
    Quotient moved = range.shifted(space, Quotient.of(first), shift.intValue());
    return space.dependsOn(space.divide(moved, Quotient.of(second)), range.index())
        ? null
        : shift.intValue();
  }

  private int degreeBound(QuotientPolynomial a, QuotientPolynomial b, int degree) {
    QuotientPolynomial difference = a.minus(b);
    int most = Math.max(a.degree(), b.degree());
    if (difference.degree() == most) {
      return degree - most;
    }
    Quotient special = space.divide(difference.get(most - 1), a.leading()).negate();
    return Math.max(degree - most + 1, special.isInt() ? special.intValue() : 0);
  }
}
