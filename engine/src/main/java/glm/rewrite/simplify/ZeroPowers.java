package glm.rewrite.simplify;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps {@code x^k} in a sum over k from vanishing when x becomes 0: it is 1 where k is 0. */
final class ZeroPowers {
  private ZeroPowers() {}

  /**
   * The arguments of a call, with each such power written as {@code 1-sign(k)^2}.
   *
   * @param substitution what is about to be applied, or null for the values now in force
   */
  static List<Value> kept(Kernel call, @Nullable Substitution substitution, Simplifier simplifier) {
    Kernel index = call.isCallOf("sum") || call.isCallOf("prod") ? simplifier.dummyOf(call) : null;
    if (index == null || !(call.arguments().get(0) instanceof Quotient body)) {
      return call.arguments();
    }
    Map<Kernel, Value> steps = new LinkedHashMap<>();
    for (Kernel power : body.kernels()) {
      if (power.isCallOf(Powers.EXPT) && simplifier.dependsOn(power.argument(1), index)) {
        Value base =
            substitution == null
                ? simplifier.simplify(power.argument(0))
                : substitution.applyTo(power.argument(0));
        if (base instanceof Quotient scalar && scalar.isZero()) {
          Quotient sign = simplifier.call("sign", power.argument(1));
          steps.put(power, simplifier.subtract(Quotient.ONE, simplifier.multiply(sign, sign)));
        }
      }
    }
    if (steps.isEmpty()) {
      return call.arguments();
    }
    List<Value> arguments = new ArrayList<>(call.arguments());
    arguments.set(0, simplifier.substitute(body, steps));
    return arguments;
  }
}
