package glm.algebra.term;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class TermsTest {
  private final Samples samples = new Samples(9);

  @Test
  void monomialsFollowTheirExponents() {
    for (int round = 0; round < 300; round++) {
      Monomial a = samples.monomial(4, 2);
      Monomial b = samples.monomial(4, 2);
      boolean divides = true;
      for (int k = 0; k < 4; k++) {
        Kernel x = samples.kernel(k);
        assertEquals(a.degree(x) + b.degree(x), a.times(b).degree(x));
        assertEquals(Math.min(a.degree(x), b.degree(x)), a.gcd(b).degree(x));
        assertEquals(a, a.without(x).times(Monomial.of(x, a.degree(x))));
        divides &= b.degree(x) <= a.degree(x);
      }
      assertEquals(a, a.times(b).over(b));
      assertEquals(divides, a.over(b) != null);
      assertEquals(a.times(a).times(a), a.pow(3));
      boolean[] flags = {round % 2 == 0, round % 3 == 0, round % 5 == 0, true};
      assertEquals(a, a.select(flags, true).times(a.select(flags, false)));
      assertEquals(a, a.slice(0, a.size() / 2).times(a.slice(a.size() / 2, a.size())));
      if (!a.isOne()) {
        assertEquals(a.times(Monomial.of(a.kernel(0), 2)), a.withExponent(0, a.exponent(0) + 2));
      }
    }
  }

  @Test
  void noncommutingNeighboursMergeWhenWhatPartedThemGoes() {
    samples.table.declareNoncommuting(samples.kernel(0));
    samples.table.declareNoncommuting(samples.kernel(1));
    Monomial p = Monomial.of(samples.kernel(0), 1);
    Monomial word = p.times(Monomial.of(samples.kernel(1), 1)).times(p);
    assertEquals(3, word.size());
    assertEquals(p.pow(2), word.without(samples.kernel(1)));
    assertEquals(p.pow(2), word.select(new boolean[] {true, false, true}, true));
    assertEquals(word.times(word).times(word), word.pow(3));
    assertEquals(Monomial.ONE, word.gcd(word));
  }

  @Test
  void aTableCollectsAndScalesAcrossTheLengthOfALong() {
    for (int round = 0; round < 200; round++) {
      TermTable table = new TermTable();
      BigInteger expected = BigInteger.ZERO;
      for (int step = 0; step < 8; step++) {
        Polynomial part = samples.polynomial(5, 2, 2, round % 2 == 0 ? 31 : samples.bits());
        BigInteger factor = samples.integer(round % 2 == 0 ? 31 : samples.bits());
        if (step % 3 == 2) {
          table.scale(factor);
          expected = expected.multiply(factor);
        } else {
          table.add(part, factor, Monomial.ONE);
          expected = expected.add(Samples.valueOf(part).multiply(factor));
        }
        assertEquals(expected.mod(Samples.PRIME), Samples.valueOf(table.build()));
      }
    }
  }

  @Test
  void aShortPolynomialAddsToALongOneAsInATable() {
    for (int round = 0; round < 200; round++) {
      Polynomial longer = samples.polynomial(300, 4, 5, samples.bits());
      Polynomial cancelling = longer.select(new int[] {0}, round % 2).negate();
      Polynomial shorter = samples.polynomial(12, 5, 3, samples.bits()).plus(cancelling);
      TermTable table = new TermTable();
      table.add(longer);
      table.add(shorter);
      Polynomial expected = table.build();
      longer.kernels();
      Polynomial sum = LopsidedSum.of(longer, shorter);
      assertEquals(expected.size(), sum.size());
      assertEquals(expected.isSmall(), sum.isSmall());
      assertEquals(Samples.valueOf(expected), Samples.valueOf(sum));
      assertArrayEquals(expected.kernels(), sum.kernels());
    }
  }

  @Test
  void aTableFindsAWordTimesCommutingFactors() {
    samples.table.declareNoncommuting(samples.kernel(0));
    samples.table.declareNoncommuting(samples.kernel(1));
    for (int round = 0; round < 300; round++) {
      Monomial word = Monomial.ONE;
      for (int k = 0; k < 8; k++) {
        int choice = samples.integer(8).abs().intValue();
        word = word.times(Monomial.of(samples.kernel(choice % 4), choice / 4 % 3));
      }
      Monomial shift = Monomial.of(samples.kernel(2 + round % 3), 1 + round % 2);
      Monomial product = word.times(shift);
      Monomial rebuilt = new Monomial(product.kernels.clone(), product.exponents, product.hash);
      assertEquals(rebuilt, product);
      assertEquals(rebuilt, shift.times(word));
      assertTrue(rebuilt.isProductOf(word, shift) && rebuilt.isProductOf(shift, word));
      Monomial turned =
          word.slice(word.size() / 2, word.size()).times(word.slice(0, word.size() / 2));
      assertEquals(turned.equals(word), rebuilt.isProductOf(turned, shift));
    }
  }

  @Test
  void unpackingRestoresTermsInAnyNumberOfKernels() {
    for (int count = 1; count <= 40; count++) {
      Polynomial polynomial = samples.polynomial(20 * count, count, 1, 20);
      Kernel[] kernels = polynomial.kernels();
      Packing packing = Objects.requireNonNull(Packing.of(kernels, polynomial.degrees(kernels)));
      assertArrayEquals(polynomial.monomials, packing.unpack(packing.pack(polynomial)).monomials);
    }
  }

  @Test
  void coefficientsAndContentsRebuildAPolynomial() {
    Kernel x = samples.kernel(0);
    for (int round = 0; round < 300; round++) {
      Polynomial a = samples.small().times(samples.integer(samples.bits()));
      Polynomial[] coefficients = a.coefficientsIn(x);
      Polynomial sum = Polynomial.ZERO;
      for (int power = 0; power < coefficients.length; power++) {
        assertEquals(coefficients[power], a.coefficientOf(x, power));
        sum = sum.plus(coefficients[power].times(Monomial.of(x, power)));
      }
      assertEquals(a, sum);
      BigInteger number = round % 2 == 0 ? BigInteger.ZERO : samples.integer(samples.bits());
      BigInteger content = number;
      for (int i = 0; i < a.size(); i++) {
        content = content.gcd(a.coefficient(i));
      }
      assertEquals(content, a.contentWith(number));
      assertEquals(a, a.over(content).times(content));
      assertEquals(Monomial.ONE, a.over(a.commonMonomial()).commonMonomial());
      assertNotEquals(a, a.plus(a.term(0)));
      // These two have the same hash.
      assertNotEquals(a, a.plus(a.term(0).times(BigInteger.ONE.shiftLeft(64))));
    }
  }

  @Test
  void kernelsAreInternedAndOrderedAsInReduce() {
    KernelTable table = samples.table;
    Kernel x = table.name("x");
    Kernel x10 = table.name("x10");
    Kernel x2 = table.name("x2");
    Kernel ofName = table.call("z", x.value());
    Kernel ofTwo = table.call("z", Quotient.of(2));
    Kernel ofOne = table.call("z", Quotient.ONE);
    assertSame(ofTwo, table.call("z", Quotient.of(BigInteger.TWO)));
    assertNull(ofTwo.value().negate().asKernel());
    Kernel[] shuffled = {x2, ofOne, x, ofName, x10, ofTwo};
    assertArrayEquals(
        new Kernel[] {ofName, ofTwo, ofOne, x, x10, x2}, KernelOrder.DEFAULT.sorted(shuffled));
    assertArrayEquals(
        new Kernel[] {x2, ofName, ofTwo, ofOne, x, x10},
        new KernelOrder(List.of(x2)).sorted(shuffled));
  }

  @Test
  void theLargestLongsAddWithoutWrapping() {
    Polynomial largest = Polynomial.of(Long.MAX_VALUE);
    BigInteger value = BigInteger.valueOf(Long.MAX_VALUE);
    assertEquals(value.add(value), largest.plus(largest).constant());
    assertEquals(
        value.add(BigInteger.ONE), largest.negate().minus(Polynomial.ONE).negate().constant());
  }

  @Test
  void aContentThatFewTermsRevealIsFound() {
    for (int round = 0; round < 400; round++) {
      BigInteger shared = samples.integer(1 + round % 90).abs();
      BigInteger usual = samples.integer(1 + round % 7).abs().multiply(BigInteger.valueOf(6));
      Polynomial a = samples.polynomial(round % 120, 3, 9, samples.bits()).times(usual);
      for (int odd = 0; odd < round % 4; odd++) {
        a = a.plus(Polynomial.term(1 + samples.random.nextInt(6), samples.monomial(3, 9)));
        a = samples.polynomial(9, 3, 9, 70).times(usual).plus(a);
      }
      a = a.times(shared);
      BigInteger multiple = shared.multiply(usual).multiply(BigInteger.valueOf(1 + round % 5));
      BigInteger expected = multiple;
      for (int i = 0; i < a.size(); i++) {
        expected = expected.gcd(a.coefficient(i));
      }
      Content content = new Content(a, multiple);
      assertEquals(expected, content.number);
      assertEquals(a, content.rest.times(expected));
    }
  }

  @Test
  void derivativesFollowTheProductRuleAcrossTheLengthOfALong() {
    Kernel x = samples.kernel(1);
    assertEquals(Polynomial.ONE, samples.variable(1).derivative(x));
    assertEquals(Polynomial.ZERO, samples.variable(2).derivative(x));
    for (int round = 0; round < 500; round++) {
      Polynomial a = samples.small();
      Polynomial b = samples.small();
      assertEquals(
          a.derivative(x).times(b).plus(a.times(b.derivative(x))), a.times(b).derivative(x));
    }
  }

  @Test
  void thePartsAndCofactorsOfASplitRebuildEachTerm() {
    Kernel[] chosen = {samples.kernel(3), samples.kernel(1)};
    for (int round = 0; round < 30; round++) {
      Polynomial whole = samples.polynomial(1 + samples.random.nextInt(300), 5, 2, samples.bits());
      Split split = new Split(whole, chosen, 2);
      for (int term = 0; term < whole.size(); term++) {
        Monomial rest = whole.monomial(term).without(chosen[0]).without(chosen[1]);
        assertEquals(rest, split.rest(term));
        assertEquals(whole.monomial(term), rest.times(split.part(split.partOf(term))));
      }
      TermTable sum = new TermTable();
      Map<Monomial, Polynomial> cofactors = Cofactors.of(whole, chosen);
      cofactors.forEach((part, cofactor) -> sum.add(cofactor, 1, part));
      assertEquals(split.partCount(), cofactors.size());
      assertEquals(whole, sum.build());
    }
  }

  @Test
  void termsAreSortedByDescendingPowers() {
    Polynomial whole = samples.polynomial(200, 3, 6, 3);
    long previous = Long.MAX_VALUE;
    int[] indices = new SortedTerms(whole, KernelOrder.DEFAULT).indices();
    for (int index : indices) {
      long place = 0;
      for (int k = 0; k < 3; k++) {
        place = 10 * place + whole.monomial(index).degree(samples.kernel(k));
      }
      assertTrue(place < previous);
      previous = place;
    }
    assertEquals(whole.size(), indices.length);
  }

  @Test
  void theLeadingTermIsTheFirstInOrder() {
    for (int round = 0; round < 300; round++) {
      Polynomial a = samples.polynomial(1 + round % 40, 1 + round % 5, 3, 3);
      KernelOrder order = new KernelOrder(List.of(samples.kernel(round % 4)));
      assertEquals(new SortedTerms(a, order).indices()[0], order.leadingTerm(a));
    }
  }
}
