package glm.macroscale.problem;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replaces kernels at any depth. Functions are evaluated afresh, but held operators stay held. */
public abstract class KernelReplacement {
  /** {@code shift(c(0),2)} is the field of site 0, two half spacings from the equation's own. */
  static final String SHIFT = "lattice shift";

  private static final Set<String> HELD = Set.of("df", "mean", "at", "layers", SHIFT);

  protected final Algebra algebra;
  private final Arithmetic exact;
  private final Map<Kernel, Quotient> known = new HashMap<>();

  protected KernelReplacement(Algebra algebra) {
    this.algebra = algebra;
    this.exact = Arithmetic.exact(algebra.arithmetic().order());
  }

  public static KernelReplacement replacing(Map<Kernel, Quotient> values, Algebra algebra) {
    return new KernelReplacement(algebra) {
      @Override
      protected @Nullable Quotient replacement(Kernel kernel) {
        return values.get(kernel);
      }
    };
  }

  /** What a kernel becomes, or null to rewrite only its arguments. */
  protected abstract @Nullable Quotient replacement(Kernel kernel);

  /** Whether a call with new arguments stays as it is, unevaluated. */
  protected boolean holds(Kernel call) {
    return HELD.contains(call.name());
  }

  public final List<Quotient> ofAll(List<Quotient> values) {
    List<Quotient> all = new ArrayList<>();
    for (Quotient value : values) {
      all.add(of(value));
    }
    return all;
  }

  final List<Equation> ofEquations(List<Equation> equations) {
    List<Equation> all = new ArrayList<>();
    for (Equation equation : equations) {
      all.add((Equation) of(equation));
    }
    return all;
  }

  public final Value of(Value value) {
    if (value instanceof Quotient scalar) {
      return of(scalar);
    }
    return value instanceof Compound compound ? compound.withParts(parts(compound.parts())) : value;
  }

  protected final List<Value> parts(List<Value> values) {
    List<Value> parts = new ArrayList<>();
    for (Value value : values) {
      parts.add(of(value));
    }
    return parts;
  }

  public final Quotient of(Quotient value) {
    boolean changes = false;
    for (Kernel kernel : value.kernels()) {
      changes |= !of(kernel).equals(kernel.value());
    }
    return changes ? exact.divide(of(value.numerator()), of(value.denominator())) : value;
  }

  private Quotient of(Polynomial polynomial) {
    Sum sum = new Sum(exact);
    for (int i = 0; i < polynomial.size(); i++) {
      Monomial monomial = polynomial.monomial(i);
      Quotient term = Quotient.of(polynomial.coefficient(i));
      for (int factor = 0; factor < monomial.size(); factor++) {
        term =
            exact.multiply(
                term, exact.power(of(monomial.kernel(factor)), monomial.exponent(factor)));
      }
      sum.add(term);
    }
    return sum.total();
  }

  private Quotient of(Kernel kernel) {
    Quotient value = known.get(kernel);
    if (value == null) {
      value = replacement(kernel);
      if (value == null) {
        value = kernel.isName() ? kernel.value() : withNewArguments(kernel);
      }
      known.put(kernel, value);
    }
    return value;
  }

  private Quotient withNewArguments(Kernel call) {
    List<Value> arguments = parts(call.arguments());
    if (holds(call) || arguments.equals(call.arguments())) {
      return algebra.kernels().call(call.head(), arguments).value();
    }
    return call.isCallOf("expt")
        ? algebra.power((Quotient) arguments.get(0), (Quotient) arguments.get(1))
        : algebra.call(call.name(), arguments.toArray(new Value[0]));
  }
}
