package glm.rewrite.simplify;

import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.base.memo.Memo;
import glm.base.memo.Tracker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One use of {@code sub}: simultaneous, in a single pass and at any depth. What cannot be done
 * inside a derivative or an integral waits outside it, as the kernel {@code sub(x=0,df(f(x),x))}.
 */
final class Substitution {
  private final Simplifier simplifier;
  private final Map<Kernel, Value> replacements = new LinkedHashMap<>();
  private final Map<Kernel, Memo<Value>> images = new HashMap<>();
  private final Map<Kernel, Value> asked;

  Substitution(Simplifier simplifier, Map<Kernel, Value> replacements) {
    this.simplifier = simplifier;
    this.asked = new HashMap<>(replacements);
    for (Map.Entry<Kernel, Value> entry : replacements.entrySet()) {
      if (!entry.getKey().value().equals(entry.getValue())) {
        this.replacements.put(entry.getKey(), entry.getValue());
      }
    }
  }

  boolean isFor(Map<Kernel, Value> others) {
    return asked.equals(others);
  }

  void release() {
    for (Memo<Value> memo : images.values()) {
      memo.release();
    }
    images.clear();
  }

  Value applyTo(Value value) {
    if (value instanceof Quotient scalar) {
      return applyToScalar(scalar);
    }
    if (value instanceof Compound compound) {
      List<Value> parts = compound.parts();
      List<Value> changed = applyToAll(parts);
      return changed == parts ? value : compound.withParts(changed);
    }
    return value;
  }

  private List<Value> applyToAll(List<Value> values) {
    List<Value> changed = values;
    for (int i = 0; i < values.size(); i++) {
      Value value = applyTo(values.get(i));
      if (value != values.get(i)) {
        changed = changed == values ? new ArrayList<>(values) : changed;
        changed.set(i, value);
      }
    }
    return changed;
  }

  private Value applyToScalar(Quotient value) {
    Kernel lone = value.asKernel();
    Replacement replacement = null;
    for (Kernel kernel : value.kernels()) {
      Value image = imageOf(kernel);
      if (image != kernel.value()) {
        if (lone != null) {
          return image;
        }
        replacement = replacement == null ? new Replacement(simplifier.arithmetic()) : replacement;
        replacement.put(kernel, Simplifier.scalarFor(kernel, image));
      }
    }
    return replacement == null ? value : simplifier.finish(replacement.applyTo(value));
  }

  private Value imageOf(Kernel kernel) {
    Value image = replacements.get(kernel);
    if (image != null || kernel.isName()) {
      return image != null ? image : kernel.value();
    }
    Tracker tracker = simplifier.tracker();
    image = tracker.recall(images.get(kernel));
    if (image != null) {
      return image;
    }
    Memo<Value> memo = tracker.begin();
    try {
      image = reaches(kernel) ? imageOfCall(kernel) : kernel.value();
      images.put(kernel, memo);
      return image;
    } finally {
      tracker.end(memo, image);
    }
  }

  private boolean reaches(Kernel kernel) {
    for (Kernel inner : simplifier.dependence().closure(kernel)) {
      if (replacements.containsKey(inner)) {
        return true;
      }
    }
    return false;
  }

  private Value imageOfCall(Kernel call) {
    if (call.name().equals("sub")) {
      Map<Kernel, Value> composed = new LinkedHashMap<>(replacements);
      for (Map.Entry<Kernel, Value> inner : equationsOf(call).entrySet()) {
        composed.put(inner.getKey(), applyTo(inner.getValue()));
      }
      return new Substitution(simplifier, composed).applyTo(bodyOf(call));
    }
    Map<Kernel, Value> waiting = new LinkedHashMap<>();
    Map<Kernel, Value> entering = new LinkedHashMap<>();
    if (!sort(call, waiting, entering)) {
      return withArguments(call);
    }
    Value inner = new Substitution(simplifier, entering).withArguments(call);
    if (waiting.isEmpty()) {
      return inner;
    }
    return inner == call.value()
        ? hold(waiting, call)
        : new Substitution(simplifier, waiting).applyTo(inner);
  }

  /** Sorts the replacements by whether they can enter a call. False if all of them can. */
  private boolean sort(Kernel call, Map<Kernel, Value> waiting, Map<Kernel, Value> entering) {
    boolean derivative = Derivatives.functionOf(call) != null;
    Operator operator = derivative ? null : simplifier.builtIn(call.head());
    if (!derivative && operator == null) {
      return false;
    }
    for (Map.Entry<Kernel, Value> entry : replacements.entrySet()) {
      Kernel variable = entry.getKey();
      if (operator != null && operator.binds(call, variable)) {
        continue;
      }
      boolean waits =
          operator == null
              ? waitsOutsideDerivative(call, variable, entry.getValue())
              : operator.holdsSubstitution(call, variable) && !renames(call, entry.getValue());
      (waits ? waiting : entering).put(variable, entry.getValue());
    }
    return entering.size() < replacements.size();
  }

