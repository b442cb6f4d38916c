package glm.simplify;

import glm.algebra.Arithmetic;
import glm.algebra.Sum;
import glm.error.GlmError;
import glm.error.Interruption;
import glm.memo.Memo;
import glm.memo.Tracker;
import glm.term.Kernel;
import glm.term.KernelSet;
import glm.term.Monomial;
import glm.term.Polynomial;
import glm.term.Quotient;
import glm.term.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Differentiates quotients by the sum, product and quotient rules, remembering each kernel's. */
final class Derivatives {
  static final String DF = "df";

  private final Simplifier simplifier;
  private final Arithmetic arithmetic;
  private final Tracker tracker;
  private final KernelDerivatives ofKernels;

  Derivatives(Simplifier simplifier) {
    this.simplifier = simplifier;
    this.arithmetic = simplifier.arithmetic();
    this.tracker = simplifier.tracker();
    this.ofKernels = new KernelDerivatives(simplifier);
  }

  /** The kernel that a derivative is taken of; null for anything but such a derivative. */
  static @Nullable Kernel functionOf(Kernel kernel) {
    return kernel.isCallOf(DF)
            && kernel.arguments().size() > 1
            && kernel.arguments().get(0) instanceof Quotient function
        ? function.asKernel()
        : null;
  }

  /** What a kernel {@code df(...)} evaluates to, or null if it stays. */
  @Nullable Value value(Kernel derivative) {
    return ofKernels.value(derivative);
  }

  /** The value of {@code df} at some arguments. */
  Quotient of(List<Value> arguments) {
    if (arguments.size() < 2) {
      throw new GlmError("df needs an expression and at least one variable");
    }
    Kernel df = simplifier.kernels().name(DF);
    return of(Simplifier.scalarFor(df, arguments.get(0)), Orders.of(arguments));
  }

  Quotient of(Quotient value, Orders orders) {
    Quotient result = value;
    for (int i = 0; i < orders.variables.length; i++) {
      for (int k = 0; k < orders.counts[i] && !result.isZero(); k++) {
        Interruption.check();
        result = of(result, orders.variables[i]);
      }
    }
    return result;
  }

  Quotient of(Quotient value, Kernel variable) {
    Quotient top = of(value.numerator(), variable);
    if (value.isPolynomial()) {
      return simplifier.finish(top);
    }
    Quotient change = of(value.denominator(), variable);
    if (!change.isZero()) {
      top = arithmetic.subtract(top, arithmetic.multiply(value, change));
    }
    return simplifier.finish(arithmetic.divide(top, Quotient.of(value.denominator())));
  }

  private Quotient of(Polynomial polynomial, Kernel variable) {
    Kernel[] kernels = polynomial.kernels();
    @Nullable Quotient[] rates = new Quotient[kernels.length];
    Quotient some = null;
    for (int k = 0; k < kernels.length; k++) {
      Quotient rate = ofKernel(kernels[k], variable);
      if (!rate.isZero()) {
        rates[k] = rate;
        some = rate;
      }
    }
    if (some == null) {
      return Quotient.ZERO;
    }
    Monomial only = polynomial.asMonomial();
    if (only != null && only.size() == 1 && only.exponent(0) == 1) {
      return some;
    }
    return byProductRule(polynomial, kernels, rates);
  }

  private Quotient byProductRule(
      Polynomial polynomial, Kernel[] kernels, @Nullable Quotient[] rates) {
    Combination sum =
        new Combination(arithmetic, rates, uses(polynomial, kernels, rates), polynomial.size());
    Sum ordered = null;
    for (int term = 0; term < polynomial.size(); term++) {
      Monomial monomial = polynomial.monomial(term);
      for (int i = 0; i < monomial.size(); i++) {
        int k = KernelSet.indexOf(kernels, monomial.kernel(i));
        Quotient rate = rates[k];
        if (rate == null) {
          continue;
        }
        int exponent = monomial.exponent(i);
        if (kernels[k].commutes() && (monomial.commutes() || commutes(rate))) {
          sum.add(k, polynomial, term, exponent, monomial.withExponent(i, exponent - 1));
        } else {
          ordered = ordered == null ? new Sum(arithmetic) : ordered;
          addInPlace(polynomial, term, i, rate, ordered);
        }
      }
    }
    return ordered == null ? sum.total() : arithmetic.add(sum.total(), ordered.total());
  }

  private static boolean commutes(Quotient value) {
    Kernel[] kernels = value.kernels();
    return kernels.length == 0 || kernels[kernels.length - 1].commutes();
  }

  /** How many terms hold each kernel; only worth counting if some derivative is long. */
  private static int[] uses(Polynomial polynomial, Kernel[] kernels, @Nullable Quotient[] rates) {
    int[] uses = new int[kernels.length];
    boolean anyLong = false;
    for (Quotient rate : rates) {
      anyLong |= rate != null && rate.numerator().size() >= Combination.TERMS_FOR_PRODUCT;
    }
    for (int term = 0; anyLong && term < polynomial.size(); term++) {
      Monomial monomial = polynomial.monomial(term);
      for (int i = 0; i < monomial.size(); i++) {
        uses[KernelSet.indexOf(kernels, monomial.kernel(i))]++;
      }
    }
    return uses;
  }

  /** Differentiates each copy of a non-commuting factor where it stands. */
  private void addInPlace(Polynomial polynomial, int term, int factor, Quotient rate, Sum sum) {
    Monomial monomial = polynomial.monomial(term);
    Kernel kernel = monomial.kernel(factor);
    int exponent = monomial.exponent(factor);
    for (int copy = 0; copy < exponent; copy++) {
      Monomial before = monomial.slice(0, factor).times(Monomial.of(kernel, copy));
      Monomial after =
          Monomial.of(kernel, exponent - 1 - copy)
              .times(monomial.slice(factor + 1, monomial.size()));
      Quotient left = arithmetic.multiply(Quotient.of(polynomial.termWith(term, before)), rate);
      sum.add(arithmetic.multiply(left, Quotient.of(after)));
    }
  }

  Quotient ofKernel(Kernel kernel, Kernel variable) {
    if (kernel == variable) {
      return Quotient.ONE;
    }
    Facts facts = simplifier.facts(kernel);
    Facts.Derivative entry = facts.derivatives;
    while (entry != null && entry.variable != variable) {
      entry = entry.next;
    }
    Quotient known = entry == null ? null : tracker.recall(entry.memo);
    if (known != null) {
      return known;
    }
    // Not remembered: picking out coefficients by df asks this of very many pairs.
    if (ofKernels.isPlainlyConstant(kernel, variable)) {
      return Quotient.ZERO;
    }
    if (entry == null) {
      entry = new Facts.Derivative(variable, facts.derivatives);
      facts.derivatives = entry;
    }
    Memo<Quotient> memo = tracker.begin();
    try {
      known = ofKernels.compute(kernel, variable);
      entry.memo = memo;
      return known;
    } finally {
      tracker.end(memo, known);
    }
  }
}
