package glm.algebra.factor;

import glm.algebra.number.Longs;
import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The factors of a square-free polynomial modulo an odd prime, by Cantor and Zassenhaus. */
final class ModularFactors {
  private static final long[] X = {0, 1};

  /** The product of all the factors of one degree. */
  private record Group(long[] product, int degree) {}

  final SmallField field;
  private final long[] whole;

  /** Row {@code i} is {@code x^(i*p)}, so that raising to the power p is a linear map. */
  private final long[][] frobenius;

  private final List<Group> groups = new ArrayList<>();
  private long seed;

  private ModularFactors(SmallField field, long[] monic) {
    this.field = field;
    whole = monic;
    frobenius = new long[whole.length - 1][];
    frobenius[0] = SmallField.ONE;
    long[] step = field.power(X, field.prime, whole);
    for (int i = 1; i < frobenius.length; i++) {
      frobenius[i] = field.remainder(field.times(step, frobenius[i - 1]), whole);
    }
    groupByDegree();
  }

  /** Null if the polynomial loses degree, or has a repeated factor, modulo this prime. */
  static @Nullable ModularFactors of(BigInteger[] polynomial, long prime) {
    SmallField field = new SmallField(prime);
    long[] image = field.of(polynomial);
    return image.length == polynomial.length
            && field.gcd(image, field.derivative(image)).length == 1
        ? new ModularFactors(field, field.monic(image))
        : null;
  }

  private long[] raised(long[] a) {
    Interruption.check();
    long[] power = new long[frobenius.length];
    for (int i = 0; i < a.length; i++) {
      SmallField.addMultiple(power, 0, a[i], frobenius[i]);
    }
    return field.reduced(power, power.length);
  }

  private void groupByDegree() {
    long[] rest = whole;
    long[] power = X;
    for (int degree = 1; 2 * degree < rest.length; degree++) {
      power = raised(power);
      long[] common = field.gcd(rest, field.plus(power, -1, X));
      if (common.length > 1) {
        groups.add(new Group(common, degree));
        rest = field.quotient(rest, common);
      }
    }
    if (rest.length > 1) {
      groups.add(new Group(rest, rest.length - 1));
    }
  }

  int count() {
    int count = 0;
    for (Group group : groups) {
      count += (group.product().length - 1) / group.degree();
    }
    return count;
  }

  /** Has a bit for each degree that a product of some factors has. */
  BigInteger degrees() {
    BigInteger degrees = BigInteger.ONE;
    for (Group group : groups) {
      for (int left = group.product().length - 1; left > 0; left -= group.degree()) {
        degrees = degrees.or(degrees.shiftLeft(group.degree()));
      }
    }
    return degrees;
  }

  /** The monic irreducible factors. */
  List<long[]> all() {
    List<long[]> factors = new ArrayList<>();
    for (Group group : groups) {
      List<long[]> pieces = List.of(group.product());
      while (pieces.size() * group.degree() < group.product().length - 1) {
        pieces = split(pieces, group.degree());
      }
      factors.addAll(pieces);
    }
    return factors;
  }

  /** A trace is a number modulo each factor, and for about half of them a square. */
  private List<long[]> split(List<long[]> pieces, int degree) {
    long[] trace = arbitraryTrace(degree);
    List<long[]> finer = new ArrayList<>();
    for (long[] piece : pieces) {
      long[] common = piece;
      if (piece.length - 1 > degree) {
        long[] sign = field.power(field.remainder(trace, piece), field.prime / 2, piece);
        common = field.gcd(piece, field.plus(sign, -1, SmallField.ONE));
      }
      for (long[] part : List.of(common, field.quotient(piece, common))) {
        if (part.length > 1) {
          finer.add(part);
        }
      }
    }
    return finer;
  }

  private long[] arbitraryTrace(int degree) {
    long[] start = new long[frobenius.length];
    for (int i = 0; i < start.length; i++) {
      start[i] = Longs.mix(++seed);
    }
    start = field.reduced(start, start.length);
    long[] trace = start;
    for (int k = 1; k < degree; k++) {
      trace = field.plus(raised(trace), 1, start);
    }
    return trace;
  }
}
