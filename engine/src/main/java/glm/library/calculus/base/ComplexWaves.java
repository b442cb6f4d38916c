package glm.library.calculus.base;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.field.ConstantSplit;
import glm.domain.field.ExactField;
import glm.domain.field.Identities;
import glm.domain.field.Undecided;
import glm.domain.function.FunctionTable;
import glm.domain.function.Trig;
import glm.domain.kernel.Kernels;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes exponentials, sines and cosines, circular or hyperbolic, as complex exponentials. */
public final class ComplexWaves {
  private static final int MOST_TERMS = 400;

  private final ExactField space;
  private final Kernel x;

  private ComplexWaves(ExactField space, Kernel x) {
    this.space = space;
    this.x = x;
  }

  /**
   * The coefficient of the exponential of each exponent. The exponents have no constant term, and
   * waves in a denominator stay in the coefficients.
   */
  public static Map<Quotient, Quotient> of(ExactField space, Quotient f, Kernel x) {
    return new ComplexWaves(space, x).split(f);
  }

  /** The exponential of a complex value, by its modulus, cosine and sine. */
  public static Quotient wave(ExactField space, Quotient exponent) {
    ComplexSplit parts = ComplexSplit.of(space, exponent);
    Quotient sine = space.multiply(space.name("i"), space.call("sin", parts.im()));
    return space.multiply(space.exp(parts.re()), space.add(space.call("cos", parts.im()), sine));
  }

  private boolean isExponential(Kernel kernel) {
    return kernel.isCallOf("expt")
        && !space.dependsOn(kernel.argument(0), x)
        && space.dependsOn(kernel, x);
  }

  private boolean isWave(Kernel kernel) {
    return isExponential(kernel)
        || FunctionTable.of(kernel) instanceof Trig trig
            && trig.isSineOrCosine()
            && space.dependsOn(kernel, x);
  }

  private Map<Quotient, Quotient> split(Quotient f) {
    Monomial common = f.denominator().commonMonomial();
    Quotient below = Quotient.of(f.denominator());
    Quotient decay = Quotient.ZERO;
    for (int k = 0; k < common.size(); k++) {
      if (isExponential(common.kernel(k))) {
        below = space.divide(below, Quotient.of(common.slice(k, k + 1)));
        decay =
            space.subtract(
                decay,
                space.multiply(Identities.logarithm(space, common.kernel(k)), common.exponent(k)));
      }
    }
    Map<Quotient, Quotient> total = new LinkedHashMap<>();
    for (Map.Entry<Monomial, Polynomial> group :
        Kernels.group(f.numerator(), this::isWave).entrySet()) {
      Map<Quotient, Quotient> product = single(decay, Quotient.of(group.getValue()));
      Monomial waves = group.getKey();
      for (int k = 0; k < waves.size(); k++) {
        Map<Quotient, Quotient> factor = ofWave(waves.kernel(k));
        for (int count = 0; count < waves.exponent(k); count++) {
          product = times(product, factor);
        }
      }
      product.forEach((exponent, weight) -> total.merge(exponent, weight, space::add));
    }
    total.values().removeIf(Quotient::isZero);
    Quotient divisor = below;
    total.replaceAll((exponent, weight) -> space.divide(weight, divisor));
    return total;
  }

  private Map<Quotient, Quotient> ofWave(Kernel kernel) {
    if (!(FunctionTable.of(kernel) instanceof Trig trig)) {
      return single(Identities.logarithm(space, kernel), Quotient.ONE);
    }
    Quotient unit = trig.isHyperbolic() ? Quotient.ONE : space.name("i");
    Quotient exponent = space.multiply(unit, kernel.argument(0));
    Quotient weight = space.divide(trig.isOdd() ? space.power(unit, 3) : Quotient.ONE, 2);
    Map<Quotient, Quotient> both = new LinkedHashMap<>(single(exponent, weight));
    both.putAll(single(exponent.negate(), trig.isOdd() ? weight.negate() : weight));
    return both;
  }

  private Map<Quotient, Quotient> single(Quotient exponent, Quotient weight) {
    ConstantSplit split =
        ConstantSplit.of(exponent, kernel -> space.dependsOn(kernel, x), space.arithmetic());
    Quotient constant = Quotient.ZERO;
    for (Map.Entry<Monomial, Quotient> term : split.terms().entrySet()) {
      Quotient piece = split.piece(term.getKey(), space.arithmetic());
      constant = piece.isNumber() ? space.multiply(piece, term.getValue()) : constant;
    }
    return Map.of(
        space.subtract(exponent, constant),
        constant.isZero() ? weight : space.multiply(weight, wave(space, constant)));
  }

  private Map<Quotient, Quotient> times(
      Map<Quotient, Quotient> first, Map<Quotient, Quotient> second) {
    Map<Quotient, Quotient> product = new LinkedHashMap<>();
    first.forEach(
        (a, u) ->
            second.forEach(
                (b, v) -> product.merge(space.add(a, b), space.multiply(u, v), space::add)));
    if (product.size() > MOST_TERMS) {
      throw new Undecided("there are too many harmonics");
    }
    return product;
  }
}
