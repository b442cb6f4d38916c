package glm.library.solve;

import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.switches.Switch;
import glm.domain.function.Trig;
import glm.domain.kernel.Kernels;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Undoes one elementary function, on all its branches unless {@code allbranch} is off. */
final class FunctionInversion {
  private final SolveContext work;
  private final Algebra algebra;
  private final Kernel unknown;
  private final IntSupplier arbitrary;
  private final boolean allBranches;

  FunctionInversion(SolveContext work, Kernel unknown, IntSupplier arbitrary) {
    this.work = work;
    this.algebra = work.algebra;
    this.unknown = unknown;
    this.arbitrary = arbitrary;
    this.allBranches = algebra.isOn(Switch.ALLBRANCH);
  }

  /** What {@code call = value} says of the call's argument, or null if that is not known. */
  @Nullable Step of(Kernel call, Quotient value) {
    if (call.isCallOf("expt")) {
      return ofPower(call.argument(0), call.argument(1), value);
    }
    if (call.arguments().size() != 1 || !(call.arguments().get(0) instanceof Quotient inner)) {
      return null;
    }
    String name = call.name();
    return switch (name) {
      case "log" -> either(inner, true, work.exp(value));
      case "log10" -> either(inner, true, algebra.power(Quotient.of(10), value));
      case "lambert_w" ->
          call.isTaken() ? null : either(inner, true, work.multiply(value, work.exp(value)));
      case "abs" ->
          Kernels.holdsName(inner, "i")
              ? either(work.squaredSize(inner), true, work.power(value, 2))
              : either(inner, true, value, value.negate());
      default -> ofTrigOrInverse(name, inner, value);
    };
  }

  private @Nullable Step ofTrigOrInverse(String name, Quotient inner, Quotient value) {
    Trig undone = Trig.invertedBy(name);
    if (undone != null) {
      return either(inner, true, algebra.call(undone.word(), value));
    }
    Trig function = Trig.named(name);
    if (function == null) {
      return null;
    }
    String reciprocal = function == Trig.COT ? null : function.traits().reciprocal();
    if (reciprocal == null) {
      return periodic(name, inner, value);
    }
    if (value.isZero()) {
      return function.isRatio() ? periodic(function.cosine().word(), inner, value) : Step.NO_ROOTS;
    }
    return periodic(reciprocal, inner, work.divide(Quotient.ONE, value));
  }

  /** What it says that a call is a root of a polynomial, or null if that is not known. */
  @Nullable Step ofRoots(Polynomial polynomial, Kernel variable, Kernel call) {
    List<Root> values = new PolynomialRoots(work, variable).of(polynomial);
    if (!Root.allExplicit(values)) {
      return null;
    }
    Step all = Step.NO_ROOTS;
    for (Root value : values) {
      Step step = of(call, value.value());
      if (step == null) {
        return null;
      }
      all = all.or(step);
    }
    return all;
  }

  private Step either(Quotient inner, boolean mayAddRoots, Quotient... values) {
    List<Quotient> equations = new ArrayList<>();
    for (Quotient value : values) {
      equations.add(work.subtract(inner, value));
    }
    return new Step(equations, mayAddRoots);
  }

  private Step periodic(String name, Quotient inner, Quotient value) {
    boolean hyperbolic = name.endsWith("h");
    boolean tangent = name.startsWith("tan") || name.equals("cot");
    if (tangent && work.power(value, 2).equals(Quotient.of(hyperbolic ? 1 : -1))) {
      return Step.NO_ROOTS;
    }
    Quotient halfTurn = hyperbolic ? work.timesI(algebra.name("pi")) : algebra.name("pi");
    Quotient principal = algebra.call("a" + name, value);
    Quotient shifted = work.subtract(inner, anyMultiple(work.scale(halfTurn, tangent ? 1 : 2, 1)));
    if (tangent || !allBranches) {
      return either(shifted, false, principal);
    }
    Quotient mirror = name.startsWith("sin") ? halfTurn : Quotient.ZERO;
    return either(shifted, false, principal, work.subtract(mirror, principal));
  }

  private @Nullable Step ofPower(Quotient base, Quotient exponent, Quotient value) {
    if (!Kernels.mentions(base, unknown)) {
      return ofExponential(work.multiply(exponent, algebra.call("log", base)), value);
    }
    if (Kernels.mentions(exponent, unknown)) {
      return null;
    }
    if (value.isZero()) {
      return either(base, true, value);
    }
    Quotient reciprocal = work.divide(Quotient.ONE, exponent);
    Quotient principal = algebra.power(value, reciprocal);
    if (reciprocal.isInteger()) {
      return either(base, true, principal);
    }
    Quotient angle = work.multiply(anyMultiple(fullTurn()), reciprocal);
    return either(base, true, work.multiply(principal, new RootFormulas(work).turn(angle)));
  }

  /** What {@code e^exponent = value} says. */
  Step ofExponential(Quotient exponent, Quotient value) {
    if (value.isZero()) {
      return Step.NO_ROOTS;
    }
    Quotient turns = anyMultiple(work.timesI(fullTurn()));
    return either(exponent, false, work.add(algebra.call("log", value), turns));
  }

  Quotient fullTurn() {
    return work.scale(algebra.name("pi"), 2, 1);
  }

  /** A new {@code arbint} times a period, or zero for the principal branch. */
  Quotient anyMultiple(Quotient period) {
    return allBranches
        ? work.multiply(period, algebra.call("arbint", Quotient.of(arbitrary.getAsInt())))
        : Quotient.ZERO;
  }
}
