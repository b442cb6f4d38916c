package glm.rewrite.simplify;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.algebra.value.NumberDomain;
import glm.algebra.value.SpatialVector;
import glm.algebra.value.Summarised;
import glm.base.error.GlmError;
import glm.base.memo.Memo;
import glm.base.memo.Tracker;
import glm.base.switches.Switch;
import glm.output.print.OneLine;
import glm.rewrite.rules.Body;
import glm.rewrite.rules.OperatorRule;
import glm.rewrite.simplify.Definition.Property;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What each kernel evaluates to. For a call: its arguments are brought up to date and put in normal
 * form; then come the pattern rules, the kernel's own value or rule, and last the library.
 */
public final class KernelValues {
  static final Value[] NO_BINDINGS = {};

  private final Simplifier simplifier;
  private final Tracker tracker;
  private final Kernel pi;
  private final Kernel e;
  private final Kernel eulerGamma;

  /** The results of rules with side effects, which fire once for each kernel in a statement. */
  private final Map<Kernel, Value> fired = new HashMap<>();

  private boolean hasFired;

  /** The operators whose calls stay as written, if there are any. */
  @Nullable Set<String> held;

  KernelValues(Simplifier simplifier) {
    this.simplifier = simplifier;
    this.tracker = simplifier.tracker();
    pi = simplifier.kernels().name("pi");
    e = simplifier.kernels().name("e");
    eulerGamma = simplifier.kernels().name("euler_gamma");
  }

  /** Marks the start of a statement, or an assignment. */
  public void nextStatement() {
    if (hasFired) {
      forgetFired();
    }
  }

  private void forgetFired() {
    fired.clear();
    hasFired = false;
  }

  public boolean isHeld(String operator) {
    return held != null && held.contains(operator);
  }

