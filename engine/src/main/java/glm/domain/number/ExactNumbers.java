package glm.domain.number;

import glm.algebra.matrix.Matrices;
import glm.algebra.matrix.Pivots;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.ResidueRing;
import glm.algebra.polynomial.ShortNumbers;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.NumberDomain;
import glm.domain.numeric.Decimals;
import glm.rewrite.simplify.Algebra;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rational numbers, on whose arithmetic the other domains build. */
class ExactNumbers implements NumberDomain {
  final Algebra algebra;
  final Arithmetic arithmetic;
  private final boolean complex;
  private final boolean fractions;
  private final int precision;

  ExactNumbers(Algebra algebra, boolean complex, boolean fractions, int precision) {
    this.algebra = algebra;
    this.arithmetic = algebra.arithmetic();
    this.complex = complex;
    this.fractions = fractions;
    this.precision = precision;
  }

  @Override
  public boolean isRounded() {
    return false;
  }

  @Override
  public final boolean isComplex() {
    return complex;
  }

  @Override
  public final boolean hasFractions() {
    return fractions;
  }

  @Override
  public final int precision() {
    return precision;
  }

  @Override
  public @Nullable ResidueRing residues() {
    return null;
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Quotient add(Quotient a, Quotient b) {
    return arithmetic.add(a, b);
  }

  @Override
  public Quotient multiply(Quotient a, Quotient b) {
    return arithmetic.multiply(a, b);
  }

  @Override
  public Quotient divide(Quotient a, Quotient b) {
    return arithmetic.divide(a, b);
  }

  @Override
  public Quotient power(Quotient base, int exponent) {
    return arithmetic.power(base, exponent);
  }

  @Override
  public Quotient normalised(Quotient raw) {
    return raw;
  }

  @Override
  public Quotient rewritten(Quotient result, Quotient raw) {
    return normalised(result);
  }

  @Override
  public Quotient derivedFrom(Quotient result, Quotient source) {
    return result;
  }

  @Override
  public Value withoutFalseDigits(Value result, List<Value> sources) {
    return result;
  }

  @Override
  public Quotient rounded(BigDecimal number) {
    return Decimals.of(number);
  }

  /** Loops call these on ever new numbers, for each of which a kernel would be kept. */
  @Override
  public @Nullable Quotient function(String name, List<Value> arguments) {
    if (!isExact()
        || arguments.isEmpty()
        || arguments.size() > 2
        || !(arguments.get(0) instanceof Quotient a)
        || !(arguments.get(arguments.size() - 1) instanceof Quotient b)
        || !a.isNumber()
        || !b.isNumber()) {
      return null;
    }
    return switch (name) {
      case "max" -> compare(a, b) < 0 ? b : a;
      case "min" -> compare(a, b) > 0 ? b : a;
      default -> arguments.size() == 1 ? function(name, a) : null;
    };
  }

  @Override
  public @Nullable Quotient function(String name, Quotient number) {
    if (!isExact()) {
      return null;
    }
    return switch (name) {
      case "abs" -> number.signum() < 0 ? number.negate() : number;
      case "sign" -> Quotient.of(number.signum());
      case "floor" -> floor(number);
      case "ceiling" -> floor(number.negate()).negate();
      default -> null;
    };
  }

  private int compare(Quotient a, Quotient b) {
    return a.isShort() && b.isShort()
        ? ShortNumbers.compare(a, b)
        : arithmetic.subtract(a, b).signum();
  }

  private static Quotient floor(Quotient number) {
    if (number.isShort()) {
      return number.isKnownInt()
          ? number
          : Quotient.of(Math.floorDiv(number.top(), number.bottom()));
    }
    return number.isInteger() ? number : Quotient.of(number.rational().floor());
  }

  @Override
  public @Nullable Quotient substitute(Quotient value, Map<Kernel, Quotient> images) {
    return null;
  }

  @Override
  public Value exact(Value value) {
    return value;
  }

  @Override
  public Matrices matrices(Pivots pivots) {
    return new Matrices(arithmetic, pivots);
  }
}
