package glm.rewrite.simplify;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.base.memo.Memo;
import glm.base.memo.Tracker;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Differentiates quotients by the sum, product and quotient rules. It remembers the derivative of
 * each kernel, and those of the long values that it met last.
 */
final class Derivatives {
  static final String DF = "df";

  private static final int TERMS_WORTH_REMEMBERING = 6;

  private final Simplifier simplifier;
  private final Arithmetic arithmetic;
  private final Tracker tracker;
  private final KernelDerivatives ofKernels;
  private final RecentResults recent;

  /** By variable, the ids of the names in the short values whose derivative was 0. */
  private final Map<Kernel, BitSet> takenAsConstant = new HashMap<>();

  boolean notesConstants = true;

  /** By kernel id, the position of each kernel of the polynomial at hand. */
  private int[] positions = new int[1024];

  Derivatives(Simplifier simplifier) {
    this.simplifier = simplifier;
    this.arithmetic = simplifier.arithmetic();
    this.tracker = simplifier.tracker();
    this.ofKernels = new KernelDerivatives(simplifier);
    this.recent = new RecentResults(tracker);
  }

  /** The kernel that a derivative is taken of; null for anything but such a derivative. */
  static @Nullable Kernel functionOf(Kernel kernel) {
    return kernel.isCallOf(DF)
            && kernel.arguments().size() > 1
            && kernel.arguments().get(0) instanceof Quotient function
        ? function.asKernel()
        : null;
  }

  void forget() {
    recent.clear();
  }

  /** What a kernel {@code df(...)} evaluates to, or null if it stays. */
  @Nullable Value value(Kernel derivative) {
    return ofKernels.value(derivative);
  }

  /** The value of {@code df} at some arguments. */
  Quotient of(List<Value> arguments) {
    requireVariable(arguments);
    if (!(Operations.scalarOr(arguments.get(0)) instanceof Quotient function)) {
      throw new GlmError("cannot differentiate " + arguments.get(0).kind());
    }
    Orders orders = Orders.of(arguments);
    Quotient ruled = byRuleForHigherOrder(function, arguments);
    return ruled != null ? ruled : of(function, orders);
  }

  /** As in Reduce, a pattern for {@code df(f(x),x,n)} is tried before those for its first step. */
  private @Nullable Quotient byRuleForHigherOrder(Quotient function, List<Value> arguments) {
    Kernel call = arguments.size() > 2 ? function.asKernel() : null;
    if (call == null || call.isName() || functionOf(call) != null) {
      return null;
    }
    Definition df = simplifier.definition(simplifier.kernels().name(DF));
    tracker.read(df);
    if (df.rules.isEmpty()
        || arguments.get(2) instanceof Quotient order && order.isInt() && order.intValue() < 2) {
      return null;
    }
    Kernel whole = simplifier.kernels().call(simplifier.kernels().name(DF), arguments);
    Value value = simplifier.values().byPatterns(whole, df.rules.candidates(whole));
    return value == null ? null : Simplifier.scalarFor(whole, value);
  }

  Quotient of(Quotient value, Orders orders) {
    Quotient result = value;
    for (int i = 0; i < orders.variables.length; i++) {
      for (int k = 0; k < orders.counts[i] && !result.isZero(); k++) {
        Interruption.check();
        Quotient function = result;
        result = of(function, orders.variables[i]);
        if (result.isZero()
            && notesConstants
            && function.numerator().size() < TERMS_WORTH_REMEMBERING) {
          noteConstants(function, orders.variables[i]);
        }
      }
    }
    return result;
  }

  private void noteConstants(Quotient function, Kernel variable) {
    BitSet names = takenAsConstant.get(variable);
    if (names == null) {
      names = new BitSet();
      takenAsConstant.put(variable, names);
    }
    for (Kernel kernel : function.numerator().kernels()) {
      Kernel inner = functionOf(kernel);
      names.set((inner == null ? kernel : inner).head().id());
    }
  }

  boolean wasTakenAsConstant(Kernel name, Kernel variable) {
    BitSet names = takenAsConstant.get(variable);
    return names != null && names.get(name.id());
  }

  Quotient of(Quotient value, Kernel variable) {
    if (value.numerator().size() < TERMS_WORTH_REMEMBERING || !variable.isName()) {
      return compute(value, variable);
    }
    Quotient known = recent.recall(value, variable);
    if (known != null) {
      return known;
    }
    Memo<Quotient> memo = tracker.begin();
    try {
      known = compute(value, variable);
      recent.keep(value, variable, memo, known.numerator().size());
      return known;
    } finally {
      tracker.end(memo, known);
    }
  }

  private Quotient compute(Quotient value, Kernel variable) {
    Polynomial top = value.numerator();
    Polynomial bottom = value.denominator();
    Quotient change = of(bottom, Polynomial.ONE, variable);
    if (change.isZero()) {
      return simplifier.finish(of(top, bottom, variable));
    }
    if (!bottom.commutes()) {
      throw new GlmError("cannot differentiate a quotient whose denominator does not commute");
    }
    if (bottom.size() == 1 && !arithmetic.truncation().concerns(bottom) && commutes(change)) {
      // With d'/d = s/r, the derivative of n/d is (n'*r - n*s)/(d*r), which cancels just once.
      Quotient relative = arithmetic.divide(change, Quotient.of(bottom));
      if (relative.denominator().size() == 1
          && !arithmetic.truncation().concerns(relative.denominator())) {
        return simplifier.finish(byProductRule(top, rates(top, variable), relative, bottom));
      }
    }
    Quotient difference =
        arithmetic.subtract(of(top, Polynomial.ONE, variable), arithmetic.multiply(value, change));
    return simplifier.finish(arithmetic.divide(difference, Quotient.of(bottom)));
  }

