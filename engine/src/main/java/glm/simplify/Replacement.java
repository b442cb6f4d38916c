package glm.simplify;

import glm.algebra.Arithmetic;
import glm.error.GlmError;
import glm.print.OneLine;
import glm.term.Kernel;
import glm.term.Monomial;
import glm.term.Polynomial;
import glm.term.Quotient;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts values in place of some of a quotient's own kernels. It applies no rule but truncation. */
final class Replacement implements Combination.Image {
  private static final int HIGHEST_POWER_BY_STEPS = 200;

  private final Arithmetic arithmetic;
  private final Map<Kernel, Quotient> images = new HashMap<>();
  private final Map<Monomial, Quotient> products = new HashMap<>();
  private Kernel[] changed = new Kernel[4];

  Replacement(Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
  }

  void put(Kernel kernel, Quotient image) {
    if (images.size() == changed.length) {
      changed = Arrays.copyOf(changed, changed.length * 4);
    }
    changed[images.size()] = kernel;
    images.put(kernel, image);
  }

  Quotient applyTo(Quotient value) {
    Quotient top = applyTo(value.numerator());
    if (value.isPolynomial()) {
      return top;
    }
    Quotient bottom = applyTo(value.denominator());
    if (bottom.isZero()) {
      String denominator = OneLine.of(Quotient.of(value.denominator()));
      throw new GlmError("division by zero: the denominator " + denominator + " becomes 0");
    }
    return arithmetic.divide(top, bottom);
  }

  private Quotient applyTo(Polynomial polynomial) {
    Quotient result =
        polynomial.isConstant()
            ? null
            : Combination.map(polynomial, changed, images.size(), this, arithmetic);
    return result == null ? Quotient.of(polynomial) : result;
  }

  @Override
  public @Nullable Quotient of(Monomial part) {
    boolean changes = false;
    for (int i = 0; i < part.size(); i++) {
      Quotient image = images.get(part.kernel(i));
      if (image != null && image.isZero()) {
        return image;
      }
      changes |= image != null;
    }
    return changes ? product(part) : null;
  }

  /** Products share their leading factors, and powers build on the power below. */
  private Quotient product(Monomial part) {
    int last = part.size() - 1;
    Quotient base = images.getOrDefault(part.kernel(last), part.kernel(last).value());
    int exponent = part.exponent(last);
    if (last == 0 && exponent == 1) {
      return base;
    }
    Quotient known = products.get(part);
    if (known != null) {
      return known;
    }
    if (last > 0) {
      known =
          arithmetic.multiply(product(part.slice(0, last)), product(part.slice(last, last + 1)));
    } else if (base.numerator().size() == 1
        || !base.denominator().isConstant()
        || exponent > HIGHEST_POWER_BY_STEPS) {
      known = arithmetic.power(base, exponent);
    } else {
      known = arithmetic.multiply(product(part.withExponent(0, exponent - 1)), base);
    }
    products.put(part, known);
    return known;
  }
}
