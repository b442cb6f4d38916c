package glm.macroscale.exact;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Truncation;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.domain.function.Traits;
import glm.domain.kernel.KernelMap;
import glm.domain.kernel.Kernels;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Expands the functions of small parameters, such as {@code a/(exp(a)-1)}, in powers of those. */
public final class SmallSeries {
  /** The highest order to which a denominator may vanish. */
  private static final int MOST_CANCELLED = 8;

  private final Algebra algebra;
  private final Arithmetic exact;
  private final List<Kernel> small;

  public SmallSeries(Algebra algebra, List<Kernel> small) {
    this.algebra = algebra;
    this.exact = Arithmetic.exact(algebra.arithmetic().order());
    this.small = small;
  }

  /** Drops the terms above a total degree. */
  Truncation truncation(int degree) {
    Map<Kernel, Integer> weights = new HashMap<>();
    for (Kernel kernel : small) {
      weights.put(kernel, 1);
    }
    return small.isEmpty()
        ? Truncation.NONE
        : Truncation.NONE.and(new Truncation.Bound(weights, degree));
  }

  /** A value that agrees up to a degree, and has no small parameter inside a function. */
  Quotient expanded(Quotient value, int degree) {
    for (Kernel kernel : value.kernels()) {
      if (isFunctionOfSmall(kernel)) {
        return exact.sum(parts(value, degree));
      }
    }
    return value;
  }

  /** Whether a value is a power series in the small parameters. */
  public boolean hasSeries(Quotient value) {
    try {
      return !truncation(0).apply(expanded(value, 1).denominator()).isZero();
    } catch (GlmError none) {
      return false;
    }
  }

  static GlmError noSeries(Quotient value) {
    return new GlmError(OneLine.of(value) + " is no power series in the small parameters");
  }

  /** Nothing is known of the script's own functions, which stay as they are. */
  private boolean isFunctionOfSmall(Kernel kernel) {
    return FunctionTable.of(kernel) != null
        && small.stream().anyMatch(parameter -> Kernels.mentions(kernel, parameter));
  }

  /** The homogeneous parts of degree 0, 1 and so on. */
  private List<Quotient> parts(Quotient value, int degree) {
    ExactField field = ExactField.of(algebra, value);
    for (int lowest = 0; lowest <= MOST_CANCELLED; lowest++) {
      if (!isZero(field, parts(value.denominator(), lowest).get(lowest), value)) {
        List<Quotient> top = parts(value.numerator(), degree + lowest);
        List<Quotient> bottom = parts(value.denominator(), degree + lowest);
        if (top.subList(0, lowest).stream().allMatch(part -> isZero(field, part, value))) {
          return divided(
              top.subList(lowest, top.size()), bottom.subList(lowest, top.size()), value);
        }
        break;
      }
    }
    throw noSeries(value);
  }

  private static boolean isZero(ExactField field, Quotient part, Quotient whole) {
    try {
      return field.isZero(part);
    } catch (Undecided undecided) {
      throw noSeries(whole);
    }
  }

  private List<Quotient> divided(List<Quotient> top, List<Quotient> bottom, Quotient whole) {
    List<Quotient> parts = new ArrayList<>();
    for (int k = 0; k < top.size(); k++) {
      Quotient rest = top.get(k);
      for (int j = 0; j < k; j++) {
        rest = exact.subtract(rest, exact.multiply(parts.get(j), bottom.get(k - j)));
      }
      Quotient part = exact.divide(rest, bottom.get(0));
      if (small.stream().anyMatch(part.denominator()::contains)) {
        throw noSeries(whole);
      }
      parts.add(part);
    }
    return parts;
  }

  private List<Quotient> parts(Polynomial value, int degree) {
    Quotient expanded =
        KernelMap.outermost(
            Quotient.of(value), k -> isFunctionOfSmall(k) ? taylor(k, degree) : null, exact);
    List<Quotient> parts = new ArrayList<>();
    Polynomial lower = Polynomial.ZERO;
    for (int k = 0; k <= degree; k++) {
      Polynomial upTo = truncation(k).apply(expanded.numerator());
      parts.add(exact.quotient(upTo.minus(lower), expanded.denominator()));
      lower = upTo;
    }
    return parts;
  }

  /** The call's Taylor polynomial along a ray, on which each argument is a polynomial. */
  private Quotient taylor(Kernel call, int degree) {
    ExactField field = ExactField.of(algebra, call.value());
    Kernel scale = field.dummy();
    List<Value> arguments = new ArrayList<>();
    List<Value> centre = new ArrayList<>();
    for (Value argument : call.arguments()) {
      List<Quotient> parts = parts((Quotient) argument, degree);
      centre.add(parts.get(0));
      for (int k = 0; k <= degree; k++) {
        parts.set(k, exact.multiply(parts.get(k), Quotient.of(Monomial.of(scale, k))));
      }
      arguments.add(exact.sum(parts));
    }
    requireAnalytic(call, centre, field);
    Quotient term = algebra.simplify(algebra.kernels().call(call.head(), arguments).value());
    Quotient total = Quotient.ZERO;
    for (int k = 0; k <= degree; k++) {
      Interruption.check();
      Quotient coefficient = field.at(term, scale, Quotient.ZERO);
      if (coefficient == null || Kernels.holdsName(coefficient, scale.name())) {
        throw noSeries(call.value());
      }
      total = exact.add(total, coefficient);
      term = k == degree ? term : field.divide(field.derivative(term, scale), k + 1);
    }
    return total;
  }

  /** A low degree would not show a corner or a branch point by an infinite derivative. */
  private static void requireAnalytic(Kernel call, List<Value> centre, ExactField field) {
    MathFunction function = FunctionTable.of(call);
    Traits.Breaks breaks = function == null ? Traits.Breaks.NONE : function.traits().breaks();
    boolean breaksAtZero =
        call.isCallOf("expt")
            || call.isCallOf("log")
            || breaks == Traits.Breaks.CORNER_AT_ZERO
            || breaks == Traits.Breaks.JUMP_AT_ZERO;
    if (breaksAtZero
        ? isZero(field, (Quotient) centre.get(0), call.value())
        : breaks != Traits.Breaks.NONE) {
      throw noSeries(call.value());
    }
  }
}
