package glm.library.calculus.integral;

import glm.algebra.number.Longs;
import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Surds;
import glm.domain.kernel.Kernels;
import glm.domain.univariate.QuotientPolynomial;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Integrals with roots of a linear form, or with the square root of a quadratic. */
final class RadicalIntegral {
  private final Integrator integrator;
  private final ExactField space;
  private final Kernel x;

  RadicalIntegral(Integrator integrator) {
    this.integrator = integrator;
    this.space = integrator.space;
    this.x = integrator.x;
  }

  /** The quadratic of which a kernel is the square root, or null. */
  static @Nullable QuotientPolynomial quadraticUnder(ExactField space, Kernel kernel, Kernel x) {
    if (Kernels.rootIndex(kernel) != 2) {
      return null;
    }
    Quotient base = kernel.argument(0);
    if (!space.isRational(base, x)
        || base.denominator().contains(x)
        || base.numerator().degree(x) != 2) {
      return null;
    }
    QuotientPolynomial quadratic = QuotientPolynomial.of(space, base, x);
    return quadratic.discriminant().isZero() ? null : quadratic;
  }

  /** The integral of {@code 1/root}, where root is the square root of a quadratic. */
  static Quotient ofReciprocalRoot(
      ExactField space, QuotientPolynomial quadratic, Quotient root, Kernel x) {
    Quotient leading = quadratic.leading();
    Quotient centred =
        space.divide(quadratic.derivative().at(x.value()), space.multiply(leading, 2));
    Quotient extreme = space.divide(quadratic.discriminant(), space.multiply(leading, -4));
    int sign = space.apparentSign(extreme);
    if (space.apparentSign(leading) < 0 && sign > 0) {
      // Here the signs of the roots matter: asin(x/a) would be wrong for negative a.
      Quotient scale = positiveRoot(space, leading.negate());
      Quotient sine = space.divide(space.multiply(scale, centred), positiveRoot(space, extreme));
      return space.multiply(space.call("asin", sine), space.divide(scale, leading.negate()));
    }
    Quotient scale = Surds.anyRoot(space, leading, 2);
    Quotient sum = space.add(root, space.multiply(scale, centred));
    Quotient width = Surds.anyRoot(space, space.multiply(extreme, sign), 2);
    return space.multiply(
        space.call("log", space.divide(sum, width)), space.divide(scale, leading));
  }

  private static Quotient positiveRoot(ExactField space, Quotient value) {
    Quotient half = Quotient.of(Rational.of(1, 2));
    Quotient bottom = Quotient.of(value.denominator());
    return space.sign(bottom) > 0
        ? space.divide(
            space.algebra().power(Quotient.of(value.numerator()), half),
            space.algebra().power(bottom, half))
        : space.algebra().power(value, half);
  }

  /** Takes a root of a linear form, or of a quotient of two, as the variable. */
  @Nullable Quotient ofLinear(Quotient f) {
    Quotient base = null;
    int index = 1;
    List<Kernel> roots = new ArrayList<>();
    for (Kernel kernel : Kernels.within(f)) {
      int own = Kernels.rootIndex(kernel);
      if (own > 1
          && (base == null
              ? isLinearFraction(kernel.argument(0))
              : base.equals(kernel.argument(0)))) {
        base = kernel.argument(0);
        index *= own / (int) Longs.gcd(index, own);
        roots.add(kernel);
      }
    }
    if (base == null) {
      return null;
    }
    Kernel t = space.dummy();
    Quotient power = space.power(t.value(), index);
    QuotientPolynomial equation =
        QuotientPolynomial.of(space, base.numerator(), x)
            .minus(QuotientPolynomial.of(space, base.denominator(), x).times(power));
    Quotient inverse = space.divide(equation.get(0), equation.get(1)).negate();
    Map<Kernel, Quotient> images = new LinkedHashMap<>();
    for (Kernel root : roots) {
      images.put(root, space.power(t.value(), index / Kernels.rootIndex(root)));
    }
    Quotient changed = space.replace(space.replace(f, images), x, inverse);
    Quotient integral = integrator.in(t, space.multiply(changed, space.derivative(inverse, t)));
    return integral == null
        ? null
        : space.replace(
            integral, t, space.algebra().power(base, Quotient.of(Rational.of(1, index))));
  }

  private boolean isLinearFraction(Quotient value) {
    return space.isRational(value, x)
        && Math.max(value.numerator().degree(x), value.denominator().degree(x)) == 1;
  }

  /** For a rational function of x and the root: Euler's substitutions make it rational. */
  @Nullable Quotient ofQuadratic(Quotient f) {
    List<Kernel> functions = integrator.functionsIn(f);
    QuotientPolynomial quadratic =
        functions.size() == 1 ? quadraticUnder(space, functions.get(0), x) : null;
    if (quadratic == null) {
      return null;
    }
    Kernel root = functions.get(0);
    Quotient cleared = Surds.rationalise(space, f, root);
    Quotient plain = space.map(cleared, kernel -> kernel == root ? Quotient.ZERO : kernel.value());
    Quotient rest = space.subtract(cleared, plain);
    Quotient first = integrator.of(plain);
    Quotient second = new Hyperexponential(integrator).of(rest);
    second = second != null || rest.isZero() ? second : byEuler(rest, root, quadratic);
    return first == null || rest.isZero()
        ? first
        : second == null ? null : space.add(first, second);
  }

  private @Nullable Quotient byEuler(Quotient f, Kernel root, QuotientPolynomial quadratic) {
    Kernel dummy = space.dummy();
    Quotient t = dummy.value();
    Quotient square = space.power(t, 2);
    Quotient inverse;
    Quotient rootImage;
    Quotient meaning;
    if (space.apparentSign(quadratic.get(2)) > 0) {
      Quotient a = Surds.anyRoot(space, quadratic.get(2), 2);
      Quotient bottom = space.add(quadratic.get(1), space.multiply(space.multiply(a, t), 2));
      inverse = space.divide(space.subtract(square, quadratic.get(0)), bottom);
      rootImage = space.subtract(t, space.multiply(a, inverse));
      meaning = space.add(root.value(), space.multiply(a, x.value()));
    } else if (space.apparentSign(quadratic.get(0)) >= 0) {
      Quotient c = Surds.anyRoot(space, quadratic.get(0), 2);
      Quotient top = space.add(quadratic.get(1), space.multiply(space.multiply(c, t), 2));
      inverse = space.divide(top, space.subtract(square, quadratic.get(2)));
      rootImage = space.subtract(space.multiply(t, inverse), c);
      meaning = space.divide(space.add(root.value(), c), x.value());
    } else {
      return null;
    }
    Quotient changed = space.replace(f, Map.of(root, rootImage, x, inverse));
    Quotient integral =
        integrator.in(dummy, space.multiply(changed, space.derivative(inverse, dummy)));
    return integral == null ? null : space.replace(integral, dummy, meaning);
  }
}
