package glm.rewrite.simplify;

import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.base.memo.Memo;
import glm.base.memo.Tracker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What each kernel depends on: itself, its operator, whatever its arguments hold and whatever
 * {@code depend} declared for any of those, transitively.
 */
final class Dependence {
  private final Simplifier simplifier;
  private final Tracker tracker;

  Dependence(Simplifier simplifier) {
    this.simplifier = simplifier;
    this.tracker = simplifier.tracker();
  }

  void declare(Kernel kernel, Kernel variable, boolean depends) {
    Facts facts = simplifier.facts(kernel.isName() ? kernel.head() : kernel);
    if (facts.declaredDependence.contains(variable) != depends) {
      List<Kernel> declared = new ArrayList<>(facts.declaredDependence);
      if (depends) {
        declared.add(variable);
      } else {
        declared.remove(variable);
      }
      facts.declaredDependence = declared;
      tracker.write(facts);
    }
  }

  /** The variables that {@code depend} named for a kernel or its operator. */
  List<Kernel> declared(Kernel kernel) {
    Facts own = simplifier.facts(kernel);
    Facts operator = simplifier.facts(kernel.head());
    tracker.read(own);
    tracker.read(operator);
    List<Kernel> all = new ArrayList<>(own.declaredDependence);
    for (Kernel variable : operator.declaredDependence) {
      if (!all.contains(variable)) {
        all.add(variable);
      }
    }
    return all;
  }

  boolean dependsOn(Value value, Kernel variable) {
    if (value instanceof Quotient scalar) {
      for (Kernel kernel : scalar.kernels()) {
        if (dependsOn(kernel, variable)) {
          return true;
        }
      }
    } else if (value instanceof Compound compound) {
      for (Value part : compound.parts()) {
        if (dependsOn(part, variable)) {
          return true;
        }
      }
    }
    return false;
  }

  boolean dependsOn(Kernel kernel, Kernel variable) {
    for (Kernel each : closure(kernel)) {
      if (each == variable) {
        return true;
      }
    }
    return false;
  }

  /** Everything that a kernel depends on. */
  Kernel[] closure(Kernel kernel) {
    Facts facts = simplifier.facts(kernel);
    Kernel[] known = tracker.recall(facts.dependence);
    if (known != null) {
      return known;
    }
    Memo<Kernel[]> memo = tracker.begin();
    try {
      Set<Kernel> found = new HashSet<>();
      gather(kernel, found);
      known = found.toArray(new Kernel[0]);
      facts.dependence = memo;
      return known;
    } finally {
      tracker.end(memo, known);
    }
  }

  /** Declarations can form a cycle, so this only reuses closures that are complete. */
  private void gather(Kernel kernel, Set<Kernel> found) {
    if (!found.add(kernel)) {
      return;
    }
    Facts facts = simplifier.facts(kernel);
    Kernel[] known = tracker.recall(facts.dependence);
    if (known != null) {
      Collections.addAll(found, known);
      return;
    }
    tracker.read(facts);
    for (Kernel variable : facts.declaredDependence) {
      gather(variable, found);
    }
    gather(kernel.head(), found);
    if (!kernel.isName()) {
      gatherArguments(kernel, found);
    }
  }

  private void gatherArguments(Kernel call, Set<Kernel> found) {
    List<Kernel> bound = boundVariables(call);
    Set<Kernel> inner = bound.isEmpty() ? found : new HashSet<>();
    boolean waiting = call.name().equals("sub");
    List<Value> arguments = call.arguments();
    for (int i = 0; i < arguments.size(); i++) {
      if (waiting && arguments.get(i) instanceof Equation equation) {
        gather(equation.right(), found);
      } else {
        gather(arguments.get(i), waiting || i < 2 ? inner : found);
      }
    }
    if (inner != found) {
      inner.removeAll(bound);
      found.addAll(inner);
    }
  }

  private void gather(Value value, Set<Kernel> found) {
    if (value instanceof Quotient scalar) {
      for (Kernel kernel : scalar.kernels()) {
        gather(kernel, found);
      }
    } else if (value instanceof Compound compound) {
      for (Value part : compound.parts()) {
        gather(part, found);
      }
    }
  }

  private List<Kernel> boundVariables(Kernel call) {
    if (call.name().equals("sub")) {
      return Arrays.asList(WaitingSubstitution.equationsOf(call).keySet().toArray(new Kernel[0]));
    }
    Operator operator = call.arguments().size() < 2 ? null : simplifier.builtIn(call.head());
    Kernel dummy = operator == null ? null : operator.dummy(call);
    return dummy == null ? List.of() : List.of(dummy);
  }
}