  /** Whether an element of an array or matrix stays as written; see {@link Algebra#holding}. */
  public boolean waitsForSubscripts(Kernel head, List<Value> subscripts) {
    if (isHeld(Algebra.SUBSCRIPTS) && !isProcedure(head)) {
      for (Value subscript : subscripts) {
        if (!(subscript instanceof Quotient index && index.isInteger())) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isProcedure(Kernel head) {
    Definition.Callable callable = simplifier.definition(head).callable;
    return callable != null && !(callable instanceof ArrayVariable);
  }

  /** One entry of the matrix that a name holds. */
  public Value entry(Kernel name, Slot slot, Matrix matrix, List<Value> subscripts) {
    int at =
        Subscripts.inMatrix(name.name(), matrix, subscripts.toArray(new Value[subscripts.size()]));
    return simplifier.store().readEntry(slot, matrix, at / matrix.columns(), at % matrix.columns());
  }

  /** The value of a kernel, after the power rules too. */
  public Value finished(Kernel kernel) {
    Value value = of(kernel);
    return value == kernel.value() ? simplifier.rewriter().finishKernel(kernel) : value;
  }

  /** The same for a name, by its slot. */
  public Value finished(Kernel name, Slot slot) {
    Value stored = simplifier.store().read(slot);
    return stored != null && stored != name.value() ? stored : finished(name);
  }

  /** The value of a kernel: {@code kernel.value()} itself if it stays as it is. */
  Value of(Kernel kernel) {
    if (kernel.isName()) {
      return ofName(kernel);
    }
    Facts facts = simplifier.facts(kernel);
    Value known = tracker.recall(facts.value);
    return known != null ? known : evaluate(kernel, facts);
  }

  private Value ofName(Kernel kernel) {
    Kernel name = kernel.head();
    Facts facts = simplifier.facts(name);
    Value stored = simplifier.store().read(facts.slot);
    if (stored != null) {
      return stored;
    }
    if (facts.slot.rule != null || isConstant(name) && simplifier.numbers().isRounded()) {
      Value known = tracker.recall(facts.value);
      return known != null ? known : evaluate(name, facts);
    }
    facts.slot.seenEmpty = true;
    return simplifier.kernels().indeterminate(name).value();
  }

  private Value evaluate(Kernel kernel, Facts facts) {
    Value result = hasFired ? fired.get(kernel) : null;
    if (result != null) {
      tracker.sideEffect();
      return result;
    }
    long sideEffects = tracker.sideEffects();
    long outer = facts.busySince;
    if (outer == sideEffects) {
      throw endless(kernel.value());
    }
    simplifier.limits().enter();
    facts.busySince = sideEffects;
    Memo<Value> memo = tracker.begin();
    try {
      Value value = kernel.isName() ? computeName(kernel) : computeCall(kernel);
      if (value == null || value instanceof Quotient scalar && scalar.asKernel() == kernel) {
        value = kernel.value();
        memo.moveVersionWhenDropped();
      }
      if (tracker.sideEffects() != sideEffects) {
        fired.put(kernel, value);
        hasFired = true;
        if (value == kernel.value()) {
          tracker.distrustVersions();
        }
      }
      facts.value = memo;
      result = value;
      return value;
    } finally {
      tracker.end(memo, result);
      facts.busySince = outer;
      simplifier.limits().leave();
    }
  }

  static GlmError endless(Value value) {
    return new GlmError(
        "the rules never finish: rewriting " + OneLine.of(value) + " leads back to it");
  }

  /** Whether a name has a decimal value under {@code on rounded}. */
  private boolean isConstant(Kernel name) {
    return name == pi || name == e || name == eulerGamma && !name.isTaken();
  }

  private @Nullable Value computeName(Kernel name) {
    Value own = ownValue(name);
    return own != null || !isConstant(name) ? own : fromLibrary(name);
  }

  private @Nullable Value computeCall(Kernel call) {
    switch (call.name()) {
      case "~", "~~":
        return null;
      case "sub":
        return WaitingSubstitution.resume(call, simplifier);
      default:
        break;
    }
    Kernel head = call.head();
    List<Value> arguments = currentArguments(call);
    if (call.name().equals(Kernel.GROUP)) {
      return simplifier.isOn(Switch.EXP) || arguments != call.arguments()
          ? Groups.regrouped(arguments.get(0), simplifier)
          : null;
    }
    if (arguments != call.arguments() || simplifier.kernels().call(head, arguments) != call) {
      return apply(head, arguments);
    }
    if (isHeld(call.name())) {
      return null;
    }
    Definition definition = simplifier.definition(head);
    tracker.read(definition);
    if (definition.callable != null) {
      return waitsForSubscripts(head, arguments) ? null : definition.callable.call(arguments);
    }
    Slot slot = simplifier.facts(head).slot;
    tracker.read(slot);
    if (slot.value instanceof Matrix matrix
        && (arguments.size() == 2 || !definition.is(Property.OPERATOR))) {
      return waitsForSubscripts(head, arguments) ? null : entry(head, slot, matrix, arguments);
    }
    if (call.name().equals(Derivatives.DF)) {
      return simplifier.derivatives().value(call);
    }
    Value value = NormalArguments.normalised(call, definition, simplifier);
    value = value != null ? value : byRules(call, definition);
    if (value != null || definition.is(Property.OWN)) {
      return value;
    }
    return switch (call.name()) {
      case Powers.EXPT, "sqrt", "exp" -> Powers.value(call, simplifier);
      default -> fromLibrary(call);
    };
  }

  /** Under {@code on rounded} too, an exponential keeps the name {@code e} as its base. */
  private List<Value> currentArguments(Kernel call) {
    List<Value> arguments =
        ZeroPowers.kept(BoundVariables.protect(call, simplifier), null, simplifier);
    if (!call.name().equals(Powers.EXPT)
        || arguments.size() != 2
        || !Powers.isE(arguments.get(0))) {
      return simplifier.refresher().refresh(arguments, Tracker.NEVER);
    }
    Value exponent = simplifier.refresher().refresh(arguments.get(1), Tracker.NEVER);
    return exponent == arguments.get(1) ? arguments : List.of(arguments.get(0), exponent);
  }

  /** What the script's own rules and assignments make of a call, or null. */
  @Nullable Value byRules(Kernel call, Definition definition) {
    Value value = byPatterns(call, definition.rules.candidates(call));
    if (value == null) {
      value = byPatterns(call, simplifier.rules().rulesForAnyOperator());
    }
    return value != null ? value : ownValue(call);
  }

  @Nullable Value byPatterns(Kernel call, List<OperatorRule> rules) {
    for (int i = 0; i < rules.size(); i++) {
      OperatorRule rule = rules.get(i);
      Value[] bindings = rule.match(call, simplifier.rules());
      if (bindings != null) {
        return rule.body().result(bindings);
      }
    }
    return null;
  }

  /** The value that was assigned to a kernel, or that its own rule gives; otherwise null. */
  @Nullable Value ownValue(Kernel kernel) {
    Slot slot = simplifier.facts(kernel).slot;
    Value stored = simplifier.store().read(slot);
    Body rule = slot.rule;
    return rule != null && rule.admits(NO_BINDINGS) ? rule.result(NO_BINDINGS) : stored;
  }

  @Nullable Quotient fromLibrary(Kernel call) {
    Operator operator = simplifier.builtIn(call.head());
    if (operator == null) {
      return null;
    }
    if (!simplifier.isOn(Switch.EXP)) {
      ListValue arguments = new ListValue(call.arguments());
      if (Groups.expanded(arguments, simplifier) instanceof ListValue open
          && !open.equals(arguments)) {
        return Simplifier.scalarFor(call, apply(call.head(), open.parts()));
      }
    }
    Quotient value = simplifier.numbers().function(call.name(), call.arguments());
    value = value != null ? value : operator.value(call, simplifier);
    // The library may have built kernels that the rules have not seen.
    return value == null || value.contains(call) ? value : simplifier.simplify(value);
  }

  /** The value of an operator, procedure or array at some simplified arguments. */
  public Value apply(Kernel head, List<Value> arguments) {
    Definition definition = simplifier.definition(head);
    tracker.read(definition);
    boolean holds = isHeld(head.name());
    if (definition.callable != null && !holds && !waitsForSubscripts(head, arguments)) {
      return definition.callable.call(arguments);
    }
    Value first = arguments.isEmpty() ? null : arguments.get(0);
    if (!(first instanceof Quotient)
        && first instanceof Compound whole
        && mapsOver(head, whole, arguments.size())) {
      return applyToParts(head, whole, arguments);
    }
    if (holds && head.name().equals(Derivatives.DF)) {
      Derivatives.requireWellFormed(arguments);
    }
    if (!holds && first != null) {
      Quotient number =
          definition.builtIn != null || simplifier.numbers().isRounded()
              ? quickly(head, arguments)
              : null;
      if (number != null) {
        return number;
      }
      if (head.name().equals(Derivatives.DF)) {
        Value slope = simplifier.derivatives().of(arguments);
        return slope instanceof Quotient result && first instanceof Quotient source
            ? simplifier.numbers().derivedFrom(result, source)
            : slope;
      }
      // Split before interning, since the argument can be huge.
      Value split =
          definition.is(Property.LINEAR) ? Linear.split(head, arguments, simplifier) : null;
      if (split != null) {
        return split;
      }
    }
    return finished(simplifier.kernels().call(head, arguments));
  }

  /** The domain's value for a built-in that the script has left alone, with no kernel made. */
  @Nullable Quotient quickly(Kernel head, List<Value> arguments) {
    Definition definition = simplifier.definition(head);
    tracker.read(definition);
    return isLeftAlone(head, definition)
        ? simplifier.numbers().function(head.name(), arguments)
        : null;
  }

  /** What {@link #apply} gives for one number, if the domain has that at once; otherwise null. */
  public @Nullable Quotient quickly(Kernel head, Definition definition, Quotient number) {
    NumberDomain numbers = simplifier.numbers();
    return (definition.builtIn != null || numbers.isRounded())
            && held == null
            && isLeftAlone(head, definition)
        ? numbers.function(head.name(), number)
        : null;
  }

  private boolean isLeftAlone(Kernel head, Definition definition) {
    return !head.isTaken()
        && definition.rules.isEmpty()
        && definition.elements.isEmpty()
        && !simplifier.rules().hasRulesForAnyOperator();
  }

  private boolean mapsOver(Kernel head, Compound first, int count) {
    if ((first instanceof ListValue || first instanceof SpatialVector) && count == 1) {
      return true;
    }
    return switch (head.name()) {
      case Derivatives.DF -> !(first instanceof Summarised);
      case "laplace", "invlap" ->
          !(first instanceof Summarised) && simplifier.builtIn(head) != null;
      case "int" -> first instanceof Matrix || first instanceof SpatialVector;
      default -> first instanceof Matrix && simplifier.definition(head).is(Property.LINEAR);
    };
  }

  private Value applyToParts(Kernel head, Compound whole, List<Value> arguments) {
    List<Value> results = new ArrayList<>();
    for (Value part : whole.parts()) {
      List<Value> each = new ArrayList<>(arguments);
      each.set(0, part);
      results.add(apply(head, each));
    }
    return whole.withParts(results);
  }
}
