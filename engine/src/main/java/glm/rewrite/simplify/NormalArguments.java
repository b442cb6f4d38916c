package glm.rewrite.simplify;

import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.rewrite.simplify.Definition.Property;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The normal form that an operator's declarations impose on its arguments. */
final class NormalArguments {
  private NormalArguments() {}

  /** The value of a call whose arguments are not in normal form; null if they are. */
  static @Nullable Value normalised(Kernel call, Definition definition, Simplifier simplifier) {
    Value value = null;
    if (definition.is(Property.LINEAR)) {
      value = Linear.split(call.head(), call.arguments(), simplifier);
    }
    if (value == null
        && (definition.is(Property.SYMMETRIC) || definition.is(Property.ANTISYMMETRIC))) {
      value = sorted(call, definition.is(Property.ANTISYMMETRIC), simplifier);
    }
    if (value == null && (definition.is(Property.EVEN) || definition.is(Property.ODD))) {
      value = withoutSign(call, definition, simplifier);
    }
    return value;
  }

  private static @Nullable Value sorted(Kernel call, boolean alternating, Simplifier simplifier) {
    List<Value> arguments = new ArrayList<>(call.arguments());
    int swaps = sort(arguments);
    for (int i = 1; alternating && i < arguments.size(); i++) {
      if (arguments.get(i - 1).equals(arguments.get(i))) {
        return Quotient.ZERO;
      }
    }
    return swaps == 0 ? null : signed(call, arguments, alternating && swaps % 2 == 1, simplifier);
  }

  /** Puts arguments in kernel order, and gives the number of swaps. */
  static int sort(List<Value> arguments) {
    int swaps = 0;
    for (int i = 1; i < arguments.size(); i++) {
      for (int at = i; at > 0 && follows(arguments.get(at - 1), arguments.get(at)); at--) {
        Collections.swap(arguments, at - 1, at);
        swaps++;
      }
    }
    return swaps;
  }

  private static boolean follows(Value a, Value b) {
    return KernelOrder.compareForms(a.form(), b.form()) > 0;
  }

  private static @Nullable Value withoutSign(
      Kernel call, Definition definition, Simplifier simplifier) {
    if (call.arguments().isEmpty() || !(call.arguments().get(0) instanceof Quotient first)) {
      return null;
    }
    boolean odd = definition.is(Property.ODD);
    if (first.isZero()) {
      return odd && !definition.is(Property.NONZERO) ? first : null;
    }
    if (!simplifier.arithmetic().order().isNegative(first.numerator())) {
      return null;
    }
    // As in Reduce, a pattern sees the call before its sign is taken out.
    Value ruled = simplifier.values().byRules(call, definition);
    if (ruled != null) {
      return ruled;
    }
    List<Value> arguments = new ArrayList<>(call.arguments());
    arguments.set(0, first.negate());
    return signed(call, arguments, odd, simplifier);
  }

  private static Value signed(
      Kernel call, List<Value> arguments, boolean negate, Simplifier simplifier) {
    Value value = simplifier.values().apply(call.head(), arguments);
    return negate ? Simplifier.scalarFor(call, value).negate() : value;
  }
}
