package glm.library.elementary;

import static glm.domain.function.FormulaPieces.negatedIf;
import static glm.domain.function.FormulaPieces.sumOfSquares;

import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.Interruption;
import glm.domain.function.FormulaPieces;
import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.domain.function.Traits;
import glm.domain.function.Trig;
import glm.domain.numeric.Evaluator;
import glm.domain.sign.DeclaredSigns;
import glm.rewrite.simplify.Algebra;
import org.jspecify.annotations.Nullable;

/**
 * {@code repart}, {@code impart} and {@code conj}. Each goes through the calls on single kernels,
 * where a script's rules, such as {@code impart(x)=>0}, take effect.
 */
final class ComplexParts extends ScalarFunctions {
  private record Parts(Quotient real, Quotient imaginary) {
    Parts times(Parts other, Algebra algebra) {
      return new Parts(
          algebra.subtract(
              algebra.multiply(real, other.real), algebra.multiply(imaginary, other.imaginary)),
          algebra.add(
              algebra.multiply(real, other.imaginary), algebra.multiply(imaginary, other.real)));
    }

    Parts over(Parts other, Algebra algebra) {
      boolean byReal = other.imaginary.isZero();
      Parts top = byReal ? this : times(new Parts(other.real, other.imaginary.negate()), algebra);
      Quotient bottom = byReal ? other.real : other.squaredModulus(algebra);
      return new Parts(algebra.divide(top.real, bottom), algebra.divide(top.imaginary, bottom));
    }

    Quotient squaredModulus(Algebra algebra) {
      return sumOfSquares(real, imaginary, algebra);
    }

    Quotient modulus(Algebra algebra) {
      return imaginary.isZero()
          ? algebra.call("abs", real)
          : FormulaPieces.sqrt(squaredModulus(algebra), algebra);
    }

    Quotient phase(Algebra algebra) {
      return imaginary.isZero() && DeclaredSigns.of(real, algebra) > 0
          ? Quotient.ZERO
          : algebra.call("atan2", imaginary, real);
    }
  }

  @Override
  @Nullable Quotient exact(Kernel call, Algebra algebra) {
    Quotient x = call.argument(0);
    Kernel kernel = x.asKernel();
    if (call.isCallOf("conj")) {
      return kernel != null
          ? conjugate(kernel, algebra)
          : algebra.divide(conjugate(x.numerator(), algebra), conjugate(x.denominator(), algebra));
    }
    Parts parts =
        kernel != null
            ? ofKernel(kernel, algebra)
            : ofPolynomial(x.numerator(), algebra)
                .over(ofPolynomial(x.denominator(), algebra), algebra);
    if (call.isCallOf("impart")) {
      return parts == null ? null : parts.imaginary();
    }
    return parts != null ? parts.real() : algebra.call("impart", x).isZero() ? x : null;
  }

  private static Parts parts(Quotient x, Algebra algebra) {
    return new Parts(algebra.call("repart", x), algebra.call("impart", x));
  }

  private static Parts real(Quotient x) {
    return new Parts(x, Quotient.ZERO);
  }

  private static Parts ofPolynomial(Polynomial p, Algebra algebra) {
    Sum real = new Sum(algebra.arithmetic());
    Sum imaginary = new Sum(algebra.arithmetic());
    for (int term = 0; term < p.size(); term++) {
      Monomial monomial = p.monomial(term);
      Parts product = real(Quotient.of(p.coefficient(term)));
      for (int i = 0; i < monomial.size(); i++) {
        Parts factor = parts(monomial.kernel(i).value(), algebra);
        for (int k = 0; k < monomial.exponent(i); k++) {
          Interruption.check();
          product = product.times(factor, algebra);
        }
      }
      real.add(product.real());
      imaginary.add(product.imaginary());
    }
    return new Parts(algebra.simplify(real.total()), algebra.simplify(imaginary.total()));
  }

  private static @Nullable Parts ofKernel(Kernel kernel, Algebra algebra) {
    Quotient value = kernel.value();
    if (FormulaPieces.isName(kernel, "i")) {
      return new Parts(Quotient.ZERO, Quotient.ONE);
    }
    if (Evaluator.CONSTANTS.sign(value) != 0) {
      return real(value);
    }
    if (kernel.isName()) {
      return null;
    }
    MathFunction row = FunctionTable.of(kernel);
    boolean alwaysReal = row == null ? kernel.isCallOf("arbint") : row.traits().isAlwaysReal();
    if (alwaysReal || isDeclaredReal(kernel, algebra)) {
      return real(value);
    }
    if (row != null && !(row instanceof Trig) && row.isRealOnReals(kernel)) {
      for (Value argument : kernel.arguments()) {
        if (!algebra.call("impart", argument).isZero()) {
          return null;
        }
      }
      return real(value);
    }
    if (kernel.isCallOf("expt")) {
      return ofPower(kernel, algebra);
    }
    if (kernel.isCallOf("log")) {
      Parts z = parts(kernel.argument(0), algebra);
      Quotient size =
          z.imaginary().isZero()
              ? algebra.call("log", z.modulus(algebra))
              : algebra.divide(algebra.call("log", z.squaredModulus(algebra)), Quotient.of(2));
      return new Parts(size, z.phase(algebra));
    }
    Trig function = Trig.named(kernel.name());
    return function == null ? null : ofTrig(function, kernel, algebra);
  }

