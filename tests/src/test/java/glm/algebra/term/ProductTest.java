package glm.algebra.term;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import glm.algebra.packed.Packed;
import glm.algebra.packed.TransformedProduct;
import glm.algebra.packed.TwoThreads;
import glm.base.error.GlmError;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProductTest {
  private final Samples samples = new Samples(5);

  private Truncation bound(Map<Kernel, Integer> weights, int most) {
    return Truncation.NONE.and(new Truncation.Bound(weights, most));
  }

  private static Polynomial filtered(Polynomial a, Truncation truncation) {
    int[] kept =
        IntStream.range(0, a.size()).filter(i -> !truncation.drops(a.monomial(i))).toArray();
    return a.select(kept, kept.length);
  }

  @Test
  void everyMethodAgreesWithTheNaiveProduct() {
    // Kernels and degree: indexed directly, hashed, too wide to pack, and too many kernels.
    int[][] shapes = {{1, 60}, {3, 3}, {4, 200}, {5, 100_000}, {30, 1}};
    for (int round = 0; round < 600; round++) {
      int[] shape = shapes[round % shapes.length];
      Polynomial a = samples.polynomial(1 + round % 23, shape[0], shape[1], samples.bits());
      Polynomial b = samples.polynomial(1 + round % 41, shape[0], shape[1], samples.bits());
      assertEquals(Samples.naiveProduct(a, b), a.times(b));
    }
  }

  @Test
  void aSumOfProductsIsTheSumOfEach() {
    for (int round = 0; round < 150; round++) {
      Polynomial[] factors = new Polynomial[round % 5];
      Polynomial[] others = new Polynomial[factors.length];
      Polynomial sum = Polynomial.ZERO;
      for (int k = 0; k < factors.length; k++) {
        factors[k] = samples.polynomial((round + k) % 13, 1 + k, 3, samples.bits());
        others[k] = samples.polynomial(1 + round * k % 29, 3, 1 + k, samples.bits());
        sum = sum.plus(Samples.naiveProduct(factors[k], others[k]));
      }
      assertEquals(sum, SumOfProducts.of(factors, others));
    }
  }

  @Test
  void sumsOfTheLargestCoefficientsDoNotOverflow() {
    for (int bits = 20; bits < 200; bits++) {
      BigInteger largest = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
      long[] ones = new long[bits % 2 == 0 ? 32 : 63];
      Arrays.fill(ones, 1);
      Polynomial a = samples.dense(ones).times(largest);
      Polynomial b = samples.dense(ones).times(largest.shiftRight(bits % 3).negate());
      assertEquals(Samples.naiveProduct(a, b), a.times(b));
      assertEquals(Samples.naiveProduct(a, a), a.times(a));
    }
  }

  @Test
  void truncatedProductsKeepExactlyTheTermsWithinTheBounds() {
    for (int round = 0; round < 300; round++) {
      Truncation truncation = bound(Map.of(samples.kernel(0), 1), round % 9);
      if (round % 2 == 0) {
        truncation =
            truncation.and(
                new Truncation.Bound(
                    Map.of(samples.kernel(1), 2, samples.kernel(2), 1), round % 19));
      }
      int degree = round % 7 == 0 ? 1000 : 4;
      Polynomial shift = Polynomial.term(1, Monomial.of(samples.kernel(3), degree));
      Polynomial a = filtered(samples.polynomial(1 + round % 60, 4, 4, samples.bits()), truncation);
      Polynomial b = filtered(samples.polynomial(80, 3, 4, samples.bits()), truncation);
      b = b.plus(b.times(shift));
      assertEquals(filtered(Samples.naiveProduct(a, b), truncation), a.times(b, truncation));
    }
  }

  @Test
  void powersAreRepeatedProducts() {
    for (int round = 0; round < 120; round++) {
      Truncation truncation =
          round % 3 == 0 ? bound(Map.of(samples.kernel(0), 1), 6) : Truncation.NONE;
      Polynomial base = samples.polynomial(1 + round % 4, 1 + round % 5 / 2, 2, samples.bits());
      Polynomial power = Polynomial.ONE;
      for (int exponent = 0; exponent < 12; exponent++) {
        assertEquals(power, base.pow(exponent, truncation));
        power = filtered(Samples.naiveProduct(power, base), truncation);
      }
    }
  }

  @Test
  void largeProductsAreRightAndTheSameOnEveryRun() {
    // Terms, degree and bits: dense windows, sparse ones, and keys too long to sort.
    int[][] shapes = {
      {1600, 16, 10},
      {1600, 14, 40},
      {600, 11, 100},
      {1400, 40, 30},
      {500, 30, 500},
      {460, 500_000, 3}
    };
    for (int[] shape : shapes) {
      Polynomial a = samples.polynomial(shape[0], 3, shape[1], shape[2]);
      Polynomial b = samples.polynomial(shape[0], 3, shape[1], shape[2]);
      Polynomial product = a.times(b);
      assertEquals(
          Samples.valueOf(a).multiply(Samples.valueOf(b)).mod(Samples.PRIME),
          Samples.valueOf(product));
      assertEquals(Arrays.asList(product.monomials), Arrays.asList(a.times(b).monomials));
    }
  }

  @Test
  void denseProductsByTransformAgreeWithTheNaiveProduct() {
    // Terms, kernels, degree and bits.
    int[][] shapes = {{150, 1, 140, 700}, {200, 2, 11, 300}, {90, 1, 60, 4000}, {250, 3, 4, 500}};
    for (int round = 0; round < 12; round++) {
      int[] shape = shapes[round % shapes.length];
      Polynomial a = samples.polynomial(shape[0], shape[1], shape[2], shape[3]);
      Polynomial b =
          round % 3 == 0 ? a : samples.polynomial(shape[0], shape[1], shape[2], 1 + round * 60);
      a = round < 4 ? a : homogeneous(a, round);
      b = round < 4 ? b : homogeneous(b, round);
      Packing packing = Product.packingOfProduct(a, b);
      Packed product =
          TransformedProduct.of(packing.box(), packing.pack(a), packing.pack(b), 1L << 40);
      assertEquals(Samples.naiveProduct(a, b), packing.unpack(product));
    }
  }

  /**
   * With equal coefficients the middle term of a square reaches the bound that picks the primes.
   */
  @Test
  void aTransformHasEnoughPrimesForTheLargestTerm() {
    for (int bits = 15; bits < 63; bits++) {
      TermTable terms = new TermTable();
      for (int k = 0; k < 64; k++) {
        terms.addTerm((1L << bits) - 1, Monomial.of(samples.kernel(0), k));
      }
      Polynomial a = terms.build();
      Packing packing = Product.packingOfProduct(a, a);
      Packed product =
          TransformedProduct.of(packing.box(), packing.pack(a), packing.pack(a.negate()), 1L << 40);
      assertEquals(Samples.naiveProduct(a, a.negate()), packing.unpack(product));
    }
  }

  @Test
  void productsThatFillASimplexAgreeWithTheNaiveProduct() {
    // Kernels, total degree and bits.
    int[][] shapes = {{3, 7, 3}, {4, 5, 64}, {5, 3, 300}, {2, 40, 47}, {6, 2, 3500}};
    for (int[] shape : shapes) {
      Polynomial sum = Polynomial.ONE;
      for (int k = 0; k < shape[0]; k++) {
        sum = sum.plus(samples.variable(k));
      }
      Polynomial[] factors = new Polynomial[2];
      for (int side = 0; side < 2; side++) {
        Polynomial full = sum.pow(shape[1], Truncation.NONE);
        TermTable terms = new TermTable();
        for (int i = 0; i < full.size(); i += 1 + side * full.size() / 100) {
          terms.addTerm(samples.integer(shape[2]), full.monomial(i));
        }
        factors[side] = shape[0] == 3 ? homogeneous(terms.build(), 1) : terms.build();
      }
      Packing packing = Product.packingOfProduct(factors[0], factors[1]);
      Packed product =
          TransformedProduct.of(
              packing.box(), packing.pack(factors[0]), packing.pack(factors[1]), 1L << 40);
      assertEquals(Samples.naiveProduct(factors[0], factors[1]), packing.unpack(product));
    }
  }

  /** With one more kernel that fixes the degree, and every exponent raised and spread out. */
  private Polynomial homogeneous(Polynomial a, int round) {
    TermTable terms = new TermTable();
    for (int i = 0; i < a.size(); i++) {
      Monomial term = a.monomial(i);
      term =
          term.times(Monomial.of(samples.kernel(7), (int) (a.totalDegree() - term.totalDegree())));
      terms.addTerm(a, i, term.pow(1 + round % 2).times(Monomial.of(samples.kernel(0), round)));
    }
    return terms.build();
  }

  @Test
  void theLongestTransformsDoNotOverflow() {
    Polynomial a = samples.polynomial(3000, 1, 1_000_000, 20);
    Polynomial b = samples.polynomial(30, 1, 1_000_000, 10);
    Packing packing = Product.packingOfProduct(a, b);
    Packed product =
        TransformedProduct.of(packing.box(), packing.pack(a), packing.pack(b), 1L << 50);
    assertEquals(a.times(b), packing.unpack(product));
  }

  @Test
  void largeTruncatedProductsAgreeWithWholeOnes() {
    Truncation truncation = bound(Map.of(samples.kernel(0), 1), 24);
    for (int bits : new int[] {10, 70}) {
      Polynomial a = samples.polynomial(3000, 3, 16, bits);
      Polynomial b = samples.polynomial(3000, 3, 16, bits);
      assertEquals(filtered(a.times(b), truncation), a.times(b, truncation));
    }
  }

  @Test
  void largeProductsUnderThreeBoundsAgreeWithWholeOnes() {
    for (int round = 0; round < 4; round++) {
      Truncation truncation =
          bound(Map.of(samples.kernel(0), 1), 5)
              .and(new Truncation.Bound(Map.of(samples.kernel(1), 1), 3 + round))
              .and(new Truncation.Bound(Map.of(samples.kernel(2), 1, samples.kernel(3), 1), 9));
      Polynomial a = samples.polynomial(700, 4, 4, 10 + 20 * round);
      Polynomial b = round == 0 ? a : samples.polynomial(900, 4, 5, 10);
      assertEquals(filtered(a.times(b), truncation), a.times(b, truncation));
    }
  }

  @Test
  void noncommutingFactorsKeepTheirOrder() {
    samples.table.declareNoncommuting(samples.kernel(1));
    samples.table.declareNoncommuting(samples.kernel(2));
    Polynomial p = samples.variable(1);
    Polynomial q = samples.variable(2);
    assertNotEquals(p.times(q), q.times(p));
    for (int round = 0; round < 30; round++) {
      Polynomial a = samples.polynomial(20, 3, 2, 10);
      Polynomial b = samples.polynomial(20, 3, 2, 10);
      Polynomial c = samples.small();
      assertEquals(Samples.naiveProduct(a, b), a.times(b));
      assertEquals(a.times(b).times(c), a.times(b.times(c)));
      assertEquals(c.times(c).times(c.times(c)), c.pow(4, Truncation.NONE));
    }
  }

  @Test
  void wordsWithTheSameLettersStayApart() {
    samples.table.declareNoncommuting(samples.kernel(1));
    samples.table.declareNoncommuting(samples.kernel(2));
    Polynomial sum = samples.variable(1).plus(samples.variable(2));
    assertEquals(1 << 16, sum.pow(16, Truncation.NONE).size());
  }

  @Test
  void coefficientsAskedForOneByOneAddUpToTheWhole() {
    Polynomial a = samples.polynomial(600, 3, 20, 70);
    for (int k : new int[] {0, 1, 0}) {
      Polynomial sum = Polynomial.ZERO;
      for (int power = 0; power < 25; power++) {
        sum =
            sum.plus(
                a.coefficientOf(samples.kernel(k), power)
                    .times(Monomial.of(samples.kernel(k), power)));
      }
      assertEquals(a, sum);
    }
  }

  @Test
  void anExponentCannotOverflow() {
    Polynomial high = Polynomial.term(1, Monomial.of(samples.kernel(0), 1 << 30));
    Polynomial wide = samples.polynomial(60, 2, 9, 3).plus(high);
    assertThrows(GlmError.class, () -> high.times(high));
    assertThrows(GlmError.class, () -> wide.times(wide));
    assertThrows(GlmError.class, () -> wide.pow(4, Truncation.NONE));
  }

  @Test
  void sumsThatTwoThreadsShareAreRightAndTheSameOnEveryRun() {
    // Terms, kernels, degree and bits: packed or not, with longs, limbs and BigIntegers.
    int[][] shapes = {
      {300, 3, 9, 10}, {200, 3, 200, 90}, {40, 2, 9, 900}, {70, 28, 1, 10}, {50, 28, 1, 62}
    };
    for (int[] shape : shapes) {
      for (int most : new int[] {shape[2], 1000}) {
        Truncation truncation =
            bound(Map.of(samples.kernel(0), 1), most)
                .and(new Truncation.Bound(Map.of(samples.kernel(1), 1), most));
        Polynomial[] factors = new Polynomial[15];
        Polynomial[] others = new Polynomial[factors.length];
        BigInteger expected = BigInteger.ZERO;
        for (int k = 0; k < factors.length; k++) {
          factors[k] = samples.polynomial(k == 3 ? 1 : shape[0], shape[1], shape[2], shape[3]);
          others[k] = samples.polynomial(shape[0] / 2, shape[1], shape[2], shape[3]);
          Polynomial product = filtered(factors[k].times(others[k]), truncation);
          expected = expected.add(Samples.valueOf(product)).mod(Samples.PRIME);
        }
        Polynomial sum = new SumOfProducts(factors, others, truncation).total();
        Polynomial again = new SumOfProducts(factors, others, truncation).total();
        assertEquals(expected, Samples.valueOf(sum));
        assertEquals(Arrays.asList(sum.monomials), Arrays.asList(again.monomials));
      }
    }
  }

  @Test
  void anErrorOnTheSecondThreadReachesTheCaller() {
    Runnable failing =
        () -> {
          throw new GlmError("too large");
        };
    assertThrows(GlmError.class, () -> TwoThreads.run(Thread::yield, failing));
  }

  @Test
  void squaresAgreeWithTheNaiveProduct() {
    for (int round = 0; round < 48; round++) {
      Truncation truncation = bound(Map.of(samples.kernel(round % 3), 1), 5 + round % 16);
      if (round % 2 == 0) {
        truncation = truncation.and(new Truncation.Bound(Map.of(samples.kernel(1), 1000), 9000));
      }
      Polynomial a = filtered(samples.polynomial(120, 3, 8, samples.bits()), truncation);
      assertEquals(filtered(Samples.naiveProduct(a, a), truncation), a.times(a, truncation));
    }
  }

  /** Polynomials in two kernels, each times a power of one of many others. */
  private Polynomial modes(int first, int bits) {
    Polynomial sum = samples.polynomial(5, 2, 4, bits);
    for (int k = first; k < first + 26; k++) {
      Monomial mode = Monomial.of(samples.kernel(2 + k), 1 + k % 2);
      sum = sum.plus(samples.polynomial(12, 2, 4, bits).times(mode));
    }
    return sum;
  }

  @Test
  void seriesInManyRareKernelsAgreeWithTheNaiveProduct() {
    for (int round = 0; round < 16; round++) {
      Truncation truncation = bound(Map.of(samples.kernel(0), 1), 4 + round % 5);
      if (round % 2 == 0) {
        truncation = truncation.and(new Truncation.Bound(Map.of(samples.kernel(5), 1), 3));
      }
      Polynomial a = modes(0, samples.bits());
      Polynomial b = round % 3 == 0 ? a : modes(round, samples.bits());
      Polynomial expected = filtered(Samples.naiveProduct(a, b), truncation);
      assertEquals(expected, a.times(b, truncation));
      Polynomial[] factors = {a, Polynomial.ONE, b};
      Polynomial[] others = {b, a, a};
      assertEquals(
          expected.times(2).plus(a), new SumOfProducts(factors, others, truncation).byRareParts());
    }
  }

  @Test
  void powersOfSumsInManyKernelsAgreeWithRepeatedProducts() {
    Samples many = new Samples(31);
    for (int round = 0; round < 12; round++) {
      Polynomial base = many.polynomial(round % 3, 2, 2, 3);
      for (int k = 2; k < 28; k++) {
        base =
            base.plus(
                Polynomial.term(
                    many.integer(k == 2 ? many.bits() : 3),
                    many.monomial(2, 1).times(Monomial.of(many.kernel(k), 1 + k % 2))));
      }
      Polynomial square = Samples.naiveProduct(base, base);
      assertEquals(square, base.pow(2, Truncation.NONE));
      assertEquals(Samples.naiveProduct(square, base), base.pow(3, Truncation.NONE));
    }
  }
}
