package glm.domain.number;

import glm.algebra.matrix.Matrices;
import glm.algebra.matrix.Pivots;
import glm.algebra.polynomial.NumericSubstitution;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.NumberDomain;
import glm.base.error.GlmError;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The domain of {@code on rounded}. */
final class RoundedNumbers extends ExactNumbers {
  private static final int TERMS_THAT_MAY_CANCEL = 4;

  private final Floats floats;
  private final QuickFunctions functions;
  private final @Nullable ComplexFloats complexes;
  private final @Nullable QuickComplexFunctions complexFunctions;
  private @Nullable RoundedPolynomials polynomials;

  private RoundedNumbers(Algebra algebra, boolean complex, int precision) {
    super(algebra, complex, true, precision);
    floats = new Floats(precision, algebra);
    functions = new QuickFunctions(floats, precision);
    complexes = complex ? new ComplexFloats(floats, algebra) : null;
    complexFunctions =
        complexes == null ? null : new QuickComplexFunctions(floats, functions, complexes);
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
    return RoundingMarks.ofSum(polynomials().add(a, b), a, b);
  }

  @Override
  public Quotient multiply(Quotient a, Quotient b) {
    if (a.isNumber() && b.isNumber()) {
      return floats.multiply(a, b);
    }
    return complexes != null && complexes.suit(a, b)
        ? complexes.of(a).times(complexes.of(b)).number()
        : RoundingMarks.ofProduct(polynomials().multiply(a, b), a, b);
  }

  @Override
  public Quotient divide(Quotient a, Quotient b) {
    if (a.isNumber() && b.isNumber()) {
      return floats.divide(a, b);
    }
    return complexes != null && complexes.suit(a, b)
        ? complexes.of(a).over(complexes.of(b)).number()
        : RoundingMarks.ofProduct(arithmetic.divide(a, b), a, b);
  }

  @Override
  public Quotient power(Quotient base, int exponent) {
    if (base.isNumber()) {
      return floats.power(base, exponent);
    }
    return complexes != null && exponent > 0 && complexes.suit(base, base)
        ? complexes.of(base).power(exponent).number()
        : RoundingMarks.ofProduct(arithmetic.power(base, exponent), base, base);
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
    return RoundingMarks.ofProduct(result, source, source);
  }

  @Override
  public Value withoutFalseDigits(Value result, List<Value> sources) {
    return RoundingMarks.ofLongIntegers(result, sources, floats.sureDigits);
  }

  @Override
  public Quotient rounded(BigDecimal number) {
    return floats.of(number);
  }

  @Override
  public @Nullable Quotient function(String name, List<Value> arguments) {
    Quotient value = functions.value(name, arguments);
    return value == null && complexFunctions != null
        ? complexFunctions.value(name, arguments)
        : value;
  }

  @Override
  public @Nullable Quotient function(String name, Quotient number) {
    return functions.value(name, number);
  }

  @Override
  public @Nullable Quotient substitute(Quotient value, Map<Kernel, Quotient> images) {
    boolean decimal = RoundedPolynomials.isInexact(value);
    Map<Kernel, Quotient> numbers = images;
    for (Map.Entry<Kernel, Quotient> entry : images.entrySet()) {
      Quotient image = entry.getValue();
      if (image.isNumber()) {
        decimal = decimal || image.isRounded() || !image.isInteger();
      } else {
        numbers = numbers == images ? new HashMap<>(images) : numbers;
        numbers.remove(entry.getKey());
      }
    }
    if (!decimal || numbers.isEmpty()) {
      return null;
    }
    boolean exact = !RoundedPolynomials.isInexact(value) && areShort(numbers.values());
    if (value.isPolynomial()) {
      return substitute(value.numerator(), numbers, exact);
    }
    Quotient bottom = substitute(value.denominator(), numbers, exact);
    // Plain arithmetic would see a tiny denominator where this one has cancelled.
    if (bottom.isZero()) {
      String denominator = OneLine.abridged(Quotient.of(value.denominator()).form());
      throw new GlmError("division by zero: the denominator " + denominator + " becomes 0");
    }
    return divide(substitute(value.numerator(), numbers, exact), bottom);
  }

  private static boolean areShort(Collection<Quotient> numbers) {
    for (Quotient number : numbers) {
      if (!number.isShort()) {
        return false;
      }
    }
    return true;
  }

  /** An expanded power such as {@code (x-1)^20} can cancel in more digits than any float has. */
  private Quotient substitute(Polynomial polynomial, Map<Kernel, Quotient> numbers, boolean exact) {
    Quotient value =
        exact && polynomial.size() >= TERMS_THAT_MAY_CANCEL
            ? NumericSubstitution.ofAnyLength(polynomial, numbers, arithmetic)
            : null;
    if (value == null) {
      return polynomials().substitute(polynomial, numbers);
    }
    return value.isInteger() ? value.asRounded() : normalised(value);
  }

  @Override
  public Value exact(Value value) {
    return Unrounding.of(value, floats.sureDigits, algebra);
  }

  @Override
  public Matrices matrices(Pivots pivots) {
    return new RoundedMatrices(this, algebra, floats, pivots);
  }
}
