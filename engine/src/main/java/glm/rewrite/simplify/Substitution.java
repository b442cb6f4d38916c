package glm.rewrite.simplify;

import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Substitutable;
import glm.base.memo.Memo;
import glm.base.memo.Tracker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One use of {@code sub}: simultaneous, in a single pass and at any depth. What cannot be done
 * inside a derivative or an integral waits outside it, as the kernel {@code sub(x=0,df(f(x),x))}.
 */
final class Substitution implements UnaryOperator<Quotient> {
  private final Simplifier simplifier;
  private final Map<Kernel, Value> replacements = new LinkedHashMap<>();
  private final Map<Kernel, Memo<Value>> images = new HashMap<>();

  Substitution(Simplifier simplifier, Map<Kernel, Value> replacements) {
    this.simplifier = simplifier;
    for (Map.Entry<Kernel, Value> entry : replacements.entrySet()) {
      if (!(entry.getValue() instanceof Quotient image && image.asKernel() == entry.getKey())) {
        this.replacements.put(entry.getKey(), entry.getValue());
      }
    }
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
    if (value instanceof Substitutable whole) {
      return whole.substituted(replacements);
    }
    if (value instanceof Compound compound) {
      List<Value> parts = compound.parts();
      List<Value> changed = applyToAll(parts);
      return changed == parts ? value : compound.withParts(changed);
    }
    return value;
  }

  @Override
  public Quotient apply(Quotient value) {
    Kernel lone = value.asKernel();
    Value image = applyToScalar(value);
    return lone == null ? (Quotient) image : Simplifier.scalarFor(lone, image);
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
        replacement = replacement == null ? new Replacement(simplifier) : replacement;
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
      return WaitingSubstitution.composed(call, replacements, simplifier);
    }
    Value piece = imageOfPiece(call);
    if (piece != null) {
      return piece;
    }
    Kernel dummy = simplifier.dummyOf(call);
    if (dummy != null) {
      return imageOfBinder(call, dummy);
    }
    Map<Kernel, Value> waiting = waitingOutside(call);
    if (waiting.isEmpty()) {
      return withArguments(call);
    }
    Map<Kernel, Value> entering = new LinkedHashMap<>(replacements);
    entering.keySet().removeAll(waiting.keySet());
    Value inner = new Substitution(simplifier, entering).withArguments(call);
    return inner == call.value()
        ? WaitingSubstitution.hold(waiting, call, simplifier)
        : new Substitution(simplifier, waiting).applyTo(inner);
  }

  private @Nullable Quotient imageOfPiece(Kernel whole) {
    Kernel function = Derivatives.functionOf(whole);
    Kernel call = function == null ? whole : function;
    Operator operator = call.isName() ? null : simplifier.builtIn(call.head());
    return operator == null ? null : operator.substituted(call, whole, this, simplifier);
  }

  /** The dummy is replaced only in the bounds, and is renamed if a value would fall under it. */
  private Value imageOfBinder(Kernel call, Kernel dummy) {
    Map<Kernel, Value> inside = new LinkedHashMap<>(replacements);
    inside.remove(dummy);
    Value body = call.arguments().get(0);
    boolean captures = false;
    for (Map.Entry<Kernel, Value> entry : inside.entrySet()) {
      captures |= isCaptured(entry.getKey(), entry.getValue(), dummy, body);
    }
    Kernel variable =
        captures ? BoundVariables.unusedName(call, dummy, replacements, simplifier) : dummy;
    if (captures) {
      body = simplifier.substitute(withFunctionsOf(dummy, body), Map.of(dummy, variable.value()));
      if (simplifier.dependsOn(body, dummy)) {
        return WaitingSubstitution.hold(replacements, call, simplifier);
      }
    }
    Substitution within = new Substitution(simplifier, inside);
    List<Value> arguments = new ArrayList<>(call.arguments());
    arguments.set(0, body);
    arguments.set(1, variable.value());
    Kernel renamed = simplifier.kernels().call(call.head(), arguments);
    arguments = new ArrayList<>(ZeroPowers.kept(renamed, within, simplifier));
    for (int i = 0; i < arguments.size(); i++) {
      arguments.set(i, (i < 2 ? within : this).applyTo(arguments.get(i)));
    }
    return arguments.equals(call.arguments())
        ? call.value()
        : simplifier.values().apply(call.head(), arguments);
  }

  /** Replaces only what varies with the dummy, whose values are meant to fall under it. */
  private Value withFunctionsOf(Kernel dummy, Value body) {
    Map<Kernel, Value> functions = new LinkedHashMap<>();
    for (Map.Entry<Kernel, Value> entry : replacements.entrySet()) {
      if (entry.getKey() != dummy && simplifier.dependsOn(entry.getKey(), dummy)) {
        functions.put(entry.getKey(), entry.getValue());
      }
    }
    return simplifier.substitute(body, functions);
  }

  /** Whether a constant in a body is given a value that holds the body's own variable. */
  private boolean isCaptured(Kernel target, Value value, Kernel variable, Value body) {
    return simplifier.dependsOn(value, variable)
        && !simplifier.dependsOn(target, variable)
        && simplifier.dependsOn(body, target);
  }

  /** The replacements that cannot enter a derivative, an indefinite integral or the like. */
  private Map<Kernel, Value> waitingOutside(Kernel call) {
    boolean derivative = Derivatives.functionOf(call) != null;
    Operator operator = derivative ? null : simplifier.builtIn(call.head());
    if (!derivative && operator == null) {
      return Map.of();
    }
    Map<Kernel, Value> waiting = new LinkedHashMap<>();
    for (Map.Entry<Kernel, Value> entry : replacements.entrySet()) {
      if (operator == null
          ? waitsOutsideDerivative(call, entry.getKey(), entry.getValue())
          : waitsOutside(call, operator, entry.getKey(), entry.getValue())) {
        waiting.put(entry.getKey(), entry.getValue());
      }
    }
    for (boolean more = !waiting.isEmpty(); more; ) {
      more = false;
      for (Map.Entry<Kernel, Value> entry : replacements.entrySet()) {
        if (!waiting.containsKey(entry.getKey()) && wouldBeReplacedTwice(entry, waiting, call)) {
          waiting.put(entry.getKey(), entry.getValue());
          more = true;
        }
      }
    }
    return waiting;
  }

  private boolean wouldBeReplacedTwice(
      Map.Entry<Kernel, Value> entry, Map<Kernel, Value> waiting, Kernel call) {
    Kernel function = Derivatives.functionOf(call);
    if (function != null && !holdsInArguments(function, entry.getKey())) {
      return false;
    }
    for (Kernel later : waiting.keySet()) {
      if (isCaptured(entry.getKey(), entry.getValue(), later, call.value())) {
        return true;
      }
    }
    return false;
  }

  /** The call's own variable waits unless it is renamed; so does a value that it would capture. */
  private boolean waitsOutside(Kernel call, Operator operator, Kernel target, Value value) {
    if (operator.holdsSubstitution(call, target)) {
      return !renames(call, value);
    }
    Kernel own =
        call.arguments().size() > 1 && call.arguments().get(1) instanceof Quotient second
            ? second.asKernel()
            : null;
    return own != null
        && operator.holdsSubstitution(call, own)
        && isCaptured(target, value, own, call.arguments().get(0));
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
    if (!function.isName() && waitingOutside(function).containsKey(target)) {
      return true;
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
}
