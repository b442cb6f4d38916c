package glm.library.polynomials;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Division;
import glm.algebra.polynomial.PseudoDivision;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.algebra.value.NumberDomain;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.eval.Call;
import glm.eval.Library;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Division with a remainder, and pseudo-division. */
final class Remainders implements Library {
  @Override
  public Value call(Call call) {
    call.expect(2, 3);
    Quotient divisor = Operands.polynomial(call, 1);
    if (divisor.isZero()) {
      throw new GlmError("division by zero");
    }
    return ofEach(call, call.value(0) instanceof ListValue list ? list : call.scalar(0), divisor);
  }

  private static Value ofEach(Call call, Value value, Quotient b) {
    if (value instanceof ListValue list) {
      List<Value> results = new ArrayList<>();
      for (Value item : list.parts()) {
        results.add(ofEach(call, item, b));
      }
      return new ListValue(results);
    }
    Quotient a = Operands.polynomial(call, 0, value);
    String name = call.name();
    if (a.isInteger() && b.isInteger() && (name.equals("mod") || name.equals("remainder"))) {
      return Quotient.of(a.numerator().constant().mod(b.numerator().constant().abs()));
    }
    if (!a.numerator().commutes() || !b.numerator().commutes()) {
      throw new GlmError(name + " cannot divide polynomials in non-commuting kernels");
    }
    Algebra algebra = call.algebra();
    Kernel main = call.count() == 3 ? call.kernel(2) : null;
    ListValue both =
        name.startsWith("pseudo_") ? pseudo(a, b, main, algebra) : plain(a, b, main, algebra);
    return algebra.simplify(
        name.endsWith("divide") ? both : both.get(name.endsWith("quotient") ? 0 : 1));
  }

  private static ListValue plain(Quotient a, Quotient b, @Nullable Kernel main, Algebra algebra) {
    if (algebra.numbers().isComplex()) {
      Polynomial lead = main == null ? b.numerator() : leadingCoefficient(b.numerator(), main);
      Kernel i = algebra.kernels().name("i");
      if (lead.contains(i)) {
        return gaussian(a, b, main, algebra);
      }
    }
    Arithmetic exact = Arithmetic.exact(algebra.arithmetic().order());
    NumberDomain numbers = algebra.numbers();
    Division division =
        divided(a, b, main, exact, numbers.hasFractions() || numbers.residues() != null);
    Quotient quotient = division.quotient();
    Quotient rest =
        numbers.isRounded()
            ? numbers.add(a, numbers.multiply(quotient, b).negate())
            : division.remainder();
    return ListValue.of(numbers.normalised(quotient), numbers.normalised(rest));
  }

  /** Under {@code on complex} the unit {@code i} is a number, and so never the main kernel. */
  private static ListValue gaussian(
      Quotient a, Quotient b, @Nullable Kernel main, Algebra algebra) {
    Gaussian gaussian = new Gaussian(algebra);
    Kernel kernel = main == null ? gaussian.mainKernel(b.numerator()) : main;
    if (kernel == null || !leadingCoefficient(b.numerator(), kernel).isConstant()) {
      throw new GlmError(
          "under on complex, the leading coefficient of a divisor that holds i must be an integer");
    }
    return plain(a, b, kernel, algebra);
  }

  private static Polynomial leadingCoefficient(Polynomial a, Kernel kernel) {
    return a.coefficientOf(kernel, a.degree(kernel));
  }

  /**
   * Long division in which each leading coefficient is divided in the same way, as far as it goes;
   * what is left of it stays in the remainder.
   */
  private static Division divided(
      Quotient a, Quotient b, @Nullable Kernel chosen, Arithmetic exact, boolean fractions) {
    if (b.isNumber()) {
      Quotient quotient =
          fractions || b.isOne() && a.isPolynomial()
              ? exact.divide(a, b)
              : wholeParts(a.numerator(), b.numerator());
      return new Division(
          quotient, quotient == a ? Quotient.ZERO : exact.subtract(a, exact.multiply(quotient, b)));
    }
    Kernel main = chosen == null ? exact.order().mainKernel(b.numerator()) : chosen;
    Quotient[] rest = coefficients(a, main, exact);
    Quotient[] divisor = coefficients(b, main, exact);
    int degree = divisor.length - 1;
    Sum quotient = new Sum(exact);
    for (int shift = rest.length - 1 - degree; shift >= 0; shift--) {
      Interruption.check();
      if (!rest[shift + degree].isZero()) {
        Division leading = divided(rest[shift + degree], divisor[degree], null, exact, fractions);
        Quotient next = leading.quotient();
        rest[shift + degree] = leading.remainder();
        quotient.add(exact.multiply(next, Operands.power(main, shift)));
        for (int k = 0; k < degree; k++) {
          rest[shift + k] = exact.subtract(rest[shift + k], exact.multiply(next, divisor[k]));
        }
      }
    }
    Sum remainder = new Sum(exact);
    for (int power = 0; power < rest.length; power++) {
      remainder.add(exact.multiply(rest[power], Operands.power(main, power)));
    }
    return new Division(quotient.total(), remainder.total());
  }

  private static Quotient wholeParts(Polynomial a, Polynomial number) {
    TermTable terms = new TermTable();
    for (int i = 0; i < a.size(); i++) {
      terms.addTerm(a.coefficient(i).divide(number.constant()), a.monomial(i));
    }
    return Quotient.of(terms.build());
  }

  private static Quotient[] coefficients(Quotient a, Kernel kernel, Arithmetic exact) {
    Polynomial[] tops = Operands.coefficients(a.numerator(), kernel);
    Quotient[] coefficients = new Quotient[tops.length];
    for (int i = 0; i < tops.length; i++) {
      coefficients[i] = exact.quotient(tops[i], a.denominator());
    }
    return coefficients;
  }

  private static ListValue pseudo(
      Quotient a, Quotient b, @Nullable Kernel chosen, Algebra algebra) {
    KernelOrder order = algebra.arithmetic().order();
    if (chosen == null && a.isNumber() && b.isNumber()) {
      return ListValue.of(a, Quotient.ZERO);
    }
    Kernel main = chosen == null ? order.mainKernel((a.isNumber() ? b : a).numerator()) : chosen;
    PseudoDivision division = PseudoDivision.of(a.numerator(), b.numerator(), main);
    int steps = Math.max(0, a.numerator().degree(main) - b.numerator().degree(main) + 1);
    Polynomial bottom = a.denominator().times(b.denominator().constant().pow(steps));
    Arithmetic exact = Arithmetic.exact(order);
    return ListValue.of(
        exact.quotient(division.quotient().times(b.denominator()), bottom),
        exact.quotient(division.remainder(), bottom));
  }
}
