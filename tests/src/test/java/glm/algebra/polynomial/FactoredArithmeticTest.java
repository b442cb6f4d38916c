package glm.algebra.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Quotient;
import glm.algebra.term.Samples;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FactoredArithmeticTest {
  private static final KernelOrder ORDER = KernelOrder.DEFAULT;
  private final Samples samples = new Samples(23);
  private final Arithmetic exact = Arithmetic.exact(ORDER);
  private final FactoredArithmetic factored = new FactoredArithmetic(exact);

  /** A value by both routes. */
  private record Both(Quotient kept, Quotient plain) {}

  private Both random(int depth, List<Quotient> sums) {
    if (depth == 0) {
      Quotient sum = sums.get(samples.random.nextInt(sums.size()));
      return new Both(sum, sum);
    }
    Both a = random(depth - 1, sums);
    Both b = random(samples.random.nextInt(depth), sums);
    int exponent = samples.random.nextInt(5) - 2;
    return switch (a.plain.isZero() || b.plain.isZero() ? 0 : samples.random.nextInt(6)) {
      case 0 -> both(factored.add(a.kept, b.kept), exact.add(a.plain, b.plain));
      case 1 -> both(factored.add(a.kept, b.kept.negate()), exact.subtract(a.plain, b.plain));
      case 2, 3 -> both(factored.multiply(a.kept, b.kept), exact.multiply(a.plain, b.plain));
      case 4 -> both(factored.divide(a.kept, b.kept), exact.divide(a.plain, b.plain));
      default -> both(factored.power(a.kept, exponent), exact.power(a.plain, exponent));
    };
  }

  private static Both both(Quotient kept, Quotient plain) {
    return new Both(kept == null ? plain : kept, plain);
  }

  @Test
  void valuesKeptInFactorsAreThoseInLowestTerms() {
    int deferred = 0;
    for (int round = 0; round < 200; round++) {
      List<Quotient> sums = new ArrayList<>();
      for (int k = 0; k < 4; k++) {
        sums.add(Quotient.of(samples.polynomial(1 + k, 2, 1 + k / 3, 2)));
      }
      Both value = random(3, sums);
      deferred += value.kept.deferred() == null ? 0 : 1;
      assertEquals(List.of(value.plain.kernels()), List.of(value.kept.kernels()));
      assertEquals(
          Factorisation.of(value.plain.numerator(), ORDER),
          Factorisation.ofNumerator(value.kept, ORDER));
      assertEquals(
          Factorisation.of(value.plain.denominator(), ORDER),
          Factorisation.ofDenominator(value.kept, ORDER));
      assertEquals(value.plain, value.kept);
    }
    assertTrue(deferred > 100);
  }

  @Test
  void commonFactorsCancelUnderOnFactor() {
    assertEquals(
        "(x - 1)/(x + 2)", Scripts.value("on factor; c:=(x^2-1)/(x^2+3*x+2)$ off factor; c;"));
  }

  @Test
  void aHugePowerIsKeptAndPrintedAsOne() {
    String power = "off nat; on factor; p:=(x+y+z+w+1)^2000*(x-1)$ ";
    assertEquals("(w + x + y + z + 1)**2000*x$", Scripts.output(power + "p+p/(x-1); 0$").strip());
    assertTrue(Scripts.error(power + "off factor; p;").contains("limit"));
  }
}
