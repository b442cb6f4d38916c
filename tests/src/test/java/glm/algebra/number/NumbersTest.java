package glm.algebra.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.algebra.term.Samples;
import glm.base.error.GlmError;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NumbersTest {
  private final Samples samples = new Samples(8);

  private BigInteger integer() {
    return samples.integer(samples.bits());
  }

  private static void assertFraction(BigInteger top, BigInteger bottom, Rational actual) {
    BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
    assertEquals(top.divide(common), actual.numerator());
    assertEquals(bottom.divide(common), actual.denominator());
    assertEquals(Rational.of(top, bottom), actual);
    assertEquals(Rational.of(top, bottom).hashCode(), actual.hashCode());
  }

  @Test
  void fractionsAgreeWithCrossMultiplication() {
    for (int round = 0; round < 3000; round++) {
      BigInteger a = integer();
      BigInteger b = integer().abs();
      BigInteger c = integer();
      BigInteger d = integer().abs();
      Rational x = Rational.of(a, b);
      Rational y = Rational.of(c.negate(), d.negate());
      assertFraction(a.multiply(d).add(c.multiply(b)), b.multiply(d), x.plus(y));
      assertFraction(a.multiply(c), b.multiply(d), x.times(y));
      assertFraction(a.multiply(d), b.multiply(c), x.over(y));
      assertFraction(b.pow(3), a.pow(3), x.pow(-3));
      assertEquals(a.multiply(d).compareTo(c.multiply(b)), x.compareTo(y));
      assertEquals(a.subtract(a.mod(b)).divide(b), x.floor());
    }
  }

  @Test
  void gcdsAndExactQuotientsAgreeWithTheJdk() {
    for (int round = 0; round < 4000; round++) {
      BigInteger shared = integer();
      BigInteger a = integer().multiply(shared);
      BigInteger b = round % 50 == 0 ? BigInteger.ZERO : integer().multiply(shared);
      assertEquals(a.gcd(b), BigIntegers.gcd(a, b));
      assertEquals(a.gcd(b), BigIntegers.gcd(b, a));
      assertEquals(a.divide(shared), BigIntegers.divideExactly(a, shared));
    }
  }

  @Test
  void residuesAgreeWithTheJdk() {
    Modulus modulus = Modulus.FIRST;
    for (int round = 0; round < 4000; round++) {
      modulus = round % 200 == 199 ? modulus.next() : modulus;
      BigInteger prime = BigInteger.valueOf(modulus.prime());
      BigInteger a = integer();
      BigInteger b = integer();
      long x = modulus.reduce(a);
      long y = modulus.reduce(b);
      assertEquals(a.mod(prime).longValue(), x);
      assertEquals(a.multiply(b).mod(prime).longValue(), modulus.times(x, y));
      assertEquals(a.add(b).mod(prime).longValue(), modulus.plus(x, y));
      assertEquals(a.subtract(b).mod(prime).longValue(), modulus.minus(x, y));
      assertEquals(a.modInverse(prime).longValue(), modulus.inverse(x));
      assertTrue(round % 200 != 0 || prime.isProbablePrime(40));
    }
  }

  @Test
  void remaindersGiveBackAnIntegerOfEitherSign() {
    for (int round = 0; round < 100; round++) {
      BigInteger value = integer();
      ChineseRemainders lifted = new ChineseRemainders(1);
      for (Modulus m = Modulus.FIRST; lifted.bits() <= value.bitLength() + 2; m = m.next()) {
        lifted.add(new long[] {m.reduce(value)}, m);
      }
      assertEquals(value, lifted.value(0));
    }
  }

  @Test
  void fractionsKnowTheirKind() {
    for (BigInteger size : new BigInteger[] {BigInteger.TEN, BigInteger.TEN.pow(30)}) {
      Rational whole = Rational.of(size.negate());
      assertTrue(whole.isInteger());
      assertFalse(whole.reciprocal().isInteger());
      assertEquals(Rational.of(size), whole.abs());
      assertEquals(Rational.of(size), Rational.of(size).abs());
      assertNotEquals(whole, whole.abs());
      assertNotEquals(whole, whole.over(Rational.of(3)));
      assertEquals(-size.doubleValue(), whole.doubleValue());
    }
    assertFraction(BigInteger.TWO.pow(62), BigInteger.ONE, Rational.of(Long.MIN_VALUE, -2));
    assertThrows(GlmError.class, () -> Rational.of(1, 0));
  }

  @Test
  void overflowIsForeseenExactly() {
    long[] sizes = {
      0, 1, 2, 1L << 31, 1L << 32, 3037000499L, 3037000500L, 1L << 62, Long.MAX_VALUE
    };
    for (int i = 0; i < 2 * sizes.length; i++) {
      for (int j = 0; j < 2 * sizes.length; j++) {
        long a = i % 2 == 0 ? sizes[i / 2] : -sizes[i / 2];
        long b = j % 2 == 0 ? sizes[j / 2] : -sizes[j / 2];
        BigInteger product = BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
        BigInteger sum = BigInteger.valueOf(a).add(BigInteger.valueOf(b));
        assertEquals(product.abs().bitLength() < 64, Longs.productFits(a, b));
        assertEquals(sum.abs().bitLength() < 64, Longs.sumFits(a, b));
        assertEquals(sum.abs().bitLength() < 64, Longs.fits(sum));
      }
    }
  }

  @Test
  void noPrimeIsSkipped() {
    Modulus modulus = Modulus.FIRST;
    for (int round = 0; round < 30; round++) {
      Modulus next = modulus.next();
      assertEquals(
          modulus.prime(), BigInteger.valueOf(next.prime()).nextProbablePrime().longValue());
      modulus = next;
    }
  }

  @Test
  void aSparseRowTimesTheLargestDigitsDoesNotOverflow() {
    long digit = (1L << 50) - 1;
    for (int bits = 1; bits < 70; bits++) {
      for (int count : new int[] {1, 3, 64, 255}) {
        BigInteger[] row = new BigInteger[count];
        Arrays.fill(row, BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE));
        long[] digits = new long[count];
        Arrays.fill(digits, digit);
        assertEquals(
            row[0].multiply(BigInteger.valueOf(digit * count)),
            new SparseRow(row, IntStream.range(0, count).toArray(), count).times(digits));
      }
    }
  }

  @Test
  void shortPrimesAreThoseOfTheLibrary() {
    Random random = new Random(3);
    for (int round = 0; round < 4000; round++) {
      BigInteger number =
          round < 100 ? BigInteger.valueOf(round - 20) : new BigInteger(8 + round % 58, random);
      assertEquals(number.abs().isProbablePrime(100), LongOperations.isPrime(number), "" + number);
    }
    // It passes the strong test to each of the first nine primes.
    assertEquals(false, LongOperations.isPrime(BigInteger.valueOf(3_825_123_056_546_413_051L)));
  }

  @Test
  void longsDivideAlikeOnBothSidesOfAnInt() {
    for (int round = 0; round < 5000; round++) {
      BigInteger shared = samples.integer(1 + samples.random.nextInt(20));
      BigInteger a = samples.integer(1 + samples.random.nextInt(40)).multiply(shared);
      BigInteger b = samples.integer(1 + samples.random.nextInt(40)).multiply(shared);
      assertEquals(a.gcd(b).longValue(), Longs.gcd(a.longValue(), b.longValue()));
      assertEquals(a.divide(b).longValue(), Longs.quotient(a.longValue(), b.longValue()));
    }
    assertEquals(1L << 31, Longs.quotient(Integer.MIN_VALUE, -1));
    assertEquals(7, Longs.gcd(0, -7));
  }

  @Test
  void smallPrimesAreThosePlanted() {
    Random random = new Random(12);
    for (int round = 0; round < 40; round++) {
      TreeSet<BigInteger> planted = new TreeSet<>();
      BigInteger number =
          round % 2 == 0 ? BigInteger.ONE : BigInteger.valueOf(100_003).pow(round % 5);
      for (int k = 0; k < round % 9; k++) {
        BigInteger prime =
            BigInteger.valueOf(random.nextInt(k % 2 == 0 ? 99_990 : 20)).nextProbablePrime();
        planted.add(prime);
        number = number.multiply(prime.pow(1 + random.nextInt(3)));
      }
      assertEquals(List.copyOf(planted), SmallPrimes.dividing(number));
    }
  }
}
