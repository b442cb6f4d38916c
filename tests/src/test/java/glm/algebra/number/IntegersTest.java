package glm.algebra.number;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import glm.algebra.term.Samples;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Integers in one array of limbs agree with BigInteger. */
class IntegersTest {
  private final Samples samples = new Samples(5);

  private BigInteger[] values(int count) {
    int bits = samples.random.nextInt(20) == 0 ? 7000 : 0;
    BigInteger[] values = new BigInteger[count];
    Arrays.setAll(values, i -> samples.integer(i == 0 ? 64 + bits : samples.bits()));
    return values;
  }

  private static Integers list(BigInteger[] values) {
    return new Integers(new long[0], values.clone());
  }

  @Test
  void scalesSelectsAndDivides() {
    for (int round = 0; round < 400; round++) {
      BigInteger[] values = values(1 + samples.random.nextInt(30));
      BigInteger factor =
          round % 9 == 0 ? BigInteger.ONE.negate() : samples.integer(samples.bits());
      Integers scaled = list(values).times(factor);

      assertArrayEquals(Arrays.stream(values).map(factor::multiply).toArray(), scaled.bigs());
      assertArrayEquals(values, scaled.over(factor).bigs());
      int last = values.length - 1;
      BigInteger[] both = scaled.followedBy(list(values)).bigs();
      assertArrayEquals(scaled.bigs(), Arrays.copyOf(both, values.length));
      assertArrayEquals(values, Arrays.copyOfRange(both, values.length, both.length));
      BigInteger member = values[last].multiply(factor);
      assertEquals(member, scaled.select(new int[] {0, last}, 2).at(1));
      assertEquals(member.longValue(), scaled.longValue(last));
      assertEquals(member.signum(), scaled.signum(last));
      assertEquals(Modulus.FIRST.reduce(member), scaled.residues(Modulus.FIRST)[last]);
      assertEquals(Arrays.stream(scaled.bigs()).allMatch(Longs::fits), scaled.fitLongs());
    }
  }

  /** Limbs of all ones or all zeros carry and borrow the furthest. */
  private BigInteger extreme() {
    BigInteger value = BigInteger.ZERO;
    long[] limbs = {0, 1, 0x7fffffffL, 0x80000000L, 0xffffffffL, 0xffffffffL};
    for (int k = samples.random.nextInt(7); k >= 0 || value.signum() == 0; k--) {
      value = value.shiftLeft(32).add(BigInteger.valueOf(limbs[samples.random.nextInt(6)]));
    }
    return samples.random.nextBoolean() ? value : value.negate();
  }

  @Test
  void carriesThroughExtremeLimbs() {
    for (int round = 0; round < 3000; round++) {
      BigInteger[] values = new BigInteger[6];
      Arrays.setAll(values, i -> extreme());
      BigInteger factor = extreme();
      Integers scaled = list(values).times(factor);
      assertArrayEquals(Arrays.stream(values).map(factor::multiply).toArray(), scaled.bigs());
      assertArrayEquals(values, scaled.over(factor).bigs());
      assertEquals(
          Arrays.stream(values).reduce(factor.abs(), BigInteger::gcd),
          new CommonDivisor(list(values), factor.abs()).number);

      Totals totals = new Totals(1);
      totals.useFactor(factor);
      for (int member = 0; member < values.length; member++) {
        totals.addMultiple(0, scaled, member);
      }
      Integers found = totals.nonzero(1, new int[1]);
      assertEquals(
          Arrays.stream(values).reduce(BigInteger.ZERO, BigInteger::add).multiply(factor.pow(2)),
          found.size() == 0 ? BigInteger.ZERO : found.at(0));
    }
  }

  @Test
  void findsTheCommonDivisorEvenIfOneMemberSpoilsTheGuess() {
    for (int round = 0; round < 400; round++) {
      BigInteger shared =
          samples.integer(samples.bits()).abs().shiftLeft(samples.random.nextInt(70));
      BigInteger mostly = samples.integer(samples.bits()).abs();
      BigInteger[] values = values(1 + samples.random.nextInt(40));
      int odd = samples.random.nextInt(values.length);
      Arrays.setAll(values, i -> values[i].multiply(i == odd ? shared : shared.multiply(mostly)));
      BigInteger multiple =
          round % 3 == 0 ? BigInteger.ZERO : round % 3 == 1 ? mostly : mostly.multiply(shared);
      BigInteger expected = Arrays.stream(values).reduce(multiple, BigInteger::gcd);

      CommonDivisor found = new CommonDivisor(list(values), multiple);

      assertEquals(expected, found.number);
      assertArrayEquals(
          Arrays.stream(values).map(value -> value.divide(expected)).toArray(),
          found.quotients.bigs());
    }
  }

  @Test
  void totalsAnyMixtureOfProducts() {
    for (int round = 0; round < 400; round++) {
      Totals totals = new Totals(2);
      totals.grow(5);
      BigInteger[] expected = new BigInteger[5];
      Arrays.fill(expected, BigInteger.ZERO);
      for (int step = samples.random.nextInt(30); step >= 0; step--) {
        int index = samples.random.nextInt(expected.length);
        expected[index] = expected[index].add(addSomething(totals, index));
      }
      totals.add(3, expected[3].negate());
      expected[3] = BigInteger.ZERO;
      totals.add(4, BigInteger.TEN.pow(30));
      expected[4] = expected[4].add(BigInteger.TEN.pow(30));

      int[] kept = new int[expected.length];
      Integers found = totals.nonzero(expected.length, kept);

      List<BigInteger> all = new ArrayList<>(Collections.nCopies(expected.length, BigInteger.ZERO));
      for (int i = 0; i < found.size(); i++) {
        all.set(kept[i], found.at(i));
      }
      assertEquals(List.of(expected), all);
      assertEquals(all.stream().filter(total -> total.signum() != 0).count(), found.size());
    }
  }

  private BigInteger addSomething(Totals totals, int index) {
    long a = samples.integer(1 + samples.random.nextInt(62)).longValue();
    long b = samples.integer(1 + samples.random.nextInt(62)).longValue();
    BigInteger[] values = values(1 + samples.random.nextInt(12));
    int member = samples.random.nextInt(values.length);
    switch (samples.random.nextInt(5)) {
      case 0:
        totals.add(index, a, b);
        return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
      case 1:
        totals.useFactor(a);
        totals.addMultiple(index, list(values), member);
        return values[member].multiply(BigInteger.valueOf(a));
      case 2:
        totals.useFactor(values[member]);
        totals.addMultiple(index, new Integers(new long[] {a, b}), 1);
        return values[member].multiply(BigInteger.valueOf(b));
      case 3:
        totals.useFactor(list(values), member, 7);
        totals.addMultiple(index, list(values), 0);
        return values[member].multiply(values[0]).multiply(BigInteger.valueOf(7));
      default:
        totals.add(index, values[member]);
        return values[member];
    }
  }
}
