package glm.algebra.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.algebra.polynomial.Factorisation.Factor;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Samples;
import glm.algebra.term.Truncation;
import glm.base.error.GlmError;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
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