  /** The derivative of a polynomial, over a constant divisor. */
  private Quotient of(Polynomial polynomial, Polynomial divisor, Kernel variable) {
    @Nullable Quotient[] rates = rates(polynomial, variable);
    Quotient some = null;
    int varying = 0;
    for (Quotient rate : rates) {
      some = rate == null ? some : rate;
      varying += rate == null ? 0 : 1;
    }
    if (some == null) {
      return Quotient.ZERO;
    }
    Monomial only = polynomial.asMonomial();
    if (only != null && only.size() == 1 && only.exponent(0) == 1 && divisor.isOne()) {
      return some;
    }
    if (varying == 1 && variable.commutes() && polynomial.contains(variable)) {
      return arithmetic.quotient(polynomial.derivative(variable), divisor);
    }
    return byProductRule(polynomial, rates, Quotient.ZERO, divisor);
  }

  /** The derivative of each kernel, or null where that is 0, and then one spare place. */
  private @Nullable Quotient[] rates(Polynomial polynomial, Kernel variable) {
    Kernel[] kernels = polynomial.kernels();
    @Nullable Quotient[] rates = new Quotient[kernels.length + 1];
    boolean ruled = ofKernels.mayBeRuled(variable);
    for (int k = 0; k < kernels.length; k++) {
      if (ruled || simplifier.dependsOn(kernels[k], variable)) {
        Quotient rate = ofKernel(kernels[k], variable);
        rates[k] = rate.isZero() ? null : rate;
      }
    }
    return rates;
  }

  /** {@code (p' - p*relative)/divisor}, where {@code relative} has one term below its bar. */
  private Quotient byProductRule(
      Polynomial polynomial, @Nullable Quotient[] rates, Quotient relative, Polynomial divisor) {
    Kernel[] kernels = polynomial.kernels();
    Monomial raising = relative.denominator().monomial(0);
    if (!relative.isZero()) {
      rates[kernels.length] =
          Quotient.cancelled(relative.numerator().negate(), relative.denominator().over(raising));
    }
    int[] position = positionsOf(kernels);
    LinearCombination sum =
        new LinearCombination(arithmetic, rates, uses(polynomial, rates), polynomial.size());
    Sum ordered = null;
    for (int term = 0; term < polynomial.size(); term++) {
      Monomial monomial = polynomial.monomial(term);
      if (!relative.isZero()) {
        sum.add(kernels.length, polynomial, term, 1, monomial);
      }
      for (int i = 0; i < monomial.size(); i++) {
        int k = position[monomial.kernel(i).id()];
        Quotient rate = rates[k];
        if (rate == null) {
          continue;
        }
        int exponent = monomial.exponent(i);
        if (monomial.commutes() || kernels[k].commutes() && commutes(rate)) {
          sum.add(
              k, polynomial, term, exponent, monomial.withExponent(i, exponent - 1).times(raising));
        } else {
          ordered = ordered == null ? new Sum(arithmetic) : ordered;
          addInPlace(polynomial, term, i, rate, ordered);
        }
      }
    }
    Quotient total = sum.total(divisor.times(raising));
    return ordered == null
        ? total
        : arithmetic.add(total, arithmetic.divide(ordered.total(), Quotient.of(divisor)));
  }

  private int[] positionsOf(Kernel[] kernels) {
    for (int k = 0; k < kernels.length; k++) {
      int id = kernels[k].id();
      if (id >= positions.length) {
        positions = Arrays.copyOf(positions, id * 2);
      }
      positions[id] = k;
    }
    return positions;
  }

  private static boolean commutes(Quotient value) {
    Kernel[] kernels = value.kernels();
    return kernels.length == 0 || kernels[kernels.length - 1].commutes();
  }

  /** How many terms hold each kernel; only worth counting if some derivative is long. */
  private int[] uses(Polynomial polynomial, @Nullable Quotient[] rates) {
    int[] uses = new int[rates.length];
    boolean anyLong = false;
    for (Quotient rate : rates) {
      anyLong |= rate != null && rate.numerator().size() >= LinearCombination.TERMS_FOR_PRODUCT;
    }
    for (int term = 0; anyLong && term < polynomial.size(); term++) {
      Monomial monomial = polynomial.monomial(term);
      for (int i = 0; i < monomial.size(); i++) {
        uses[positions[monomial.kernel(i).id()]]++;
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

  private Quotient ofKernel(Kernel kernel, Kernel variable) {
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
    // Picking out coefficients by df asks this of very many pairs, which are not worth keeping.
    if ((!variable.isName() || facts.derivativeCount >= Facts.MOST_CONSTANTS_KEPT)
        && ofKernels.isPlainlyConstant(kernel, variable)) {
      return Quotient.ZERO;
    }
    if (entry == null) {
      entry = new Facts.Derivative(variable, facts.derivatives);
      facts.derivatives = entry;
      facts.derivativeCount++;
    }
    Memo<Quotient> memo = tracker.begin();
    try {
      known =
          ofKernels.isPlainlyConstant(kernel, variable)
              ? Quotient.ZERO
              : ofKernels.compute(kernel, variable);
      entry.memo = memo;
      return known;
    } finally {
      tracker.end(memo, known);
    }
  }

  private static void requireVariable(List<Value> arguments) {
    if (arguments.size() < 2) {
      throw new GlmError("df needs an expression and at least one variable");
    }
  }

  /** Whoever holds a derivative as written may rely on its arguments being scalars. */
  static void requireWellFormed(List<Value> arguments) {
    requireVariable(arguments);
    for (Value argument : arguments) {
      if (!(argument instanceof Quotient)) {
        throw new GlmError("df needs scalars, not " + argument.kind());
      }
    }
  }
}
