package glm.rewrite.simplify;

import glm.algebra.matrix.Matrix;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.FactoredArithmetic;
import glm.algebra.polynomial.TermProduct;
import glm.algebra.polynomial.Unexpanded;
import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.Nothing;
import glm.algebra.value.SpatialVector;
import glm.base.error.GlmError;
import glm.base.switches.Switch;
import glm.output.print.OneLine;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic operators on values of any kind. Scalar results are raw: the caller finishes them
 * once the whole expression is formed. Matrices and equations come finished.
 */
public final class Operations {
  private static final String SERIES = "taylor*";

  private static final String POWER_SERIES = "ps*";

  private final Definition series;
  private final Definition powerSeries;
  private final Simplifier simplifier;
  private final Arithmetic arithmetic;
  private final SumOfValues sums;

  private @Nullable FactoredArithmetic factored;

  public Operations(Simplifier simplifier) {
    this.simplifier = simplifier;
    this.series = simplifier.definition(simplifier.kernels().name(SERIES));
    this.powerSeries = simplifier.definition(simplifier.kernels().name(POWER_SERIES));
    this.arithmetic = simplifier.arithmetic();
    this.sums = new SumOfValues(this, simplifier);
  }

  public SumOfValues sums() {
    return sums;
  }

  /** Whether the script has used a kind of series that {@link #finish} must combine. */
  boolean mayMeetSeries() {
    return series.builtInKnown || powerSeries.builtInKnown;
  }

  /** The scalar that no value, or a 1x1 matrix, counts as; otherwise the value itself. */
  public static Value scalarOr(Value value) {
    if (value instanceof Matrix matrix && matrix.rows() == 1 && matrix.columns() == 1) {
      return matrix.get(0, 0);
    }
    return value == Nothing.NOTHING ? Quotient.ZERO : value;
  }

  /** Whether a value is an int that adds and multiplies as ints do: the stuff of loops. */
  public boolean isPlainInt(Quotient value) {
    return value.isExactInt() && !simplifier.hasResidues;
  }

  public Value finish(Value raw) {
    if (!(raw instanceof Quotient scalar) || isPlainInt(scalar)) {
      return raw;
    }
    if (scalar.isKnownNumber()) {
      return simplifier.numbers().normalised(scalar);
    }
    Quotient value =
        simplifier.finish(simplifier.isOn(Switch.EXP) ? scalar : Groups.opened(scalar, arithmetic));
    if (powerSeries.builtInKnown && holdsOnlyPowerSeries(value)) {
      return simplifier.call(POWER_SERIES, value);
    }
    return holdsSeveralSeries(value) ? simplifier.call(SERIES, value) : value;
  }

  /**
   * Arithmetic on power series and numbers gives one series, which the library's operator forms.
   */
  private static boolean holdsOnlyPowerSeries(Quotient value) {
    for (Kernel kernel : value.kernels()) {
      if (!kernel.isCallOf(POWER_SERIES)) {
        return false;
      }
    }
    return !value.isNumber() && value.asKernel() == null;
  }

  /** Whether {@code on taylorautocombine} has work to do; the library's operator then does it. */
  private boolean holdsSeveralSeries(Quotient value) {
    if (!series.builtInKnown || !simplifier.isOn(Switch.TAYLORAUTOCOMBINE)) {
      return false;
    }
    int count = 0;
    for (Kernel kernel : value.kernels()) {
      count += kernel.isCallOf(SERIES) ? 1 : 0;
    }
    return count > 1;
  }

  public Value add(Value a, Value b) {
    if (a instanceof Quotient x && b instanceof Quotient y) {
      if (x.isKnownNumber() && y.isKnownNumber()) {
        return simplifier.numbers().add(x, y);
      }
      Quotient inFactors = keepsFactors() ? factored().add(x, y) : null;
      if (inFactors != null) {
        return inFactors;
      }
      return simplifier.isOn(Switch.EXP)
          ? simplifier.numbers().add(x, y)
          : simplifier.numbers().add(Groups.opened(x, arithmetic), Groups.opened(y, arithmetic));
    }
    if (a instanceof Matrix x && b instanceof Matrix y) {
      return finished(simplifier.matrices().add(x, y));
    }
    if (a instanceof Equation || b instanceof Equation) {
      return new Equation(finish(add(left(a), left(b))), finish(add(right(a), right(b))));
    }
    if (a instanceof Matrix && Quotient.ZERO.equals(scalarOr(b))) {
      return a;
    }
    if (b instanceof Matrix && Quotient.ZERO.equals(scalarOr(a))) {
      return b;
    }
    if (scalarOr(a) instanceof Quotient x && scalarOr(b) instanceof Quotient y) {
      Value sum = add(x, y);
      return a instanceof Matrix single ? single.withParts(List.of(finish(sum))) : sum;
    }
    Value vector =
        a instanceof SpatialVector || b instanceof SpatialVector
            ? VectorOperations.add(a, b, this)
            : null;
    if (vector != null) {
      return vector;
    }
    throw new GlmError("cannot add " + a.kind() + " and " + b.kind());
  }

