package glm.library.polynomials;

import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.switches.Switch;
import glm.domain.kernel.Kernels;
import glm.eval.Call;
import glm.eval.Library;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Numerators, denominators, coefficients and degrees. */
final class PolynomialParts implements Library {
  @Override
  public Value call(Call call) {
    return switch (call.name()) {
      case "num", "den" -> side(call);
      case "coeff" -> coefficients(call);
      case "coeffn" -> coefficient(call);
      case "mainvar" -> mainKernel(call);
      case "totaldeg" -> totalDegree(call);
      default -> leading(call);
    };
  }

  private static Value side(Call call) {
    call.expect(1);
    return side(call, call.value(0) instanceof ListValue list ? list : call.scalar(0));
  }

  private static Value side(Call call, Value value) {
    if (value instanceof ListValue list) {
      List<Value> sides = new ArrayList<>();
      for (Value item : list.parts()) {
        sides.add(side(call, item));
      }
      return new ListValue(sides);
    }
    if (!(value instanceof Quotient scalar)) {
      throw call.wrong(0, "a scalar or a list of scalars");
    }
    Algebra algebra = call.algebra();
    if (!algebra.isOn(Switch.MCD)) {
      // Denominators are then negative powers within the numerator.
      return call.name().equals("num") ? scalar : Quotient.ONE;
    }
    Polynomial bottom = scalar.denominator();
    Polynomial side = call.name().equals("num") ? scalar.numerator() : bottom;
    if (!algebra.numbers().hasFractions()) {
      return Quotient.of(side);
    }
    int lead = algebra.arithmetic().order().leadingTerm(bottom);
    return algebra.arithmetic().quotient(side, bottom.termWith(lead, Monomial.ONE));
  }

  private static Value coefficient(Call call) {
    call.expect(3);
    int shift = negativePower(call);
    Quotient value = polynomialInKernel(call, shift);
    int power = call.integer(2);
    if (power < 0) {
      throw call.wrong(2, "an integer of at least 0");
    }
    return over(call, value.numerator().coefficientOf(call.kernel(1), power + shift), value);
  }

  /** Under {@code off mcd}, the power of the kernel that divides the denominator. */
  private static int negativePower(Call call) {
    Polynomial bottom = call.scalar(0).denominator();
    return bottom.isConstant() || call.algebra().isOn(Switch.MCD)
        ? 0
        : bottom.commonMonomial().degree(call.kernel(1));
  }

  private static Value coefficients(Call call) {
    call.expect(2);
    Quotient value = polynomialInKernel(call, 0);
    List<Value> items = new ArrayList<>();
    int lowest = -1;
    for (Polynomial part : Operands.coefficients(value.numerator(), call.kernel(1))) {
      lowest = lowest < 0 && !part.isZero() ? items.size() : lowest;
      items.add(over(call, part, value));
    }
    Quotient high = Quotient.of(items.size() - 1);
    Quotient low = Quotient.of(Math.max(lowest, 0));
    call.session().assign("high_pow", high);
    call.session().assign("hipow*", high);
    call.session().assign("low_pow", low);
    call.session().assign("lowpow*", low);
    return new ListValue(items);
  }

  private static Value leading(Call call) {
    call.expect(2);
    int shift = call.name().equals("deg") ? negativePower(call) : 0;
    Quotient value = polynomialInKernel(call, shift);
    Kernel kernel = call.kernel(1);
    Polynomial top = value.numerator();
    int degree = top.degree(kernel);
    return switch (call.name()) {
      case "deg" -> Quotient.of((long) degree - shift);
      case "lpower" -> Operands.power(kernel, degree);
      case "lcof" -> over(call, top.coefficientOf(kernel, degree), value);
      default -> {
        int[] chosen = new int[top.size()];
        int count = 0;
        boolean wantsLeading = call.name().equals("lterm");
        for (int i = 0; i < top.size(); i++) {
          if ((top.monomial(i).degree(kernel) == degree) == wantsLeading) {
            chosen[count++] = i;
          }
        }
        yield over(call, top.select(chosen, count), value);
      }
    };
  }

  private static Quotient over(Call call, Polynomial part, Quotient whole) {
    return call.algebra().arithmetic().quotient(part, whole.denominator());
  }

  /** The first argument times a power of the second, which its denominator must not mention. */
  private static Quotient polynomialInKernel(Call call, int shift) {
    Quotient value = call.scalar(0);
    Kernel kernel = call.kernel(1);
    if (shift > 0) {
      Polynomial bottom = value.denominator().over(Monomial.of(kernel, shift));
      value = Quotient.cancelled(value.numerator(), bottom);
    }
    if (!value.denominator().isConstant()
        && Kernels.mentions(Quotient.of(value.denominator()), kernel)
        && !call.algebra().isOn(Switch.RATARG)) {
      throw call.wrong(0, "a polynomial in " + Operands.shown(kernel));
    }
    return value;
  }

  private static Value mainKernel(Call call) {
    call.expect(1);
    Algebra algebra = call.algebra();
    KernelOrder order = algebra.arithmetic().order();
    Kernel number = algebra.numbers().isComplex() ? algebra.kernels().name("i") : null;
    for (Kernel kernel : order.sorted(call.scalar(0).numerator().kernels())) {
      if (!kernel.equals(number)) {
        return kernel.value();
      }
    }
    return Quotient.ZERO;
  }

  private static Value totalDegree(Call call) {
    call.expect(2);
    Set<Kernel> kernels = new HashSet<>();
    collectKernels(call, call.value(1), kernels);
    Polynomial top = call.scalar(0).numerator();
    long highest = 0;
    for (int i = 0; i < top.size(); i++) {
      Monomial monomial = top.monomial(i);
      long degree = 0;
      for (int k = 0; k < monomial.size(); k++) {
        degree += kernels.contains(monomial.kernel(k)) ? monomial.exponent(k) : 0;
      }
      highest = Math.max(highest, degree);
    }
    return Quotient.of(highest);
  }

  private static void collectKernels(Call call, Value value, Set<Kernel> kernels) {
    if (value instanceof ListValue list) {
      for (Value item : list.parts()) {
        collectKernels(call, item, kernels);
      }
      return;
    }
    Kernel kernel = value instanceof Quotient scalar ? scalar.asKernel() : null;
    if (kernel == null) {
      throw call.wrong(1, "a kernel or a list of kernels");
    }
    kernels.add(kernel);
  }
}
