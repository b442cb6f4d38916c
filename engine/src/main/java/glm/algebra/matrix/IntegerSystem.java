package glm.algebra.matrix;

import glm.algebra.number.IntegerEchelon;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.TermTable;
import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A regular matrix of integers. Each monomial of a right side is solved for by p-adic lifting. */
public final class IntegerSystem {
  private final IntegerEchelon echelon;
  private final int size;

  private IntegerSystem(IntegerEchelon echelon, int size) {
    this.echelon = echelon;
    this.size = size;
  }

  /** Null if the square matrix is singular. */
  public static @Nullable IntegerSystem of(BigInteger[][] a) {
    IntegerEchelon echelon = IntegerEchelon.of(a, a.length);
    return echelon.pivotColumns().length < a.length ? null : new IntegerSystem(echelon, a.length);
  }

  Cleared[] solve(Polynomial[][] sides) {
    long systems = 0;
    for (Polynomial[] side : sides) {
      systems += byMonomial(side).size();
    }
    if (systems > size) {
      return byInverse(sides);
    }
    Cleared[] solutions = new Cleared[sides.length];
    for (int k = 0; k < sides.length; k++) {
      solutions[k] = solve(sides[k]);
    }
    return solutions;
  }

  public Cleared solve(Polynomial[] side) {
    TermTable[] sums = new TermTable[side.length];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = new TermTable(1);
    }
    BigInteger bottom = BigInteger.ONE;
    for (Map.Entry<Monomial, BigInteger[]> part : byMonomial(side).entrySet()) {
      IntegerEchelon.Combination found = echelon.solve(part.getValue());
      BigInteger growth = found.denominator().divide(bottom);
      bottom = found.denominator();
      for (int i = 0; i < sums.length; i++) {
        sums[i].scale(growth);
        sums[i].addTerm(found.numerators()[i], part.getKey());
      }
    }
    Polynomial[] tops = new Polynomial[sums.length];
    for (int i = 0; i < tops.length; i++) {
      tops[i] = sums[i].build();
    }
    return new Cleared(tops, Polynomial.of(bottom));
  }

  private Cleared[] byInverse(Polynomial[][] sides) {
    IntegerEchelon.Combination[] columns = new IntegerEchelon.Combination[size];
    for (int j = 0; j < size; j++) {
      BigInteger[] unit = zeros(size);
      unit[j] = BigInteger.ONE;
      columns[j] = echelon.solve(unit);
    }
    BigInteger bottom = columns[size - 1].denominator();
    Polynomial[][] inverse = new Polynomial[size][size];
    for (int j = 0; j < size; j++) {
      Interruption.check();
      BigInteger growth = bottom.divide(columns[j].denominator());
      for (int i = 0; i < size; i++) {
        inverse[i][j] = Polynomial.of(columns[j].numerators()[i].multiply(growth));
      }
    }
    return SquareSystem.times(inverse, Polynomial.of(bottom), sides);
  }

  private static Map<Monomial, BigInteger[]> byMonomial(Polynomial[] side) {
    Map<Monomial, BigInteger[]> parts = new LinkedHashMap<>();
    for (int i = 0; i < side.length; i++) {
      for (int term = 0; term < side[i].size(); term++) {
        BigInteger[] part = parts.get(side[i].monomial(term));
        if (part == null) {
          part = zeros(side.length);
          parts.put(side[i].monomial(term), part);
        }
        part[i] = side[i].coefficient(term);
      }
    }
    return parts;
  }

  private static BigInteger[] zeros(int size) {
    BigInteger[] zeros = new BigInteger[size];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }
}
