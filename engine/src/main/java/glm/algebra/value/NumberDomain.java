package glm.algebra.value;

import glm.algebra.matrix.Matrices;
import glm.algebra.matrix.Pivots;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.ResidueRing;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that coefficients are drawn from, as the switches and the precision choose them.
 * Polynomials hold integers in every domain; a domain says which of them stands for a result.
 *
 * <p>The operations give raw values, which {@link #normalised} completes.
 */
public interface NumberDomain {
  /** Whether numbers are rounded to the {@link #precision}. */
  boolean isRounded();

  /** Whether {@code i} is part of a coefficient rather than a kernel. */
  boolean isComplex();

  /** Whether a coefficient may be a fraction, so that a numeric denominator is no denominator. */
  boolean hasFractions();

  /** The significant digits of rounded numbers. */
  int precision();

  /** The integers modulo a number, under {@code on modular}; otherwise null. */
  @Nullable ResidueRing residues();

  /** Whether this is the arithmetic of {@link Arithmetic} itself, so that its short cuts hold. */
  boolean isExact();

  Quotient add(Quotient a, Quotient b);

  Quotient multiply(Quotient a, Quotient b);

  Quotient divide(Quotient a, Quotient b);

  Quotient power(Quotient base, int exponent);

  /** The value that stands for a raw one; the same object if it already does. */
  Quotient normalised(Quotient raw);

  /** As {@link #normalised}, for what the rules made of a raw value. */
  Quotient rewritten(Quotient result, Quotient raw);

  /** The result of an exact method, marked as rounded if its source has decimals. */
  Quotient derivedFrom(Quotient result, Quotient source);

  /** The result of a function, with its long integers marked as rounded if an argument was. */
  Value withoutFalseDigits(Value result, List<Value> sources);

  /** The number that stands for an approximate result. */
  Quotient rounded(BigDecimal number);

  /** The value of a built-in function, if this domain has it at once; otherwise null. */
  @Nullable Quotient function(String name, List<Value> arguments);

  /** The same for a function of one number. */
  @Nullable Quotient function(String name, Quotient number);

  /**
   * A value with those of some kernels replaced whose images are numbers, or null if plain
   * arithmetic should do that.
   */
  @Nullable Quotient substitute(Quotient value, Map<Kernel, Quotient> images);

  /**
   * The simplest exact value that a rounded one could stand for, such as {@code sqrt(3)} for
   * 1.73205080757. An exact method needs this to see a resonance or a double root.
   */
  Value exact(Value value);

  /** Matrix operations in this domain. */
  Matrices matrices(Pivots pivots);
}
