package glm.domain.number;

import glm.algebra.matrix.Matrices;
import glm.algebra.matrix.Pivots;
import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.algebra.value.NumberDomain;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The domain of {@code on rounded}. */
final class RoundedNumbers extends ExactNumbers {
  private final Floats floats;
  private final @Nullable ComplexFloats complexes;
  private @Nullable RoundedPolynomials polynomials;

  private RoundedNumbers(Algebra algebra, boolean complex, int precision) {
    super(algebra, complex, true, precision);
    floats = new Floats(precision, arithmetic);
    complexes = complex ? new ComplexFloats(floats, algebra) : null;
  }

  static NumberDomain of(Algebra algebra, boolean complex, int precision) {
    return new RoundedNumbers(algebra, complex, precision);
  }

  private RoundedPolynomials polynomials() {
    if (polynomials == null) {
      polynomials = new RoundedPolynomials(floats, arithmetic);
    }
    return polynomials;
  }

  @Override
  public boolean isRounded() {
    return true;
  }

  @Override
  public boolean isExact() {
    return false;
  }

  @Override
  public Quotient add(Quotient a, Quotient b) {
    if (a.isNumber() && b.isNumber()) {
      return floats.add(a, b);
    }
    if (complexes != null && complexes.suit(a, b)) {
      return complexes.of(a).plus(complexes.of(b)).number();
    }
    Quotient sum = polynomials().add(a, b);
    boolean madeWhole = sum.isPolynomial() && isFractional(a);
    return madeWhole || isPointed(a) || isPointed(b) || losesTrack(sum, a, b)
        ? sum.asRounded()
        : sum;
  }

  @Override
  public Quotient multiply(Quotient a, Quotient b) {
    if (a.isNumber() && b.isNumber()) {
      return floats.multiply(a, b);
    }
    return complexes != null && complexes.suit(a, b)
        ? complexes.of(a).times(complexes.of(b)).number()
        : marked(polynomials().multiply(a, b), a, b);
  }

  @Override
  public Quotient divide(Quotient a, Quotient b) {
    if (a.isNumber() && b.isNumber()) {
      return floats.divide(a, b);
    }
    return complexes != null && complexes.suit(a, b)
        ? complexes.of(a).over(complexes.of(b)).number()
        : marked(arithmetic.divide(a, b), a, b);
  }

  @Override
  public Quotient power(Quotient base, int exponent) {
    if (base.isNumber()) {
      return floats.power(base, exponent);
    }
    return complexes != null && exponent > 0 && complexes.suit(base, base)
        ? complexes.of(base).power(exponent).number()
        : marked(arithmetic.power(base, exponent), base, base);
  }

  /** Whether a value has whole coefficients that came of rounding. */
  private static boolean isPointed(Quotient a) {
    return a.isRounded() && (!a.isNumber() || a.isInteger());
  }

  private static boolean isFractional(Quotient a) {
    return !a.isPolynomial() && a.denominator().isConstant();
  }

  /** Under a denominator with kernels, only the mark tells rounded coefficients from integers. */
  private static boolean losesTrack(Quotient result, Quotient a, Quotient b) {
    return !result.denominator().isConstant()
        && (RoundedPolynomials.isInexact(a) || RoundedPolynomials.isInexact(b));
  }

  /** The whole coefficients of a product of decimals are decimals too. */
  private static Quotient marked(Quotient product, Quotient a, Quotient b) {
    boolean decimal = a.isRounded() || b.isRounded() || isFractional(a) || isFractional(b);
    return decimal && hasWholeCoefficient(product) || losesTrack(product, a, b)
        ? product.asRounded()
        : product;
  }

