package glm.macroscale.exact;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Numerical values for some kernels, at which exact expressions can be evaluated. */
public final class Point {
  /** Expanded polynomials cancel heavily, so they are summed with many digits. */
  private static final MathContext DIGITS = new MathContext(60);

  public static final Point NOWHERE = new Point(Map.of());

  private final Map<Kernel, Complex> values;

  private Point(Map<Kernel, Complex> values) {
    this.values = values;
  }

  public Point with(Kernel kernel, Complex value) {
    Map<Kernel, Complex> more = new HashMap<>(values);
    more.put(kernel, value);
    return new Point(more);
  }

  /** Adds the names and unknown operators that a value needs before it is a number. */
  public static void addUnknowns(Quotient value, Collection<Kernel> unknowns) {
    for (Kernel kernel : value.kernels()) {
      if (isFunction(kernel)) {
        for (Value argument : kernel.arguments()) {
          addUnknowns((Quotient) argument, unknowns);
        }
      } else if (!NOWHERE.of(kernel).isKnown() && !unknowns.contains(kernel)) {
        unknowns.add(kernel);
      }
    }
  }

  private static boolean isFunction(Kernel kernel) {
    return !kernel.isName()
        && " expt sin cos tan log abs sinh cosh tanh ".contains(" " + kernel.name() + " ");
  }

  /** The value of an expression, which is not {@link Complex#isKnown} if a kernel has none. */
  public Complex of(Quotient value) {
    if (value.numerator().isSmall() && value.denominator().isSmall() && value.isNumber()) {
      double top = value.numerator().constant().doubleValue();
      return Complex.of(top / value.denominator().constant().doubleValue());
    }
    Map<Kernel, BigDecimal[]> known = new HashMap<>();
    for (Kernel kernel : value.kernels()) {
      Complex number = of(kernel);
      if (!number.isKnown()) {
        return Complex.UNKNOWN;
      }
      known.put(
          kernel, new BigDecimal[] {new BigDecimal(number.re()), new BigDecimal(number.im())});
    }
    BigDecimal[] bottom = of(value.denominator(), known);
    BigDecimal[] conjugate = {bottom[0], bottom[1].negate()};
    BigDecimal[] top = times(of(value.numerator(), known), conjugate);
    BigDecimal size = times(bottom, conjugate)[0];
    return size.signum() == 0
        ? Complex.UNKNOWN
        : new Complex(
            top[0].divide(size, MathContext.DECIMAL64).doubleValue(),
            top[1].divide(size, MathContext.DECIMAL64).doubleValue());
  }

  private static BigDecimal[] of(Polynomial polynomial, Map<Kernel, BigDecimal[]> known) {
    BigDecimal[] sum = {BigDecimal.ZERO, BigDecimal.ZERO};
    for (int i = 0; i < polynomial.size(); i++) {
      BigDecimal[] term = {new BigDecimal(polynomial.coefficient(i)), BigDecimal.ZERO};
      Monomial monomial = polynomial.monomial(i);
      for (int factor = 0; factor < monomial.size(); factor++) {
        BigDecimal[] base = Objects.requireNonNull(known.get(monomial.kernel(factor)));
        for (int power = 0; power < monomial.exponent(factor); power++) {
          term = times(term, base);
        }
      }
      sum = new BigDecimal[] {sum[0].add(term[0], DIGITS), sum[1].add(term[1], DIGITS)};
    }
    return sum;
  }

  private static BigDecimal[] times(BigDecimal[] a, BigDecimal[] b) {
    if (a[1].signum() == 0 && b[1].signum() == 0) {
      return new BigDecimal[] {a[0].multiply(b[0], DIGITS), BigDecimal.ZERO};
    }
    return new BigDecimal[] {
      a[0].multiply(b[0]).subtract(a[1].multiply(b[1]), DIGITS),
      a[0].multiply(b[1]).add(a[1].multiply(b[0]), DIGITS)
    };
  }

  private Complex of(Kernel kernel) {
    Complex given = values.get(kernel);
    if (given != null) {
      return given;
    }
    if (!isFunction(kernel)) {
      return switch (kernel.isName() ? kernel.name() : "") {
        case "i" -> Complex.I;
        case "pi" -> Complex.of(Math.PI);
        case "e" -> Complex.of(Math.E);
        default -> Complex.UNKNOWN;
      };
    }
    Complex z = of(kernel.argument(0));
    return switch (kernel.name()) {
      case "expt" -> z.power(of(kernel.argument(1)));
      case "log" -> z.log();
      case "abs" -> Complex.of(z.abs());
      case "sinh" -> sinh(z);
      case "cosh" -> cosh(z);
      case "tanh" -> sinh(z).over(cosh(z));
      case "sin" -> sinh(z.times(Complex.I)).over(Complex.I);
      case "cos" -> cosh(z.times(Complex.I));
      default -> sinh(z.times(Complex.I)).over(cosh(z.times(Complex.I)).times(Complex.I));
    };
  }

  private static Complex sinh(Complex z) {
    return z.exp().minus(z.times(-1).exp()).times(0.5);
  }

  private static Complex cosh(Complex z) {
    return z.exp().plus(z.times(-1).exp()).times(0.5);
  }
}
