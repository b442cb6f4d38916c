package glm.rewrite.simplify;

import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Keeps the variable of a sum, definite integral or limit apart from the name outside it. */
final class BoundVariables {
  private static final int FEWEST_ARGUMENTS = 3;

  private BoundVariables() {}

  /**
   * The call, with its variable renamed if an assignment or rule has since given that name a value,
   * or has given a constant in the body a value that holds the name.
   */
  static Kernel protect(Kernel call, Simplifier simplifier) {
    Kernel dummy = call.arguments().size() < FEWEST_ARGUMENTS ? null : simplifier.dummyOf(call);
    if (dummy == null || !dummy.isName() || !clashes(call, dummy, simplifier)) {
      return call;
    }
    Kernel fresh = unusedName(call, dummy, Map.of(), simplifier);
    List<Value> arguments = new ArrayList<>(call.arguments());
    arguments.set(0, renamed(arguments.get(0), dummy, fresh, simplifier));
    arguments.set(1, fresh.value());
    return simplifier.kernels().call(call.head(), arguments);
  }

  /** Evaluates nothing, so that an inner call can still protect its own variable. */
  private static Value renamed(Value value, Kernel old, Kernel fresh, Simplifier simplifier) {
    if (value instanceof Compound compound) {
      return compound.withParts(renamed(compound.parts(), old, fresh, simplifier));
    }
    if (!(value instanceof Quotient scalar) || !simplifier.dependsOn(value, old)) {
      return value;
    }
    Replacement replacement = new Replacement(simplifier);
    for (Kernel kernel : scalar.kernels()) {
      if (kernel == old) {
        replacement.put(kernel, fresh.value());
      } else if (!kernel.isName() && simplifier.dependsOn(kernel, old)) {
        List<Value> arguments = renamed(kernel.arguments(), old, fresh, simplifier);
        replacement.put(kernel, simplifier.kernels().call(kernel.head(), arguments).value());
      }
    }
    return replacement.applyTo(scalar);
  }

  private static List<Value> renamed(
      List<Value> values, Kernel old, Kernel fresh, Simplifier simplifier) {
    List<Value> images = new ArrayList<>();
    for (Value value : values) {
      images.add(renamed(value, old, fresh, simplifier));
    }
    return images;
  }

  /** A name that is declared to depend on the variable ties the body to it, and so forbids this. */
  private static boolean clashes(Kernel call, Kernel dummy, Simplifier simplifier) {
    boolean clashes = simplifier.values().of(dummy) != dummy.value();
    Value body = call.arguments().get(0);
    for (Kernel name : simplifier.dependence().closure(call)) {
      if (name.isName() && name != dummy && simplifier.dependsOn(body, name)) {
        if (simplifier.dependsOn(name, dummy)) {
          return false;
        }
        Value now = simplifier.values().of(name);
        clashes |= now != name.value() && simplifier.dependsOn(now, dummy);
      }
    }
    return clashes;
  }

  /** The variable's name with enough primes to differ from all in a call and its replacements. */
  static Kernel unusedName(
      Kernel call, Kernel dummy, Map<Kernel, Value> replacements, Simplifier simplifier) {
    Value used = new ListValue(new ArrayList<>(replacements.values()));
    Kernel name = dummy.head();
    do {
      name = simplifier.kernels().name(name.name() + "'");
    } while (simplifier.dependsOn(call, name)
        || simplifier.dependsOn(used, name)
        || replacements.containsKey(name)
        || simplifier.values().of(name) != name.value());
    return name;
  }
}
