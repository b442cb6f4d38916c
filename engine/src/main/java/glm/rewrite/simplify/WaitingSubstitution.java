package glm.rewrite.simplify;

import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.memo.Tracker;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The kernel {@code sub(x=0,df(f(x),x))}: a substitution that cannot be carried out yet. */
final class WaitingSubstitution {
  private WaitingSubstitution() {}

  static Value hold(Map<Kernel, Value> equations, Kernel body, Simplifier simplifier) {
    List<Value> arguments = new ArrayList<>();
    for (Kernel variable : KernelOrder.DEFAULT.sorted(equations.keySet().toArray(new Kernel[0]))) {
      arguments.add(
          new Equation(variable.value(), Objects.requireNonNull(equations.get(variable))));
    }
    arguments.add(body.value());
    return simplifier
        .values()
        .of(simplifier.kernels().call(simplifier.kernels().name("sub"), arguments));
  }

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

  /** Substitutes, and holds the point for each kernel that {@code depend} ties to a variable. */
  static Quotient atPoint(Quotient value, Map<Kernel, Value> point, Simplifier simplifier) {
    Quotient plain = (Quotient) simplifier.substitute(value, point);
    Value places = new ListValue(new ArrayList<>(point.values()));
    Replacement replacement = new Replacement(simplifier);
    boolean changed = false;
    for (Kernel kernel : plain.kernels()) {
      for (Kernel variable : point.keySet()) {
        if (simplifier.dependsOn(kernel, variable) && !simplifier.dependsOn(places, variable)) {
          replacement.put(kernel, Simplifier.scalarFor(kernel, hold(point, kernel, simplifier)));
          changed = true;
          break;
        }
      }
    }
    return changed ? simplifier.finish(replacement.applyTo(plain)) : plain;
  }

  /** Whether {@link #atPoint} made it: {@code sub} waits only for a variable that is written. */
  private static boolean isValueAtPoint(Kernel waiting) {
    for (Kernel variable : equationsOf(waiting).keySet()) {
      if (isWritten(variable, bodyOf(waiting))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isWritten(Kernel variable, Value value) {
    List<Value> inside = new ArrayList<>();
    if (value instanceof Compound compound) {
      inside.addAll(compound.parts());
    } else if (value instanceof Quotient scalar) {
      if (scalar.contains(variable)) {
        return true;
      }
      for (Kernel kernel : scalar.kernels()) {
        inside.addAll(kernel.arguments());
      }
    }
    for (Value part : inside) {
      if (isWritten(variable, part)) {
        return true;
      }
    }
    return false;
  }

  private static Value carryOut(
      Kernel waiting, Value body, Map<Kernel, Value> equations, Simplifier simplifier) {
    return body instanceof Quotient scalar && isValueAtPoint(waiting)
        ? atPoint(scalar, equations, simplifier)
        : simplifier.substitute(body, equations);
  }

  /** The image under a further substitution. */
  static Value composed(Kernel waiting, Map<Kernel, Value> outer, Simplifier simplifier) {
    Map<Kernel, Value> inner = equationsOf(waiting);
    Substitution further = new Substitution(simplifier, outer);
    for (Map.Entry<Kernel, Value> entry : inner.entrySet()) {
      entry.setValue(further.applyTo(entry.getValue()));
    }
    Map<Kernel, Value> all = new LinkedHashMap<>(outer);
    all.keySet().removeAll(inner.keySet());
    if (isValueAtPoint(waiting)) {
      return carryOut(waiting, simplifier.substitute(bodyOf(waiting), all), inner, simplifier);
    }
    all.putAll(inner);
    return new Substitution(simplifier, all).applyTo(bodyOf(waiting));
  }

  /** The value, or null if it must still wait. */
  static @Nullable Value resume(Kernel waiting, Simplifier simplifier) {
    Map<Kernel, Value> equations = equationsOf(waiting);
    Value body = simplifier.refresher().refresh(bodyOf(waiting), Tracker.NEVER);
    boolean changed = body != bodyOf(waiting);
    for (Map.Entry<Kernel, Value> entry : equations.entrySet()) {
      Value value = simplifier.refresher().refresh(entry.getValue(), Tracker.NEVER);
      changed |= value != entry.setValue(value);
    }
    if (changed) {
      return carryOut(waiting, body, equations, simplifier);
    }
    Definition sub = simplifier.definition(waiting.head());
    simplifier.tracker().read(sub);
    return simplifier.values().byRules(waiting, sub);
  }

  /** The chain rule. */
  static Quotient derivative(Kernel waiting, Kernel variable, Simplifier simplifier) {
    Map<Kernel, Value> equations = equationsOf(waiting);
    Quotient body = Simplifier.scalarFor(waiting, bodyOf(waiting));
    Map<Kernel, Quotient> rates = new LinkedHashMap<>();
    rates.put(variable, Quotient.ONE);
    for (Map.Entry<Kernel, Value> entry : equations.entrySet()) {
      Quotient value = Simplifier.scalarFor(entry.getKey(), entry.getValue());
      rates.put(entry.getKey(), simplifier.derivative(value, variable));
    }
    Quotient total = Quotient.ZERO;
    for (Map.Entry<Kernel, Quotient> rate : rates.entrySet()) {
      if (!rate.getValue().isZero()) {
        Value partial =
            carryOut(waiting, simplifier.derivative(body, rate.getKey()), equations, simplifier);
        total =
            simplifier.add(
                total,
                simplifier.multiply(Simplifier.scalarFor(waiting, partial), rate.getValue()));
      }
    }
    return total;
  }
}
