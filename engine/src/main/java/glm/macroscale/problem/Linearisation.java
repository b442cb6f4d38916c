package glm.macroscale.problem;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.kernel.KernelMap;
import glm.domain.kernel.Kernels;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Expands held expressions about the base state, with the small parameters and the derivatives of
 * given functions at zero. In the linear terms each field stands for its departure from the base.
 */
public final class Linearisation {
  /** The value at the base, and the terms that are linear in the fields. */
  private record Tangent(Quotient base, Quotient linear) {}

  private final Problem problem;
  private final Variables variables;
  private final Scaling scaling;
  private final Arithmetic exact;
  private final Map<Kernel, Tangent> known = new HashMap<>();

  Linearisation(Problem problem) {
    this.problem = problem;
    this.variables = problem.variables();
    this.scaling = problem.scaling();
    this.exact = variables.exact();
  }

  /** The value at the base; its measurements are still held. */
  public Quotient base(Quotient value) {
    return tangent(value).base();
  }

  public Quotient linear(Quotient value) {
    return tangent(value).linear();
  }

  /** The terms of an affine value that have no field, with their derivatives worked out. */
  public Quotient withoutFields(Quotient value) {
    return new KernelReplacement(variables.algebra()) {
      @Override
      protected @Nullable Quotient replacement(Kernel kernel) {
        if (variables.isDerivative(kernel)) {
          return variables.differentiate(of(kernel.argument(0)), Variables.of(kernel));
        }
        return kernel == scaling.sourceMark()
            ? Quotient.ONE
            : problem.fields().occurIn(kernel) ? Quotient.ZERO : null;
      }
    }.of(value);
  }

  /** Whether no term has more than one field, or any function of one. */
  boolean isAffine(Quotient value) {
    Fields fields = problem.fields();
    Polynomial top = value.numerator();
    Set<Kernel> factors = new HashSet<>();
    for (int i = 0; i < top.size(); i++) {
      Monomial unknowns = fields.part(top.monomial(i), true);
      if (unknowns.totalDegree() > 1) {
        return false;
      }
      if (!unknowns.isOne()) {
        factors.add(unknowns.kernel(0));
      }
    }
    return !fields.occurIn(Quotient.of(value.denominator()))
        && factors.stream().allMatch(this::isAffine);
  }

  private boolean isAffine(Kernel factor) {
    Quotient operand =
        factor.isCallOf("df") && !isOfAField(factor)
            ? factor.argument(0)
            : HeldCalls.operand(factor, variables);
    return operand == null
        ? problem.fields().numberOf(factor) >= 0 || Measurement.isWrittenAs(factor)
        : isAffine(operand);
  }

  private boolean isOfAField(Kernel derivative) {
    return Variables.of(derivative).stream().anyMatch(problem.fields()::occurIn);
  }

  /** An affine value in which each term that has a given function but no field is marked. */
  Quotient withSourcesMarked(Quotient value) {
    Sum sum = new Sum(exact);
    Kernels.group(value.numerator(), problem.fields()::occurIn)
        .forEach(
            (unknown, coefficient) ->
                sum.add(
                    unknown.isOne()
                        ? marked(coefficient, value.denominator())
                        : exact.multiply(
                            exact.quotient(coefficient, value.denominator()),
                            withSourcesMarked(unknown.kernel(0)))));
    return sum.total();
  }

  private Quotient withSourcesMarked(Kernel factor) {
    Quotient operand = HeldCalls.operand(factor, variables);
    return operand == null
        ? factor.value()
        : HeldCalls.on(factor, withSourcesMarked(operand), variables);
  }

  private Quotient marked(Polynomial top, Polynomial bottom) {
    Quotient terms = exact.quotient(top, bottom);
    boolean source =
        scaling.givenFunctions().stream().anyMatch(given -> Kernels.mentions(terms, given));
    return source && Arrays.stream(terms.kernels()).noneMatch(scaling::isSmallParameter)
        ? exact.multiply(terms, scaling.sourceMark().value())
        : terms;
  }

  private Tangent tangent(Quotient value) {
    if (!scaling.varies(value)) {
      return new Tangent(value, Quotient.ZERO);
    }
    Tangent top = tangent(value.numerator());
    Tangent bottom = tangent(value.denominator());
    if (bottom.base().isZero()) {
      Quotient divisor = Quotient.of(value.denominator());
      throw notSmooth(
          exact.divide(Quotient.ONE, divisor),
          problem.fields().occurIn(divisor) ? "" : "; multiply the equation through by it");
    }
    Quotient base = exact.divide(top.base(), bottom.base());
    return new Tangent(
        base,
        exact.divide(
            exact.subtract(top.linear(), exact.multiply(base, bottom.linear())), bottom.base()));
  }

