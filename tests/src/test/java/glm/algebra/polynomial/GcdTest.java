package glm.algebra.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import glm.algebra.number.Modulus;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Samples;
import glm.algebra.term.Truncation;
import org.junit.jupiter.api.Test;

class GcdTest {
  private static final KernelOrder ORDER = KernelOrder.DEFAULT;
  private final Samples samples = new Samples(3);

  private static Polynomial positive(Polynomial a) {
    return ORDER.isNegative(a) ? a.negate() : a;
  }

  private static Polynomial checkedGcd(Polynomial a, Polynomial b) {
    CommonFactor common = Gcd.split(a, b);
    assertEquals(a, common.first().times(common.factor()));
    assertEquals(b, common.second().times(common.factor()));
    return positive(common.factor());
  }

  private Polynomial factor(int kernels, int bits) {
    int used = 1 + samples.random.nextInt(kernels);
    return samples.polynomial(1 + samples.random.nextInt(5), used, 2, bits);
  }

  @Test
  void aPlantedFactorIsFoundAndTheLibraryAgrees() {
    for (int round = 0; round < 400; round++) {
      int kernels = 1 + round % 5;
      int bits = round % 3 == 0 ? Math.min(127, samples.bits()) : 2;
      Polynomial planted = factor(kernels, bits).times(factor(kernels, 2));
      Polynomial a = planted.times(factor(kernels, bits)).times(factor(kernels, 2));
      Polynomial b = planted.times(factor(kernels, bits));
      Polynomial gcd = checkedGcd(a, b);
      assertNotNull(ExactDivision.quotient(gcd, planted));
      if (!a.isConstant() || !b.isConstant()) {
        assertEquals(positive(RingsBridge.gcd(a, b)), gcd);
      }
    }
  }

  @Test
  void multiplesOfTheFirstPrimeDoNotMislead() {
    long prime = Modulus.FIRST.prime();
    Polynomial vanishing = samples.dense(prime, 1);
    assertEquals(
        vanishing,
        checkedGcd(vanishing.times(samples.dense(1, 2)), vanishing.times(samples.dense(1, 3))));
    Polynomial shared = samples.dense(1, 0, 7);
    assertEquals(
        shared,
        checkedGcd(shared.times(samples.dense(1, 1)), shared.times(samples.dense(1, 1 + prime))));
    Polynomial y = samples.variable(1);
    assertEquals(
        Polynomial.ONE,
        checkedGcd(samples.dense(1, 1).plus(y), samples.dense(1, 1 + prime).plus(y)));
    assertEquals(
        Polynomial.ONE,
        checkedGcd(samples.dense(1, 1).times(y.plus(Polynomial.ONE)), samples.dense(1, 1 + prime)));
  }

  @Test
  void veryHighDegreesAreHandled() {
    Polynomial shared =
        Polynomial.term(1, Monomial.of(samples.kernel(0), 60_000)).plus(Polynomial.ONE);
    assertEquals(
        shared, checkedGcd(shared.times(samples.dense(1, 2)), shared.times(samples.dense(1, 3))));
  }

  @Test
  void zeroIsAMultipleOfEverything() {
    Polynomial a = samples.dense(-2, 4);
    assertEquals(a.negate(), Gcd.of(Polynomial.ZERO, a, ORDER));
    assertEquals(a.negate(), Gcd.of(a, Polynomial.ZERO, ORDER));
  }

  /** Where interpolation fails the library takes over, which would hide any fault in it. */
  @Test
  void interpolationNeedsNoHelpFromTheLibrary() {
    Polynomial x = samples.variable(0);
    for (int round = 0; round < 60; round++) {
      int bits = round % 2 == 0 ? 3 : 150;
      Polynomial leading = samples.polynomial(round % 3 + 1, 1, 0, bits);
      leading = round % 4 < 2 ? leading : leading.plus(samples.variable(1));
      Polynomial planted =
          leading
              .times(x.pow(4, Truncation.NONE))
              .plus(samples.polynomial(8, 1 + round % 4, 2, bits).times(x))
              .plus(Polynomial.ONE);
      Polynomial cofactor = samples.polynomial(4, 3, 2, 3).times(x).plus(Polynomial.ONE);
      Polynomial a = planted.times(cofactor);
      Polynomial b = planted.times(cofactor.plus(x.times(1000)));
      CommonFactor common = ModularGcd.split(a, b, GcdDegrees.of(a, b), 0);
      assertNotNull(common);
      assertEquals(positive(planted), positive(common.factor()));
    }
  }
}
