package glm.algebra.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.algebra.matrix.Resultant;
import glm.algebra.polynomial.Factorisation.Factor;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Samples;
import glm.algebra.term.Truncation;
import glm.base.error.GlmError;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FactorisationTest {
  private static final KernelOrder ORDER = KernelOrder.DEFAULT;
  private final Samples samples = new Samples(1);

  private Polynomial randomProduct(int kernels) {
    Polynomial product = Polynomial.ONE;
    for (int i = samples.random.nextInt(3); i >= 0; i--) {
      Polynomial base = samples.polynomial(3, 1 + samples.random.nextInt(kernels), 2, 3);
      product = product.times(base.pow(1 + samples.random.nextInt(2), Truncation.NONE));
    }
    return product;
  }

  @Test
  void factorsMultiplyBackAndTheLibraryCannotSplitThem() {
    for (int round = 0; round < 150; round++) {
      Polynomial a = randomProduct(1 + round % 3);
      Factorisation found = Factorisation.of(a, ORDER);
      assertEquals(a, found.product());
      assertEquals(
          found.factors().size(), found.factors().stream().map(Factor::base).distinct().count());
      for (Factor factor : found.factors()) {
        assertFalse(ORDER.isNegative(factor.base()));
        assertEquals(BigInteger.ONE, factor.base().contentWith(BigInteger.ZERO));
        assertEquals(1, RingsBridge.factors(factor.base()).size());
      }
    }
  }

  @Test
  void longerFactorsAreThoseOfTheLibrary() {
    for (int round = 0; round < 90; round++) {
      int kernels = 1 + round % 3;
      Polynomial product = Polynomial.ONE;
      for (int i = 0; i < 2 + round % 2; i++) {
        int bits = round % 5 == 0 ? 70 : 3;
        product = product.times(samples.polynomial(5, kernels, kernels == 1 ? 14 : 3, bits));
      }
      for (Factor part : SquareFree.parts(product)) {
        assertEquals(
            positive(RingsBridge.factors(part.base())), positive(Irreducibles.of(part.base())));
      }
    }
  }

  @Test
  void sparseFactorsOfHighDegreeAreFound() {
    for (int round = 0; round < 12; round++) {
      int kernels = 3 + round % 3;
      Polynomial product = Polynomial.ONE;
      List<Polynomial> expected = new ArrayList<>();
      for (int i = 0; i < 2 + round % 2; i++) {
        Polynomial factor = samples.polynomial(4 + round, kernels, 12, 8).plus(Polynomial.of(999));
        product = product.times(factor);
        for (Factor own : Factorisation.of(factor, ORDER).factors()) {
          expected.add(own.base());
        }
      }
      Factorisation found = Factorisation.of(product, ORDER);
      assertEquals(product, found.product());
      assertEquals(
          positive(expected), positive(found.factors().stream().map(Factor::base).toList()));
    }
  }

  @Test
  void sparseLiftingGivesTheFactorWithTheWholeLeadingCoefficient() {
    Kernel x = samples.variable(0).kernels()[0];
    Kernel[] others = samples.variable(1).times(samples.variable(2)).kernels();
    Polynomial y = others[0].value().numerator().pow(40, Truncation.NONE);
    Polynomial z = others[1].value().numerator().pow(31, Truncation.NONE);
    Polynomial cube = samples.variable(0).pow(3, Truncation.NONE);
    Polynomial factor = cube.plus(y.times(z).times(-7).plus(z).times(samples.variable(0))).plus(y);
    Polynomial image =
        cube.plus(samples.variable(0).times(7L * (1L << 40) - 1)).plus(Polynomial.of(1L << 40));
    Polynomial whole = factor.times(cube.times(z).plus(y).plus(Polynomial.of(5)));
    assertEquals(factor.times(z), SparseLifting.of(whole, x, others, new long[] {2, -1}, image));
  }

  private static Set<Polynomial> positive(List<Polynomial> factors) {
    return Set.copyOf(factors.stream().map(f -> ORDER.isNegative(f) ? f.negate() : f).toList());
  }

  @Test
  void aDifferenceOfPowersHasAFactorForEachDivisor() {
    Polynomial x = samples.variable(0);
    Polynomial y = samples.variable(1).times(samples.variable(2));
    int[][] divisors = {{100, 9, 3}, {105, 8, 8}, {720, 30, 6}};
    for (int[] row : divisors) {
      for (int sign = 0; sign < 2; sign++) {
        Polynomial a =
            x.pow(row[0], Truncation.NONE).plus(y.pow(row[0], Truncation.NONE).times(2 * sign - 1));
        Factorisation found = Factorisation.of(a, ORDER);
        assertEquals(a, found.product());
        assertEquals(row[1 + sign], found.factors().size());
      }
    }
  }

  @Test
  void cyclotomicFactorsComeOutOfAnyPolynomial() {
    // The roots of the first factor have the orders that divide 1500 but not 500.
    Polynomial power = samples.variable(0).pow(500, Truncation.NONE);
    Polynomial a =
        power
            .times(power)
            .plus(power)
            .plus(Polynomial.ONE)
            .times(samples.dense(1, 0, 0, 0, -1, -1))
            .times(samples.dense(1, -2));
    Factorisation found = Factorisation.of(a, ORDER);
    assertEquals(a, found.product());
    assertEquals(12 + 2, found.factors().size());
  }

  @Test
  void aPolynomialThatSplitsModuloEveryPrimeIsIrreducible() {
    // The least polynomial of a sum of five square roots.
    Polynomial a = samples.variable(0);
    Polynomial y = samples.variable(1);
    for (int prime : new int[] {2, 3, 5, 7, 11}) {
      Polynomial shifted = Polynomial.ZERO;
      Polynomial[] coefficients = a.coefficientsIn(samples.kernel(0));
      for (int k = coefficients.length - 1; k >= 0; k--) {
        shifted = shifted.times(samples.variable(0).plus(y)).plus(coefficients[k]);
      }
      a = Resultant.of(shifted, y.times(y).minus(Polynomial.of(prime)), samples.kernel(1));
    }
    assertEquals(1, Factorisation.of(a, ORDER).factors().size());
    assertEquals(
        2, Factorisation.of(a.times(samples.dense(3, 0, -10, 0, 1)), ORDER).factors().size());
    // With 48 factors modulo each prime, only the lattice can group them.
    Set<Polynomial> planted = new HashSet<>();
    Polynomial product = Polynomial.ONE;
    for (int scale = 1; scale <= 3; scale++) {
      Polynomial scaled = Polynomial.ZERO;
      for (int k = 32; k >= 0; k--) {
        scaled = scaled.times(samples.dense(scale, 1)).plus(a.coefficientOf(samples.kernel(0), k));
      }
      planted.add(scaled.over(scaled.contentWith(BigInteger.ZERO)));
      product = product.times(scaled);
    }
    assertEquals(
        planted,
        Factorisation.of(product, ORDER).factors().stream()
            .map(Factorisation.Factor::base)
            .collect(Collectors.toSet()));
  }

  @Test
  void homogeneousPolynomialsKeepTheirDegrees() {
    Polynomial x = samples.variable(0);
    Polynomial y = samples.variable(1);
    Polynomial z = samples.variable(2);
    Polynomial cubes = Polynomial.ZERO;
    for (Polynomial each : List.of(x, y, z)) {
      cubes = cubes.plus(each.pow(3, Truncation.NONE));
    }
    Polynomial a = cubes.minus(x.times(y).times(z).times(3)).times(cubes);
    Factorisation found = Factorisation.of(a, ORDER);
    assertEquals(a, found.product());
    assertEquals(3, found.factors().size());
  }

  @Test
  void squareFreePartsGatherTheFactorsOfEachMultiplicity() {
    for (int round = 0; round < 60; round++) {
      Polynomial a = randomProduct(3);
      Factorisation found = Factorisation.squareFree(a, ORDER);
      assertEquals(a, found.product());
      int previous = 0;
      for (Factor part : found.factors()) {
        assertTrue(part.multiplicity() > previous);
        previous = part.multiplicity();
        for (Factor factor : Factorisation.of(part.base(), ORDER).factors()) {
          assertEquals(1, factor.multiplicity());
        }
      }
    }
  }

  @Test
  void sixthRootsOfUnityGiveTheCyclotomicPolynomials() {
    Factorisation found = Factorisation.of(samples.dense(-3, 0, 0, 0, 0, 0, 3), ORDER);
    assertEquals(BigInteger.valueOf(-3), found.content());
    assertEquals(
        Set.of(
            new Factor(samples.dense(1, 1), 1),
            new Factor(samples.dense(1, -1), 1),
            new Factor(samples.dense(1, 1, 1), 1),
            new Factor(samples.dense(1, -1, 1), 1)),
        Set.copyOf(found.factors()));
  }

  @Test
  void eisensteinsCriterionNeedsAPrimeThatDividesOnce() {
    Polynomial high = samples.variable(0).pow(2000, Truncation.NONE);
    assertEquals(1, Factorisation.of(high.minus(Polynomial.of(12)), ORDER).factors().size());
    assertEquals(1, Factorisation.of(high.times(3).plus(Polynomial.ONE), ORDER).factors().size());
    assertEquals(2, Factorisation.of(samples.dense(1, 0, 0, 0, 4), ORDER).factors().size());
    assertEquals(2, Factorisation.of(samples.dense(1, 0, 0, 0, -36), ORDER).factors().size());
  }

  @Test
  void numbersHaveOnlyAContent() {
    for (long number : new long[] {0, 1, -12}) {
      assertEquals(
          new Factorisation(BigInteger.valueOf(number), List.of()),
          Factorisation.of(Polynomial.of(number), ORDER));
    }
  }

  @Test
  void noncommutingKernelsAreRefused() {
    samples.table.declareNoncommuting(samples.kernel(0));
    assertThrows(GlmError.class, () -> Factorisation.of(samples.dense(1, 0, -1), ORDER));
  }
}