  private Tangent tangent(Polynomial polynomial) {
    Sum linear = new Sum(exact);
    for (Kernel kernel : polynomial.kernels()) {
      Quotient change = tangent(kernel).linear();
      if (!change.isZero()) {
        linear.add(exact.multiply(atBase(polynomial.derivative(kernel)), change));
      }
    }
    return new Tangent(atBase(polynomial), linear.total());
  }

  private Quotient atBase(Polynomial polynomial) {
    return KernelMap.outermost(Quotient.of(polynomial), kernel -> tangent(kernel).base(), exact);
  }

  private Tangent tangent(Kernel kernel) {
    Tangent tangent = known.get(kernel);
    if (tangent == null) {
      tangent =
          scaling.varies(kernel) ? ofVarying(kernel) : new Tangent(kernel.value(), Quotient.ZERO);
      known.put(kernel, tangent);
    }
    return tangent;
  }

  private Tangent ofVarying(Kernel kernel) {
    if (problem.fields().numberOf(kernel) >= 0) {
      return new Tangent(base(scaling.base(kernel)), kernel.value());
    }
    if (scaling.isSmallParameter(kernel)) {
      return new Tangent(Quotient.ZERO, Quotient.ZERO);
    }
    if (kernel.isCallOf("layers")) {
      return tangent(HeldCalls.byLayer(kernel, variables));
    }
    Quotient operand = HeldCalls.operand(kernel, variables);
    if (operand == null) {
      return ofFunction(kernel);
    }
    Tangent inner = tangent(operand);
    Quotient base = inner.base();
    if (kernel.isCallOf("df")) {
      for (Kernel variable : Variables.of(kernel)) {
        base = variables.derivative(base, variable);
      }
    } else if (Measurement.isWrittenAs(kernel)) {
      base = measured(kernel, base);
    }
    return new Tangent(base, HeldCalls.on(kernel, inner.linear(), variables));
  }

  /** Where a measurement of the base is evident, the cross-section need not take it. */
  private Quotient measured(Kernel call, Quotient value) {
    Measurement where = Measurement.of(call, problem.geometry(), variables);
    Direction direction = where == null ? null : where.direction();
    if (where != null
        && where.kind() == Measurement.Kind.AT
        && direction != null
        && !Variables.hasCall(value, "layers")) {
      return KernelReplacement.replacing(
              Map.of(direction.variable(), where.position()), variables.algebra())
          .of(value);
    }
    boolean bounded = problem.geometry().shaped(Direction.Shape.LINE).isEmpty();
    return call.isCallOf("mean") && bounded && variables.isConstant(value)
        ? value
        : HeldCalls.on(call, value, variables);
  }

  private Tangent ofFunction(Kernel call) {
    for (Kernel variable : call.isCallOf("df") ? Variables.of(call) : List.<Kernel>of()) {
      if (!problem.fields().occurIn(variable) && !variables.all().contains(variable)) {
        throw new GlmError(
            NamedArguments.brief(call.value())
                + " is a derivative in "
                + variable.name()
                + ", which is not in space, across or time");
      }
    }
    Composition composition = Composition.of(call, problem);
    Map<Kernel, Quotient> point = new LinkedHashMap<>();
    composition.inner().forEach((standIn, argument) -> point.put(standIn, base(argument)));
    Sum linear = new Sum(exact);
    for (Map.Entry<Kernel, Quotient> argument : composition.inner().entrySet()) {
      Quotient slope = variables.algebra().derivative(composition.outer(), argument.getKey());
      linear.add(exact.multiply(valueAt(slope, point, call), linear(argument.getValue())));
    }
    return new Tangent(valueAt(composition.outer(), point, call), linear.total());
  }

  private Quotient valueAt(Quotient function, Map<Kernel, Quotient> point, Kernel call) {
    for (Kernel kernel : Kernels.within(function)) {
      // The derivative of a built-in stays as it is only where the function has corners or jumps.
      Kernel differentiated = kernel.isCallOf("df") ? kernel.argument(0).asKernel() : null;
      if (differentiated != null && !problem.fields().isUnknown(differentiated)) {
        throw notSmooth(call.value(), "");
      }
    }
    try {
      return Composition.at(function, point, variables.algebra());
    } catch (GlmError singular) {
      throw notSmooth(call.value(), "");
    }
  }

  private static GlmError notSmooth(Quotient function, String advice) {
    return new GlmError(
        NamedArguments.brief(function)
            + " is not smooth at the base state, so it has no power series there"
            + (advice.isEmpty() ? "; about= chooses another state, as in about={p=1}" : advice));
  }
}