  /** Whether this is a call of a {@code realvalued} operator, or a derivative of real by real. */
  private static boolean isDeclaredReal(Kernel call, Algebra algebra) {
    if (!call.isCallOf("df")) {
      Quotient name = algebra.name(call.name());
      return name.asKernel() == call.head()
          && !FormulaPieces.isConstant(name)
          && algebra.call("impart", name).isZero();
    }
    for (Value argument : call.arguments()) {
      if (!algebra.call("impart", argument).isZero()) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Parts ofPower(Kernel power, Algebra algebra) {
    Quotient written = power.argument(1);
    Parts base = parts(power.argument(0), algebra);
    Parts exponent = parts(written, algebra);
    Quotient phase = base.phase(algebra);
    boolean oddRoot = written.isNumber() && written.denominator().constant().testBit(0);
    if (oddRoot && base.imaginary().isZero()) {
      return real(power.value());
    }
    Quotient modulus = phase.isZero() ? base.real() : base.modulus(algebra);
    Quotient damping =
        algebra.power(
            algebra.kernels().name("e").value(), algebra.multiply(exponent.imaginary(), phase));
    Quotient size = algebra.divide(algebra.power(modulus, exponent.real()), damping);
    Quotient angle =
        algebra.add(
            algebra.multiply(exponent.real(), phase),
            algebra.multiply(exponent.imaginary(), algebra.call("log", modulus)));
    return new Parts(
        algebra.multiply(size, Trig.COS.of(angle, algebra)),
        algebra.multiply(size, Trig.SIN.of(angle, algebra)));
  }

  private static Parts ofTrig(Trig function, Kernel kernel, Algebra algebra) {
    Parts z = parts(kernel.argument(0), algebra);
    if (z.imaginary().isZero()) {
      return real(kernel.value());
    }
    Quotient s = function.sine().of(z.real(), algebra);
    Quotient c = function.cosine().of(z.real(), algebra);
    Quotient otherS = function.counterpart().sine().of(z.imaginary(), algebra);
    Quotient otherC = function.counterpart().cosine().of(z.imaginary(), algebra);
    Parts sine = new Parts(algebra.multiply(s, otherC), algebra.multiply(c, otherS));
    Quotient cross = negatedIf(!function.isHyperbolic(), algebra.multiply(s, otherS));
    Parts cosine = new Parts(algebra.multiply(c, otherC), cross);
    if (function.isRatio()) {
      Quotient first = function == Trig.TAN ? c : s;
      Quotient size = sumOfSquares(first, function == Trig.TANH ? otherC : otherS, algebra);
      Quotient imaginary = negatedIf(function.sinePower() < 0, algebra.multiply(otherS, otherC));
      return new Parts(algebra.multiply(s, c), imaginary).over(real(size), algebra);
    }
    Parts part = function.isOdd() ? sine : cosine;
    return function.isSineOrCosine() ? part : real(Quotient.ONE).over(part, algebra);
  }

  private static Quotient conjugate(Polynomial p, Algebra algebra) {
    Sum sum = new Sum(algebra.arithmetic());
    for (int term = 0; term < p.size(); term++) {
      Interruption.check();
      Monomial monomial = p.monomial(term);
      Quotient product = Quotient.of(p.coefficient(term));
      for (int i = 0; i < monomial.size(); i++) {
        Quotient factor = algebra.call("conj", monomial.kernel(i).value());
        product =
            algebra.multiply(product, algebra.power(factor, Quotient.of(monomial.exponent(i))));
      }
      sum.add(product);
    }
    return algebra.simplify(sum.total());
  }

  private static Quotient conjugate(Kernel kernel, Algebra algebra) {
    if (kernel.isCallOf("expt") && DeclaredSigns.of(kernel.argument(0), algebra) > 0) {
      return algebra.power(kernel.argument(0), algebra.call("conj", kernel.argument(1)));
    }
    MathFunction row = kernel.arguments().size() == 1 ? FunctionTable.of(kernel) : null;
    // By Schwarz's reflection, for a function that is analytic but for poles.
    if (row != null && row.cuts(kernel).isEmpty() && row.traits().breaks() == Traits.Breaks.NONE) {
      return algebra.call(kernel.name(), algebra.call("conj", kernel.arguments().get(0)));
    }
    Parts parts = parts(kernel.value(), algebra);
    return algebra.subtract(parts.real(), FormulaPieces.timesI(parts.imaginary(), algebra));
  }
}
