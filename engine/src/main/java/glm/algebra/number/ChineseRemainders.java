package glm.algebra.number;

import java.math.BigInteger;
import java.util.Arrays;

/** The integers of least size that have given residues modulo more and more primes. */
public final class ChineseRemainders {
  private final BigInteger[] values;
  private BigInteger product = BigInteger.ONE;

  public ChineseRemainders(int count) {
    values = new BigInteger[count];
    Arrays.fill(values, BigInteger.ZERO);
  }

  public void add(long[] residues, Modulus modulus) {
    long inverse = modulus.inverse(modulus.reduce(product));
    for (int i = 0; i < values.length; i++) {
      long step = modulus.times(modulus.minus(residues[i], modulus.reduce(values[i])), inverse);
      values[i] = values[i].add(product.multiply(BigInteger.valueOf(modulus.balanced(step))));
    }
    product = product.multiply(BigInteger.valueOf(modulus.prime()));
  }

  public BigInteger value(int index) {
    return values[index];
  }

  /** The length of the product of the primes. */
  public int bits() {
    return product.bitLength();
  }

  /** Whether all the values are so much shorter than the modulus that they are probably final. */
  public boolean lookComplete() {
    for (BigInteger value : values) {
      if (value.bitLength() + 12 > bits()) {
        return false;
      }
    }
    return true;
  }
}
