package glm.domain.numeric;

import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.base.switches.Switch;
import glm.domain.ball.Ball;
import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.domain.function.NamedConstant;
import glm.domain.function.PowerFunction;
import glm.rewrite.simplify.Algebra;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A scalar as a function of real variables, in double precision. The built-in functions are
 * compiled; complex parts go through the {@link Evaluator}, and a script's own operators through
 * the engine, point by point.
 */
public final class CompiledFunction {
  private static final int DOUBLE_DIGITS = 17;

  /** An imaginary part below this share of the value is taken for rounding error. */
  private static final double NEGLIGIBLE = 1e-10;

  private final List<Kernel> variables;
  private final Algebra algebra;

  /** The variables fill the first slots, and each step fills the next from those before it. */
  private final Map<Kernel, Integer> slots = new HashMap<>();

  private final List<ToDoubleFunction<double[]>> steps = new ArrayList<>();
  private final ToDoubleFunction<double[]> result;

  /**
   * @throws GlmError if the scalar holds a name that is neither a variable nor a constant
   */
  public CompiledFunction(Quotient scalar, List<Kernel> variables, Algebra algebra) {
    this.variables = List.copyOf(variables);
    this.algebra = algebra;
    for (int i = 0; i < variables.size(); i++) {
      slots.put(variables.get(i), i);
    }
    List<Kernel> unbound = new ArrayList<>();
    collectUnknowns(scalar, variables, unbound);
    if (!unbound.isEmpty()) {
      throw new GlmError(unbound.get(0).name() + " has no numerical value");
    }
    result = isComplex(scalar) ? uncompiled(scalar) : compile(scalar);
  }

  /** The value of a scalar without variables, or NaN if it is not a real number. */
  public static double valueOf(Quotient constant, Algebra algebra) {
    return new CompiledFunction(constant, List.of(), algebra).at();
  }

  /** Adds the names in a value that are not constants, outside the kernels that are bound. */
  public static void collectUnknowns(Value value, Collection<Kernel> bound, List<Kernel> found) {
    if (value instanceof Compound compound) {
      for (Value part : compound.parts()) {
        collectUnknowns(part, bound, found);
      }
    } else if (value instanceof Quotient scalar) {
      for (Kernel kernel : scalar.kernels()) {
        if (bound.contains(kernel)) {
          continue;
        }
        if (kernel.isName() && NamedConstant.of(kernel) == null && !found.contains(kernel)) {
          found.add(kernel);
        }
        for (Value argument : kernel.arguments()) {
          collectUnknowns(argument, bound, found);
        }
      }
    }
  }

  /** The value at a point: infinite or NaN where there is no real one. */
  public double at(double... point) {
    Interruption.check();
    double[] values = new double[variables.size() + steps.size()];
    System.arraycopy(point, 0, values, 0, variables.size());
    for (int i = 0; i < steps.size(); i++) {
      values[variables.size() + i] = steps.get(i).applyAsDouble(values);
    }
    return result.applyAsDouble(values);
  }

  /** Whether {@code i} occurs other than inside an operator whose values are real. */
  private static boolean isComplex(Quotient scalar) {
    for (Kernel kernel : scalar.kernels()) {
      if (kernel.isName() && kernel.name().equals("i")) {
        return true;
      }
      if (!isRealPart(kernel) && hasComplexArgument(kernel)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isRealPart(Kernel kernel) {
    MathFunction function = FunctionTable.of(kernel);
    return function != null && function.traits().isAlwaysReal();
  }

  private static boolean hasComplexArgument(Kernel kernel) {
    for (Value argument : kernel.arguments()) {
      if (argument instanceof Quotient inner && isComplex(inner)) {
        return true;
      }
    }
    return false;
  }

  private ToDoubleFunction<double[]> compile(Quotient scalar) {
    return new CompiledQuotient(scalar, this::slot);
  }

  private int slot(Kernel kernel) {
    Integer slot = slots.get(kernel);
    if (slot == null) {
      ToDoubleFunction<double[]> step = step(kernel);
      slot = variables.size() + steps.size();
      steps.add(step);
      slots.put(kernel, slot);
    }
    return slot;
  }

  private ToDoubleFunction<double[]> step(Kernel kernel) {
    if (Evaluator.isConstant(kernel.value())) {
      double value = Evaluator.CONSTANTS.realValue(kernel.value());
      return values -> value;
    }
    if (kernel.isCallOf(Kernel.GROUP)) {
      return compile(kernel.argument(0));
    }
    MathFunction function = FunctionTable.of(kernel);
    if (function == null || hasComplexArgument(kernel)) {
      return uncompiled(kernel.value());
    }
    List<ToDoubleFunction<double[]>> inner =
        kernel.arguments().stream().map(argument -> compile((Quotient) argument)).toList();
    double signBelowZero = function == PowerFunction.EXPT ? oddRootSign(kernel.argument(1)) : 0;
    return values -> {
      double[] arguments = new double[inner.size()];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = inner.get(i).applyAsDouble(values);
      }
      return signBelowZero != 0 && arguments[0] < 0
          ? signBelowZero * function.value(-arguments[0], arguments[1])
          : function.value(arguments);
    };
  }

  /** The real value of -1 to a fraction with an odd denominator, or 0 for another exponent. */
  private static int oddRootSign(Quotient exponent) {
    if (!exponent.isNumber() || !exponent.denominator().constant().testBit(0)) {
      return 0;
    }
    return exponent.numerator().constant().testBit(0) ? -1 : 1;
  }

  private ToDoubleFunction<double[]> uncompiled(Quotient scalar) {
    if (!variables.containsAll(Evaluator.unknowns(scalar))) {
      return byEngine(scalar);
    }
    return values -> {
      Evaluator point = Evaluator.CONSTANTS;
      for (int i = 0; i < variables.size(); i++) {
        point = point.with(variables.get(i), values[i], 0);
      }
      Ball value = point.value(scalar, DOUBLE_DIGITS);
      return value == null ? Double.NaN : real(value.re().doubleValue(), value.im().doubleValue());
    };
  }

  private ToDoubleFunction<double[]> byEngine(Quotient scalar) {
    return values -> {
      Map<Kernel, Value> point = new HashMap<>();
      for (int i = 0; i < variables.size(); i++) {
        point.put(variables.get(i), Decimals.of(BigDecimal.valueOf(values[i])));
      }
      return algebra.with(
          Switch.ROUNDED,
          true,
          () ->
              algebra.with(
                  Switch.COMPLEX,
                  isComplex(scalar) || hasComplexPart(scalar),
                  () -> substituted(scalar, point)));
    };
  }

  private static boolean hasComplexPart(Quotient scalar) {
    Kernel kernel = scalar.asKernel();
    return kernel != null && hasComplexArgument(kernel);
  }

  private double substituted(Quotient scalar, Map<Kernel, Value> point) {
    Quotient number;
    try {
      number = algebra.simplify((Quotient) algebra.substitute(scalar, point));
    } catch (GlmError pole) {
      return Double.NaN;
    }
    Quotient real = algebra.call("repart", number);
    Quotient imaginary = algebra.call("impart", number);
    if (!real.isNumber() || !imaginary.isNumber()) {
      return Double.NaN;
    }
    return real(real.rational().doubleValue(), imaginary.rational().doubleValue());
  }

  private static double real(double re, double im) {
    return Math.abs(im) <= NEGLIGIBLE * Math.max(1, Math.abs(re)) ? re : Double.NaN;
  }
}
