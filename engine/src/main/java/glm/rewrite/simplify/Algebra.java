package glm.rewrite.simplify;

import glm.algebra.matrix.Matrices;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelTable;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.NumberDomain;
import glm.base.switches.Switch;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Algebra under the values, rules and switches in force: what the library computes with. Arguments
 * are simplified values, and so are the results.
 */
public interface Algebra {
  /** Held like an operator, it keeps the elements of arrays and matrices at symbolic subscripts. */
  String SUBSCRIPTS = "[]";

  KernelTable kernels();

  /**
   * Field operations that truncate but apply no other rule, so that {@code i^2} and {@code
   * sqrt(2)^2} stay until {@link #simplify} sees them.
   */
  Arithmetic arithmetic();

  /** Matrix operations. Elimination applies the rules; sums and products are raw. */
  Matrices matrices();

  boolean isOn(Switch which);

  /** The numbers that coefficients are drawn from. */
  NumberDomain numbers();

  /** The significant digits of {@code on rounded}. */
  default int precision() {
    return numbers().precision();
  }

  /** Evaluates every kernel of a value afresh, and applies the rules. */
  Quotient simplify(Quotient value);

  Value simplify(Value value);

  Quotient add(Quotient a, Quotient b);

  Quotient subtract(Quotient a, Quotient b);

  Quotient multiply(Quotient a, Quotient b);

  Quotient divide(Quotient a, Quotient b);

  /** Any power; a square root has the exponent 1/2. */
  Quotient power(Quotient base, Quotient exponent);

  /** The value of a name such as {@code pi} or {@code i}. */
  Quotient name(String name);

  /** The value of an operator's call, such as {@code sin(x)}; the script's rules come first. */
  Quotient call(String operator, Value... arguments);

  Quotient derivative(Quotient value, Kernel variable);

  /** Replaces kernels at once and at any depth, as {@code sub} does. */
  Value substitute(Value value, Map<Kernel, Value> replacements);

  /** As {@link #substitute}, but a y that depends on the variable becomes {@code sub(x=0,y)}. */
  Quotient atPoint(Quotient value, Kernel variable, Quotient point);

  /** See {@link Operator#dummy}. */
  @Nullable Kernel dummyOf(Kernel call);

  /** See {@link Operator#byFloors}. */
  @Nullable Quotient byFloors(Kernel call);

  /** Whether a value holds the variable at any depth, or was declared to depend on it. */
  boolean dependsOn(Value value, Kernel variable);

  boolean dependsOn(Kernel kernel, Kernel variable);

  /** Whether {@code df} has ever given 0 for a short expression with this name or operator. */
  boolean wasTakenAsConstant(Kernel name, Kernel variable);

  /** As the statement {@code depend kernel,variable}. */
  void depend(Kernel kernel, Kernel variable);

  /** As the statement {@code operator name}. */
  void declareOperator(Kernel name);

  /** Computes while calls of some operators stay as written, with their arguments evaluated. */
  <T> T holding(Set<String> operators, Supplier<T> computation);

  /** Computes with exact numbers, whatever the domain in force. */
  <T> T exactly(Supplier<T> computation);

  /** Computes with a switch set for the while. */
  <T> T with(Switch which, boolean on, Supplier<T> computation);

  /** Says on standard error, once for each place, that a result may not be what was meant. */
  void warn(String message);

  /** As {@link #warn}, but whatever else has been said at the place. */
  void warnSeparately(String message);

  /** Tells the progress line what a long computation is doing, such as "order 7 of 12". */
  void stage(String description);
}
