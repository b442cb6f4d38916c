package glm.library.trigsimp;

import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.function.Trig;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The stages of one {@code trigsimp}, from the arguments of kernels outwards. */
final class Simplification {
  private final TrigsimpOptions options;
  private final Algebra algebra;
  private final Workbench bench;
  private final Map<Kernel, Quotient> rebuilt = new HashMap<>();

  Simplification(TrigsimpOptions options, Algebra algebra) {
    this.options = options;
    this.algebra = algebra;
    this.bench = new Workbench(options, algebra);
  }

  Value of(Value value) {
    if (value instanceof Compound compound) {
      return compound.withParts(ofEach(compound.parts()));
    }
    return value instanceof Quotient scalar ? ofScalar(scalar) : value;
  }

  private List<Value> ofEach(List<Value> values) {
    List<Value> results = new ArrayList<>(values.size());
    for (Value value : values) {
      results.add(of(value));
    }
    return results;
  }

  private Quotient ofScalar(Quotient scalar) {
    Quotient x = withSimplerArguments(scalar);
    Conversions conversions = new Conversions(bench);
    if (options.has("expon")) {
      return bench.finished(conversions.toExponentials(x));
    }
    if (options.fixesFamily()) {
      x = conversions.toFamily(x, options.has("hyp") ? Trig.SINH : Trig.SIN);
    }
    if (!bench.holdsTrig(x)) {
      return x == scalar ? x : bench.finished(x);
    }
    boolean keep = options.has("keepalltrig");
    if (options.has("combine")) {
      ProductToSum combination = new ProductToSum(bench);
      Quotient combined = combination.of(conversions.toSinesAndCosines(x));
      if (keep) {
        Quotient restored = conversions.withRatiosOf(x, combined);
        combined = restored != null ? restored : combination.of(x);
      }
      x = combined;
    } else {
      x = new AngleExpansion(bench).of(keep ? x : conversions.toSinesAndCosines(x));
      if (options.has("compact")) {
        x = new Pythagoras(bench).compacted(bench.arithmetic().lowestTerms(x));
      }
    }
    return bench.finished(conversions.toTangents(x));
  }

  private Quotient withSimplerArguments(Quotient x) {
    Map<Kernel, Quotient> changed = new HashMap<>();
    for (Kernel kernel : x.kernels()) {
      Quotient simpler = kernel.isName() ? kernel.value() : rebuilt(kernel);
      if (simpler.asKernel() != kernel) {
        changed.put(kernel, simpler);
      }
    }
    return changed.isEmpty() ? x : algebra.simplify(bench.replaced(x, changed));
  }

  private Quotient rebuilt(Kernel call) {
    Quotient result = rebuilt.get(call);
    if (result == null) {
      result =
          options.fixesFamily() && isPowerOfDecay(call) ? ofPowerOfDecay(call) : ofArguments(call);
      rebuilt.put(call, result);
    }
    return result;
  }

  private Quotient ofArguments(Kernel call) {
    List<Value> arguments = ofEach(call.arguments());
    return arguments.equals(call.arguments())
        ? call.value()
        : algebra.simplify(algebra.kernels().call(call.head(), arguments).value());
  }

  /** Whether this is {@code (1/e^x)^n}, which counts as an exponential when x is real. */
  private boolean isPowerOfDecay(Kernel call) {
    if (!call.isCallOf("expt") || !call.argument(0).numerator().isOne()) {
      return false;
    }
    Kernel growth = Quotient.of(call.argument(0).denominator()).asKernel();
    return growth != null
        && bench.isExponential(growth)
        && !growth.argument(1).contains(bench.imaginaryUnit());
  }

  private Quotient ofPowerOfDecay(Kernel call) {
    return algebra.power(Quotient.of(call.argument(0).denominator()), call.argument(1).negate());
  }
}