  private static boolean hasWholeCoefficient(Quotient a) {
    if (!a.denominator().isConstant()) {
      return false;
    }
    BigInteger bottom = a.denominator().constant();
    for (int i = 0; i < a.numerator().size(); i++) {
      BigInteger size = a.numerator().coefficient(i).abs();
      if (size.compareTo(bottom) > 0
          && size.getLowestSetBit() >= bottom.getLowestSetBit()
          && size.mod(bottom).signum() == 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Quotient normalised(Quotient raw) {
    if (raw.approximation() != null) {
      return raw;
    }
    return raw.isNumber() ? floats.normalised(raw) : polynomials().normalised(raw);
  }

  @Override
  public Quotient rewritten(Quotient result, Quotient raw) {
    boolean mayCancel =
        result != raw
            && RoundedPolynomials.isInexact(raw)
            && raw.hasNumericDenominator()
            && result.hasNumericDenominator();
    Quotient clean = mayCancel ? polynomials().withoutNoise(result, raw) : result;
    return normalised(raw.isRounded() ? clean.asRounded() : clean);
  }

  @Override
  public Quotient derivedFrom(Quotient result, Quotient source) {
    return marked(result, source, source);
  }

  @Override
  public Value withoutFalseDigits(Value result, List<Value> sources) {
    return holds(result, true) && holds(new ListValue(sources), false)
        ? markedIfLong(result)
        : result;
  }

  /** Whether a value has a scalar that is long and unmarked, or else one that is marked. */
  private boolean holds(Value value, boolean unmarked) {
    if (value instanceof Compound compound) {
      for (Value part : compound.parts()) {
        if (holds(part, unmarked)) {
          return true;
        }
      }
    }
    return value instanceof Quotient x && (unmarked ? isLongAndUnmarked(x) : x.isRounded());
  }

  private boolean isLongAndUnmarked(Quotient x) {
    return !x.isRounded()
        && x.numerator().coefficientBits() - x.denominator().coefficientBits()
            > 3 * floats.sureDigits;
  }

  private Value markedIfLong(Value value) {
    if (value instanceof Compound compound) {
      return compound.withParts(compound.parts().stream().map(this::markedIfLong).toList());
    }
    return value instanceof Quotient x && isLongAndUnmarked(x) ? x.asRounded() : value;
  }

  @Override
  public Quotient rounded(BigDecimal number) {
    return floats.of(number);
  }

  @Override
  public @Nullable Quotient function(String name, List<Value> arguments) {
    if (arguments.isEmpty() && precision() <= QuickFunctions.PRECISION) {
      return QuickFunctions.constant(name, floats.digits);
    }
    if (arguments.size() == 1 && arguments.get(0) instanceof Quotient x) {
      if (name.equals("abs") && x.isNumber()) {
        return x.signum() < 0 ? x.negate() : x;
      }
      DoubleDouble argument = quick(x);
      Quotient whole =
          argument == null || x.approximation() == null ? null : wholePart(name, x, argument.high);
      if (whole != null) {
        return whole;
      }
      return argument == null ? null : QuickFunctions.value(name, argument);
    }
    if (name.equals("max") || name.equals("min")) {
      return extreme(arguments, name.equals("max") ? 1 : -1);
    }
    return name.equals("expt")
            && arguments.size() == 2
            && arguments.get(0) instanceof Quotient base
            && arguments.get(1) instanceof Quotient exponent
        ? quickPower(base, exponent)
        : null;
  }

  /**
   * A number that is whole but for its rounding, as {@code log(1000)/log(10)} is, counts as whole.
   */
  private @Nullable Quotient wholePart(String name, Quotient x, double value) {
    int direction =
        switch (name) {
          case "floor" -> -1;
          case "ceiling" -> 1;
          case "fix" -> -x.signum();
          default -> 0;
        };
    if (direction == 0 || Math.abs(value) > Integer.MAX_VALUE) {
      return null;
    }
    long nearest = Math.round(value);
    boolean beyond = floats.add(x, Quotient.of(-nearest)).signum() == direction;
    return Quotient.of(beyond ? nearest + direction : nearest);
  }

  private @Nullable Quotient extreme(List<Value> arguments, int direction) {
    Quotient best = null;
    for (Value argument : arguments) {
      if (!(argument instanceof Quotient x && x.isNumber())) {
        return null;
      }
      best = best == null || floats.add(x, best.negate()).signum() == direction ? x : best;
    }
    return best;
  }

  private @Nullable Quotient quickPower(Quotient base, Quotient exponent) {
    DoubleDouble power = quick(exponent);
    DoubleDouble number = quick(base);
    if (power == null || number != null) {
      return power == null || number == null || exponent.isInteger()
          ? null
          : QuickFunctions.power(number, power);
    }
    Kernel kernel = base.asKernel();
    return kernel != null && Kernels.isName(kernel, "e")
        ? QuickFunctions.value("exp", power)
        : null;
  }

  private @Nullable DoubleDouble quick(Quotient x) {
    return precision() <= QuickFunctions.PRECISION && x.isNumber() && !x.isZero()
        ? floats.quick(x)
        : null;
  }

  @Override
  public @Nullable Quotient substitute(Quotient value, Map<Kernel, Quotient> images) {
    boolean decimal = RoundedPolynomials.isInexact(value);
    Map<Kernel, Quotient> numbers = new HashMap<>();
    for (Map.Entry<Kernel, Quotient> entry : images.entrySet()) {
      Quotient image = entry.getValue();
      if (image.isNumber()) {
        numbers.put(entry.getKey(), image);
        decimal = decimal || image.isRounded() || !image.isInteger();
      }
    }
    if (!decimal || numbers.isEmpty()) {
      return null;
    }
    Quotient bottom = polynomials().substitute(value.denominator(), numbers);
    // Plain arithmetic would see a tiny denominator where this one has cancelled.
    if (bottom.isZero()) {
      String denominator = OneLine.abridged(Quotient.of(value.denominator()).form());
      throw new GlmError("division by zero: the denominator " + denominator + " becomes 0");
    }
    Quotient top = polynomials().substitute(value.numerator(), numbers);
    return value.isPolynomial() ? top : divide(top, bottom);
  }

  @Override
  public Value exact(Value value) {
    return Unrounding.of(value, floats.sureDigits, algebra);
  }

  @Override
  public Matrices matrices(Pivots pivots) {
    return new RoundedMatrices(this, algebra, floats.sureDigits, pivots);
  }
}