  private boolean renames(Kernel call, Value value) {
    Kernel name = value instanceof Quotient scalar ? scalar.asKernel() : null;
    return name != null && name.isName() && !simplifier.dependsOn(call, name);
  }

  /**
   * A variable of differentiation waits; so does a constant whose value would be differentiated.
   */
  private boolean waitsOutsideDerivative(Kernel derivative, Kernel target, Value value) {
    Orders orders = Orders.of(derivative.arguments());
    Kernel function = Derivatives.functionOf(derivative);
    if (function == null || target == function || target == function.head()) {
      return false;
    }
    for (Kernel variable : orders.variables) {
      if (variable == target
          || simplifier.dependsOn(value, variable)
              && !simplifier.dependsOn(target, variable)
              && holdsInArguments(function, target)) {
        return true;
      }
    }
    return false;
  }

  private boolean holdsInArguments(Kernel call, Kernel target) {
    for (Value argument : call.arguments()) {
      if (simplifier.dependsOn(argument, target)) {
        return true;
      }
    }
    return false;
  }

  private Value withArguments(Kernel call) {
    List<Value> arguments = applyToAll(call.arguments());
    Kernel other = replacements.get(call.head()) instanceof Quotient name ? name.asKernel() : null;
    Kernel head = other != null && other.isName() ? other.head() : call.head();
    if (arguments == call.arguments() && head == call.head()) {
      return call.value();
    }
    return call.name().equals(Kernel.GROUP)
        ? Groups.regrouped(arguments.get(0), simplifier)
        : simplifier.values().apply(head, arguments);
  }

  private Value hold(Map<Kernel, Value> waiting, Kernel body) {
    List<Value> arguments = new ArrayList<>();
    for (Kernel variable : KernelOrder.DEFAULT.sorted(waiting.keySet().toArray(new Kernel[0]))) {
      arguments.add(
          new Equation(variable.value(), replacements.getOrDefault(variable, variable.value())));
    }
    arguments.add(body.value());
    return simplifier
        .values()
        .of(simplifier.kernels().call(simplifier.kernels().name("sub"), arguments));
  }

  /** The equations of a waiting substitution. */
  static Map<Kernel, Value> equationsOf(Kernel waiting) {
    Map<Kernel, Value> equations = new LinkedHashMap<>();
    for (Value argument : waiting.arguments()) {
      if (argument instanceof Equation equation && equation.left() instanceof Quotient left) {
        Kernel variable = left.asKernel();
        if (variable != null) {
          equations.put(variable, equation.right());
        }
      }
    }
    return equations;
  }

  private static Value bodyOf(Kernel waiting) {
    return waiting.arguments().get(waiting.arguments().size() - 1);
  }

  /** The value of a waiting substitution, or null if it must still wait. */
  static @Nullable Value resume(Kernel waiting, Simplifier simplifier) {
    Map<Kernel, Value> equations = equationsOf(waiting);
    Value body = simplifier.refresher().refresh(bodyOf(waiting), Tracker.NEVER);
    boolean changed = body != bodyOf(waiting);
    for (Map.Entry<Kernel, Value> entry : equations.entrySet()) {
      Value value = simplifier.refresher().refresh(entry.getValue(), Tracker.NEVER);
      changed |= value != entry.setValue(value);
    }
    if (changed) {
      return simplifier.substitute(body, equations);
    }
    Definition sub = simplifier.definition(waiting.head());
    simplifier.tracker().read(sub);
    return simplifier.values().byRules(waiting, sub);
  }

  /** The chain rule for a waiting substitution. */
  static Quotient derivative(Kernel waiting, Kernel variable, Simplifier simplifier) {
    Map<Kernel, Value> equations = equationsOf(waiting);
    Quotient body = Simplifier.scalarFor(waiting, bodyOf(waiting));
    Map<Kernel, Value> rates = new LinkedHashMap<>();
    rates.put(variable, Quotient.ONE);
    for (Map.Entry<Kernel, Value> entry : equations.entrySet()) {
      Quotient value = Simplifier.scalarFor(entry.getKey(), entry.getValue());
      rates.put(entry.getKey(), simplifier.derivative(value, variable));
    }
    Quotient total = Quotient.ZERO;
    for (Map.Entry<Kernel, Value> entry : rates.entrySet()) {
      Quotient rate = (Quotient) entry.getValue();
      if (!rate.isZero()) {
        Value partial =
            simplifier.substitute(simplifier.derivative(body, entry.getKey()), equations);
        total =
            simplifier.add(
                total, simplifier.multiply(Simplifier.scalarFor(waiting, partial), rate));
      }
    }
    return total;
  }
}
