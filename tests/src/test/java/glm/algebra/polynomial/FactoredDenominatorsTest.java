package glm.algebra.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import glm.Scripts;
import glm.algebra.number.Modulus;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Samples;
import glm.algebra.term.Truncation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** An {@link Arithmetic} that has learnt its denominators must agree with a new one. */
class FactoredDenominatorsTest {
  private final Samples samples = new Samples(11);
  private final Polynomial x = samples.variable(0);
  private final Polynomial y = samples.variable(1);
  private final Polynomial z = samples.variable(2);
  private final List<Polynomial> factors =
      List.of(
          x,
          Polynomial.of(6),
          samples.dense(1, 1),
          samples.dense(1, 0, 1),
          samples.dense(4, 0, -1),
          samples.dense(1, 1 + Modulus.FIRST.prime()),
          samples.dense(Modulus.FIRST.prime(), 1),
          samples.dense(1, 0, 0, 0, 4),
          y.minus(x),
          z.plus(Polynomial.ONE),
          x.times(y).plus(y.times(z)).minus(z.times(x)));

  private Polynomial product(int count, int choices) {
    Polynomial product = Polynomial.ONE;
    for (int i = 0; i < count; i++) {
      int index = samples.random.nextInt(factors.size());
      product = product.times(factors.get(index < 5 || index >= choices ? index : 2));
    }
    return product;
  }

  private Arithmetic arithmetic(boolean fullGcd, boolean truncated, KernelOrder order) {
    Arithmetic arithmetic = new Arithmetic();
    arithmetic.setFullGcd(fullGcd);
    arithmetic.setOrder(order);
    if (truncated) {
      arithmetic.setTruncation(
          Truncation.NONE.and(new Truncation.Bound(Map.of(samples.kernel(2), 1), 5)));
    }
    return arithmetic;
  }

  @Test
  void resultsDoNotDependOnWhatCameBefore() {
    KernelOrder other = new KernelOrder(List.of(samples.kernel(1)));
    for (int mode = 0; mode < 4; mode++) {
      Arithmetic seasoned = arithmetic(mode % 2 == 0, mode >= 2, KernelOrder.DEFAULT);
      for (int round = 0; round < 200; round++) {
        seasoned.setOrder(round < 150 ? KernelOrder.DEFAULT : other);
        Arithmetic fresh = arithmetic(mode % 2 == 0, mode >= 2, seasoned.order());
        // The awkward factors come in every fourth round.
        int awkward = round % 4 == 0 ? 5 : 8;
        Polynomial top = product(2, awkward).times(samples.polynomial(2, 2, 1, 3));
        Polynomial bottom = product(4, awkward);
        Quotient a = fresh.quotient(top, bottom);
        Quotient b = fresh.quotient(product(2, awkward), product(round % 5, awkward));
        Quotient sum = fresh.add(a, b);
        assertEquals(a, seasoned.quotient(top, bottom));
        assertEquals(sum, seasoned.add(a, b));
        assertEquals(fresh.add(sum, a), seasoned.sum(List.of(a, b, a)));
        assertEquals(fresh.subtract(sum, b), seasoned.subtract(sum, b));
        assertEquals(fresh.multiply(a, b), seasoned.multiply(a, b));
      }
    }
  }

  @Test
  void aLongSumIsWhatAddingInOrderGives() {
    for (int round = 0; round < 120; round++) {
      boolean fullGcd = round % 3 == 0;
      List<Quotient> terms = new ArrayList<>();
      Quotient inOrder = Quotient.ZERO;
      for (int k = 0; k < 14; k++) {
        Arithmetic fresh = arithmetic(fullGcd, round % 5 == 0, KernelOrder.DEFAULT);
        // Taking a term away again cancels factors, and then the order can matter.
        Quotient term =
            k > 0 && samples.random.nextInt(1 + round % 12) == 0
                ? terms.get(samples.random.nextInt(k)).negate()
                : fresh.quotient(product(1, 5).times(k + 1), product(1 + k % 2, 5));
        terms.add(term);
        inOrder = fresh.add(inOrder, term);
      }
      assertEquals(inOrder, arithmetic(fullGcd, round % 5 == 0, KernelOrder.DEFAULT).sum(terms));
    }
  }

  @Test
  void aLoopSumsFractionsAsAssignmentsDo() {
    for (String setting : List.of("", "let y^2=2;", "let a*x=1;", "let a^2=0;")) {
      String term = "(a+k)/(x+k*y)/(if k=9 then 1 else x+(k+1)*y)";
      assertEquals(
          Scripts.value(setting + "s:=0$ for k:=1:13 do s:=s+" + term + "; s;"),
          Scripts.value(setting + "for k:=1:13 sum " + term + ";"));
    }
  }

  @Test
  void aTelescopingSumOverManyFactorsCollapses() {
    Arithmetic exact = Arithmetic.exact(KernelOrder.DEFAULT);
    Quotient sum = Quotient.ZERO;
    for (int k = 1; k <= 80; k++) {
      sum = exact.add(sum, exact.invert(Quotient.of(samples.dense(1, k))));
    }
    for (int k = 2; k <= 80; k++) {
      sum = exact.subtract(sum, exact.invert(Quotient.of(samples.dense(1, k))));
    }
    assertEquals(exact.invert(Quotient.of(samples.dense(1, 1))), sum);
  }

  @Test
  void aLongPowerIsRecognisedOnceItsFactorsAreKnown() {
    FactorBase base = new FactorBase(KernelOrder.DEFAULT);
    Polynomial sum = x.plus(y).plus(z);
    Polynomial power = sum.pow(12, Truncation.NONE);
    assertNull(base.factor(power.times(sum)));
    assertNotNull(base.factor(sum));
    Factored found = base.factor(power.times(x).times(10));
    assertNotNull(found);
    assertEquals(12, found.powers.totalDegree());
    assertEquals(x.times(10), found.term());
  }

  @Test
  void aTruncationReachesDenominatorsAndMayUncoverAFactor() {
    Arithmetic seasoned = arithmetic(true, true, KernelOrder.DEFAULT);
    Polynomial factor = samples.dense(1, 1);
    Polynomial cube = z.pow(3, Truncation.NONE);
    Polynomial series = z.plus(Polynomial.ONE).pow(5, Truncation.NONE);
    for (int round = 0; round < 30; round++) {
      Quotient a = seasoned.quotient(factor.plus(cube), factor.pow(5, Truncation.NONE));
      assertEquals(
          Quotient.cancelled(cube, factor.pow(4, Truncation.NONE)),
          seasoned.multiply(a, Quotient.of(cube)));
      Quotient b = Quotient.cancelled(x, series);
      assertEquals(
          seasoned.truncation().apply(series.times(series)), seasoned.multiply(b, b).denominator());
    }
  }

  @Test
  void underOffMcdEveryCommonFactorCancels() {
    assertEquals("1", Scripts.value("off mcd; q:=(x^2-1)/(x^2+3*x+2)$ on mcd; deg(den q,x);"));
  }
}
