package glm.algebra.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Lifts a factor g of f modulo a prime to one modulo a power of it, by Newton's method: modulo g,
 * the correction is {@code f*g'/f'}. Each step doubles the digits, of {@code 1/f'} too.
 */
final class HenselLifting {
  private final SmallField field;
  private final long[] slopeImage;

  /** For each step, its modulus, and f and f' modulo that. */
  private final List<BigInteger> moduli = new ArrayList<>();

  private final List<BigInteger[]> values = new ArrayList<>();
  private final List<BigInteger[]> slopes = new ArrayList<>();

  /** For a polynomial that is square-free modulo the prime, and keeps its degree. */
  HenselLifting(BigInteger[] f, SmallField field, int exponent) {
    this.field = field;
    slopeImage = field.derivative(field.of(f));
    BigInteger[] one = {BigInteger.ONE};
    for (int digits = exponent; digits > 1; digits = (digits + 1) / 2) {
      BigInteger modulus = BigInteger.valueOf(field.prime).pow(digits);
      moduli.add(0, modulus);
      values.add(0, DensePolynomials.times(one, f, modulus));
      slopes.add(0, DensePolynomials.times(one, DensePolynomials.derivative(f), modulus));
    }
  }

  /** For a monic factor. */
  BigInteger[] of(long[] factor) {
    BigInteger[] g = integers(factor);
    BigInteger[] inverse = integers(field.inverse(slopeImage, factor));
    for (int step = 0; step < moduli.size(); step++) {
      BigInteger modulus = moduli.get(step);
      BigInteger known = step == 0 ? BigInteger.valueOf(field.prime) : moduli.get(step - 1);
      if (step > 0) {
        inverse = improved(inverse, slopes.get(step - 1), g, known);
      }
      // The error is a multiple of the known modulus, so the correction needs only half the digits.
      BigInteger[] error = DensePolynomials.remainder(values.get(step), g, modulus);
      for (int i = 0; i < error.length; i++) {
        error[i] = error[i].divide(known);
      }
      BigInteger[] correction =
          times(times(error, inverse, g, known), DensePolynomials.derivative(g), g, known);
      for (int i = 0; i < correction.length; i++) {
        g[i] = g[i].add(correction[i].multiply(known));
      }
    }
    return g;
  }

  private static BigInteger[] improved(
      BigInteger[] inverse, BigInteger[] slope, BigInteger[] g, BigInteger modulus) {
    BigInteger[] factor = times(DensePolynomials.remainder(slope, g, modulus), inverse, g, modulus);
    for (int i = 0; i < factor.length; i++) {
      factor[i] = i == 0 ? BigInteger.TWO.subtract(factor[i]) : factor[i].negate();
    }
    return times(inverse, factor, g, modulus);
  }

  private static BigInteger[] times(
      BigInteger[] a, BigInteger[] b, BigInteger[] g, BigInteger modulus) {
    return DensePolynomials.remainder(DensePolynomials.times(a, b, modulus), g, modulus);
  }

  private static BigInteger[] integers(long[] residues) {
    BigInteger[] integers = new BigInteger[residues.length];
    for (int i = 0; i < residues.length; i++) {
      integers[i] = BigInteger.valueOf(residues[i]);
    }
    return integers;
  }
}
