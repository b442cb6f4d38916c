package glm.library.plot;

import glm.algebra.number.Rational;
import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.base.switches.Switch;
import glm.rewrite.simplify.Algebra;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A scalar as a function of real variables, in double precision. The built-in functions are
 * compiled; complex parts and a script's own operators go through the engine, point by point.
 */
final class NumericFunction {
  private static final Set<String> CONSTANTS = Set.of("pi", "e", "i", "euler_gamma");
  private static final double EULER_GAMMA = 0.5772156649015329;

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
  public NumericFunction(Quotient scalar, List<Kernel> variables, Algebra algebra) {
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
    result = isComplex(scalar) ? byEngine(scalar) : compile(scalar);
  }

  /** The value of a scalar without variables, or NaN if it is not a real number. */
  static double valueOf(Quotient constant, Algebra algebra) {
    return new NumericFunction(constant, List.of(), algebra).at();
  }

  /** Adds the names in a value that are not constants, outside the kernels that are bound. */
  static void collectUnknowns(Value value, Collection<Kernel> bound, List<Kernel> found) {
    if (value instanceof Compound compound) {
      for (Value part : compound.parts()) {
        collectUnknowns(part, bound, found);
      }
    } else if (value instanceof Quotient scalar) {
      for (Kernel kernel : scalar.kernels()) {
        if (bound.contains(kernel)) {
          continue;
        }
        if (kernel.isName() && !CONSTANTS.contains(kernel.name()) && !found.contains(kernel)) {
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
    return kernel.isCallOf("abs") || kernel.isCallOf("repart") || kernel.isCallOf("impart");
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
    return new NumericQuotient(scalar, this::slot);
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
    if (kernel.isName()) {
      double value =
          kernel.name().equals("pi") ? Math.PI : kernel.name().equals("e") ? Math.E : EULER_GAMMA;
      return values -> value;
    }
    List<Value> arguments = kernel.arguments();
    if (arguments.isEmpty()
        || !arguments.stream().allMatch(Quotient.class::isInstance)
        || hasComplexArgument(kernel)) {
      return byEngine(kernel.value());
    }
    DoubleUnaryOperator unary = arguments.size() == 1 ? RealFunctions.unary(kernel.name()) : null;
    DoubleBinaryOperator binary = arguments.size() > 1 ? RealFunctions.binary(kernel) : null;
    if (unary != null) {
      ToDoubleFunction<double[]> inner = compile(kernel.argument(0));
      return values -> unary.applyAsDouble(inner.applyAsDouble(values));
    }
    if (binary == null) {
      return byEngine(kernel.value());
    }
    ToDoubleFunction<double[]> folded = compile(kernel.argument(0));
    for (int i = 1; i < arguments.size(); i++) {
      ToDoubleFunction<double[]> left = folded;
      ToDoubleFunction<double[]> right = compile(kernel.argument(i));
      folded =
          values -> binary.applyAsDouble(left.applyAsDouble(values), right.applyAsDouble(values));
    }
    return folded;
  }

  private ToDoubleFunction<double[]> byEngine(Quotient scalar) {
    return values -> {
      Map<Kernel, Value> point = new HashMap<>();
      for (int i = 0; i < variables.size(); i++) {
        point.put(variables.get(i), exact(values[i]));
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

  private static Quotient exact(double value) {
    BigDecimal decimal = BigDecimal.valueOf(value);
    return decimal.scale() <= 0
        ? Quotient.of(decimal.toBigInteger())
        : Quotient.of(Rational.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale())));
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
    double value = real.rational().doubleValue();
    double error = Math.abs(imaginary.rational().doubleValue());
    return error <= NEGLIGIBLE * Math.max(1, Math.abs(value)) ? value : Double.NaN;
  }
}