  public Value negate(Value a) {
    return a instanceof Quotient x ? x.negate() : multiply(Quotient.of(-1), a);
  }

  public Value multiply(Value a, Value b) {
    if (a instanceof Quotient x && b instanceof Quotient y) {
      if (x.approximation() != null || y.approximation() != null) {
        return simplifier.numbers().multiply(x, y);
      }
      if (x.isShort() && y.isShort()) {
        return isPlainInt(y) && isPlainInt(x)
            ? Quotient.of(x.top() * y.top())
            : simplifier.numbers().multiply(x, y);
      }
      if (x.isShortTerm()
          && y.isShortTerm()
          && !simplifier.isOn(Switch.FACTOR)
          && expandsExactly()) {
        return arithmetic.multiply(x, y);
      }
      Quotient later = deferredProduct(x, y);
      if (later != null) {
        return later;
      }
      return simplifier.isOn(Switch.EXP) || x.isNumber() || y.isNumber()
          ? simplifier.numbers().multiply(x, y)
          : arithmetic.multiply(Groups.closed(x, simplifier), Groups.closed(y, simplifier));
    }
    if (a instanceof Equation || b instanceof Equation) {
      return new Equation(finish(multiply(left(a), left(b))), finish(multiply(right(a), right(b))));
    }
    if (a instanceof Matrix x
        && b instanceof Matrix y
        && (x.columns() == y.rows() || scalarOr(a) == a && scalarOr(b) == b)) {
      return finished(simplifier.matrices().multiply(x, y));
    }
    if (a instanceof Matrix x && scalarOr(b) instanceof Quotient y) {
      return scaled(x, Quotient.ONE, y);
    }
    if (b instanceof Matrix y && scalarOr(a) instanceof Quotient x) {
      return scaled(y, x, Quotient.ONE);
    }
    if (scalarOr(a) instanceof Quotient x && scalarOr(b) instanceof Quotient y) {
      return multiply(x, y);
    }
    Value vector =
        a instanceof SpatialVector || b instanceof SpatialVector
            ? VectorOperations.multiply(a, b, this)
            : null;
    if (vector != null) {
      return vector;
    }
    throw new GlmError("cannot multiply " + a.kind() + " by " + b.kind());
  }

  /** Whether a factor that is one term may be multiplied in at any later time. */
  public boolean mayWait(Quotient factor) {
    return TermProduct.takes(factor)
        && expandsExactly()
        && arithmetic.truncation().isNone()
        && !concernsRules(factor.kernels());
  }

  boolean concernsRules(Kernel[] kernels) {
    for (Kernel kernel : kernels) {
      if (simplifier.rewriter().concernsRules(kernel)) {
        return true;
      }
    }
    return false;
  }

  /** A product that is better not multiplied out yet, or null. */
  private @Nullable Quotient deferredProduct(Quotient x, Quotient y) {
    if (keepsFactors()) {
      return factored().multiply(x, y);
    }
    boolean dropsOrRewrites = !arithmetic.truncation().isNone() || simplifier.rewriter().hasRules();
    return dropsOrRewrites && expandsExactly() ? Unexpanded.product(x, y, arithmetic) : null;
  }

  private @Nullable Quotient deferredPower(Quotient base, int exponent) {
    Quotient inFactors = keepsFactors() ? factored().power(base, exponent) : null;
    return inFactors == null && expandsExactly()
        ? Unexpanded.power(base, exponent, arithmetic)
        : inFactors;
  }

  boolean keepsFactors() {
    return simplifier.isOn(Switch.FACTOR)
        && expandsExactly()
        && arithmetic.truncation().isNone()
        && !simplifier.rewriter().hasRules();
  }

  private FactoredArithmetic factored() {
    if (factored == null) {
      factored = new FactoredArithmetic(arithmetic);
    }
    return factored;
  }

  boolean expandsExactly() {
    return simplifier.isOn(Switch.EXP) && simplifier.isExact;
  }

  private Matrix finished(Matrix raw) {
    List<Value> entries = new ArrayList<>();
    for (Value entry : raw.parts()) {
      entries.add(finish(entry));
    }
    return raw.withParts(entries);
  }

