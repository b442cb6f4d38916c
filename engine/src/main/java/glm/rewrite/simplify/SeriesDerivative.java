package glm.rewrite.simplify;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelSet;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Truncation;
import glm.base.switches.Switch;
import org.jspecify.annotations.Nullable;

/**
 * The derivative of a truncated series, formed only to the order that is needed. Under a rule such
 * as {@code df(u,t) => g}, the derivative of {@code df(u,x,6)} is the sixth of g, which is huge.
 * But that kernel comes with a high power of the small parameter, so only its first orders survive.
 *
 * <p>It keeps the derivatives of the kernels as they were, so a later rule cannot change its value.
 * None of them lowers a term's order, and so truncating commutes with differentiating.
 */
final class SeriesDerivative implements Quotient.Deferred, Differentiation.Rates {
  private static final int FEWEST_TERMS = 12;

  /** The terms of the series that is differentiated, perhaps many times over. */
  final int termsOfSeries;

  private final Quotient function;
  private final Kernel variable;
  private final Arithmetic arithmetic;

  /** At least all the kernels of the function, and the derivative of each. */
  private final Kernel[] kernels;

  private final @Nullable Quotient[] rates;

  /** The same for the value. */
  private Kernel[] kernelsOfValue;

  /** For each bound of the truncation, a degree that every term reaches. */
  private final int[] lowest;

  /** The value under the loosest truncation that has been asked for. */
  private Quotient part = Quotient.ZERO;

  private @Nullable Truncation reached;

  private SeriesDerivative(
      Quotient function, Kernel variable, Derivatives.CurrentRates current, Arithmetic arithmetic) {

    this.function = function;
    this.variable = variable;

    this.arithmetic = arithmetic.under(arithmetic.truncation());
    if (function.deferred() instanceof SeriesDerivative inner) {
      kernels = inner.kernelsOfValue;
      lowest = inner.lowest;
      termsOfSeries = inner.termsOfSeries;
    } else {
      kernels = function.kernels();
      lowest = arithmetic.truncation().lowestDegrees(function.numerator());
      termsOfSeries = function.numerator().size();
    }
    rates = current.of(kernels);
    kernelsOfValue = kernels;
  }

  /** Whether a value is a long series, over a term that the truncation leaves alone. */
  static boolean mayWait(Quotient value, Simplifier simplifier) {
    Truncation truncation = simplifier.arithmetic().truncation();
    if (truncation.isNone() || !simplifier.isExact || !simplifier.isOn(Switch.EXP)) {
      return false;
    }
    return value.deferred() instanceof SeriesDerivative inner
        ? inner.arithmetic.truncation() == truncation
        : value.numerator().size() >= FEWEST_TERMS && isOverPlainTerm(value, truncation);
  }

  private static boolean isOverPlainTerm(Quotient value, Truncation truncation) {
    return value.hasOneTermBelow() && !truncation.concerns(value.denominator());
  }

  /** The derivative of a value that {@link #mayWait}; null if it must be formed at once. */
  static @Nullable Quotient of(
      Quotient value, Kernel variable, Derivatives.CurrentRates rates, Simplifier simplifier) {

    SeriesDerivative derivative =
        new SeriesDerivative(value, variable, rates, simplifier.arithmetic());
    if (!derivative.keepsOrders()) {
      return null;
    }
    for (Kernel kernel : derivative.kernelsOfValue) {
      if (!kernel.commutes() || simplifier.rewriter().concernsRules(kernel)) {
        return null;
      }
    }
    return derivative.deferredIfASum();
  }

  /** Whether no kernel's derivative can lower an order. It also gathers their kernels. */
  private boolean keepsOrders() {
    Truncation truncation = arithmetic.truncation();
    for (int k = 0; k < kernels.length; k++) {
      Quotient rate = rates[k];
      if (rate != null) {
        if (truncation.concerns(Monomial.of(kernels[k], 1)) || !isOverPlainTerm(rate, truncation)) {
          return false;
        }
        kernelsOfValue = KernelSet.union(kernelsOfValue, rate.kernels());
      }
    }
    return true;
  }

  /** The first orders show that the value is no lone kernel or number, which many callers ask. */
  private Quotient deferredIfASum() {
    for (int more = 0; ; more = 2 * more + 1) {
      Truncation first = arithmetic.truncation().upTo(lowest, more);
      if (first == arithmetic.truncation()) {
        return value();
      }
      if (upTo(first).numerator().size() > 1) {
        return Quotient.later(this);
      }
    }
  }

  /**
   * Cuts each rate that is still deferred to the orders that survive in a polynomial's derivative.
   */
  static void shorten(@Nullable Quotient[] rates, Polynomial polynomial, Truncation truncation) {
    int[][] beside = null;
    for (int k = 0; k < rates.length; k++) {
      Quotient rate = rates[k];
      if (rate != null
          && rate.deferred() instanceof SeriesDerivative later
          && later.arithmetic.truncation() == truncation) {
        beside = beside != null ? beside : truncation.lowestDegreesBeside(polynomial);
        Truncation needed = truncation.before(beside[k], 1);
        Quotient shorter = needed == truncation ? rate : later.upTo(needed);
        rates[k] = shorter.isZero() ? null : shorter;
      }
    }
  }

  private Quotient upTo(Truncation needed) {
    Arithmetic truncating = arithmetic.under(needed);
    if (reached != null && reached.keepsAllOf(needed)) {
      return truncated(part, truncating);
    }
    Quotient operand =
        function.deferred() instanceof SeriesDerivative inner
            ? inner.upTo(needed)
            : truncated(function, truncating);
    Quotient formed =
        truncated(new Differentiation(variable, this, truncating).of(operand), truncating);
    part = formed;
    reached = needed;
    return formed;
  }

  private static Quotient truncated(Quotient value, Arithmetic truncating) {
    Polynomial kept = truncating.truncation().apply(value.numerator());
    return kept == value.numerator() ? value : truncating.quotient(kept, value.denominator());
  }

  @Override
  public @Nullable Quotient[] of(Polynomial polynomial) {
    Kernel[] own = polynomial.kernels();
    @Nullable Quotient[] chosen = new Quotient[own.length + 1];
    for (int k = 0; k < own.length; k++) {
      chosen[k] = rates[KernelSet.indexOf(kernels, own[k])];
    }
    return chosen;
  }

  @Override
  public Quotient value() {
    return upTo(arithmetic.truncation());
  }

  @Override
  public Quotient negate() {
    return value().negate();
  }

  @Override
  public boolean hasNumericDenominator() {
    return value().hasNumericDenominator();
  }

  @Override
  public boolean holdsASum() {
    return true;
  }
}
