package glm.rewrite.simplify;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Uncancelled;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.base.memo.Memo;
import glm.base.memo.Tracker;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The operator {@code df}. It remembers the derivative of each kernel, and those of the long values
 * that it met last.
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

  /** How many derivatives of kernels are being worked out. */
  private int withinKernels;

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
    if (terms(value) < TERMS_WORTH_REMEMBERING || !variable.isName()) {
      return compute(value, variable);
    }
    Quotient known = recent.recall(value, variable, terms(value));
    if (known != null) {
      return known;
    }
    Memo<Quotient> memo = tracker.begin();
    try {
      known = compute(value, variable);
    } finally {
      tracker.end(memo, known);
    }
    recent.keep(value, variable, memo, terms(value) + terms(known));
    return known;
  }

  /** The number of terms, or a guess at it that forms nothing. */
  private static int terms(Quotient value) {
    if (value.deferred() instanceof Uncancelled later) {
      return later.termCount();
    }
    return value.deferred() instanceof SeriesDerivative later
        ? later.termsOfSeries
        : value.numerator().size();
  }

  private Quotient compute(Quotient value, Kernel variable) {
    CurrentRates rates = new CurrentRates(variable);
    Quotient later =
        withinKernels > 0 && SeriesDerivative.mayWait(value, simplifier)
            ? SeriesDerivative.of(value, variable, rates, simplifier)
            : null;
    return later != null
        ? later
        : simplifier.finish(new Differentiation(variable, rates, arithmetic).of(value));
  }

  /** The derivatives of kernels by one variable, under the rules in force. */
  final class CurrentRates implements Differentiation.Rates {
    private final Kernel variable;

    private CurrentRates(Kernel variable) {
      this.variable = variable;
    }

    @Override
    public @Nullable Quotient[] of(Polynomial polynomial) {
      @Nullable Quotient[] rates = of(polynomial.kernels());
      SeriesDerivative.shorten(rates, polynomial, arithmetic.truncation());
      return rates;
    }

    @Nullable Quotient[] of(Kernel[] kernels) {
      @Nullable Quotient[] rates = new Quotient[kernels.length + 1];
      boolean ruled = kernels.length > 0 && ofKernels.mayBeRuled(variable);
      for (int k = 0; k < kernels.length; k++) {
        if (ruled || simplifier.dependsOn(kernels[k], variable)) {
          Quotient rate = ofKernel(kernels[k], variable);
          rates[k] = rate.isZero() ? null : rate;
        }
      }
      return rates;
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
    withinKernels++;
    try {
      known =
          ofKernels.isPlainlyConstant(kernel, variable)
              ? Quotient.ZERO
              : ofKernels.compute(kernel, variable);
      entry.memo = memo;
      return known;
    } finally {
      withinKernels--;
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