  /** By squaring, with the rules applied at each step. */
  private Matrix power(Matrix base, int exponent) {
    if (exponent < 0) {
      return power(finished(simplifier.matrices().power(base, -1)), -exponent);
    }
    if (exponent <= 2) {
      return finished(simplifier.matrices().power(base, exponent));
    }
    Matrix even = power(power(base, exponent / 2), 2);
    return exponent % 2 == 0 ? even : finished(simplifier.matrices().multiply(even, base));
  }

  private Matrix scaled(Matrix matrix, Quotient before, Quotient after) {
    List<Value> entries = new ArrayList<>();
    for (Value entry : matrix.parts()) {
      entries.add(finish(multiply(multiply(before, entry), after)));
    }
    return matrix.withParts(entries);
  }

  public Value divide(Value a, Value b) {
    if (a instanceof Quotient x && b instanceof Quotient y) {
      if (x.isShort() && y.isShort()) {
        return simplifier.numbers().divide(x, y);
      }
      Quotient inFactors = keepsFactors() ? factored().divide(x, y) : null;
      if (inFactors != null) {
        return inFactors;
      }
      return simplifier.isOn(Switch.EXP) || y.isNumber()
          ? simplifier.numbers().divide(x, y)
          : arithmetic.divide(Groups.closed(x, simplifier), Groups.closed(y, simplifier));
    }
    if (a instanceof Equation || b instanceof Equation) {
      return new Equation(finish(divide(left(a), left(b))), finish(divide(right(a), right(b))));
    }
    if (b instanceof Matrix y && (a instanceof Matrix || scalarOr(a) instanceof Quotient)) {
      return multiply(a, simplifier.matrices().inverse(y));
    }
    if (scalarOr(b) instanceof Quotient y
        && (a instanceof Matrix || a instanceof SpatialVector || a == Nothing.NOTHING || b != y)) {
      return multiply(a, simplifier.numbers().divide(Quotient.ONE, y));
    }
    throw new GlmError("cannot divide " + a.kind() + " by " + b.kind());
  }

  /** The exponent must be finished. */
  public Value power(Value a, Value b) {
    if (!(scalarOr(b) instanceof Quotient exponent)) {
      throw new GlmError("an exponent must be a scalar, not " + b.kind());
    }
    if (a instanceof Matrix matrix && exponent.isInt()) {
      return power(matrix, exponent.intValue());
    }
    if (scalarOr(a) instanceof Quotient base) {
      if (base.isShortTerm()
          && exponent.isKnownInt()
          && !simplifier.isOn(Switch.FACTOR)
          && expandsExactly()) {
        return arithmetic.power(base, exponent.intValue());
      }
      Quotient later = exponent.isInt() ? deferredPower(base, exponent.intValue()) : null;
      if (later != null) {
        return later;
      }
      return simplifier.isOn(Switch.EXP)
          ? simplifier.rawPower(base, exponent)
          : simplifier.rawPower(
              exponent.isInteger()
                  ? Groups.closed(base, simplifier)
                  : Groups.expanded(base, simplifier),
              exponent);
    }
    if (a instanceof Equation equation) {
      return new Equation(finish(power(equation.left(), b)), finish(power(equation.right(), b)));
    }
    throw new GlmError("cannot raise " + a.kind() + " to the power " + OneLine.of(b));
  }

  private static Value left(Value value) {
    return value instanceof Equation equation ? equation.left() : value;
  }

  private static Value right(Value value) {
    return value instanceof Equation equation ? equation.right() : value;
  }

  /** Whether two simplified values are equal. */
  public boolean equal(Value first, Value second) {
    if (first instanceof Quotient x
        && second instanceof Quotient y
        && x.isKnownInt()
        && y.isKnownInt()) {
      return x.top() == y.top();
    }
    Value a = first == Nothing.NOTHING ? Quotient.ZERO : expanded(first);
    Value b = second == Nothing.NOTHING ? Quotient.ZERO : expanded(second);
    if (a instanceof Quotient x && b instanceof Quotient y) {
      if (x.isZero()
          || y.isZero()
          || x.denominator().isConstant() && y.denominator().isConstant()) {
        return x.equals(y);
      }
      return x.equals(y) || simplifier.subtract(x, y).isZero();
    }
    if (a instanceof Compound x && b instanceof Compound y && a.kind().equals(b.kind())) {
      List<Value> these = x.parts();
      List<Value> those = y.parts();
      for (int i = 0; these.size() == those.size() && i < these.size(); i++) {
        if (!equal(these.get(i), those.get(i))) {
          return false;
        }
      }
      return these.size() == those.size();
    }
    return a.equals(b);
  }

  /** A value with nothing left of what {@code off exp} keeps whole. */
  public Value expanded(Value value) {
    return simplifier.isOn(Switch.EXP) ? value : Groups.expanded(value, simplifier);
  }
}
