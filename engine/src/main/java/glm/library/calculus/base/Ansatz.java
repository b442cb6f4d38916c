package glm.library.calculus.base;

import glm.algebra.matrix.Echelon;
import glm.algebra.matrix.Matrix;
import glm.algebra.polynomial.ExactDivision;
import glm.algebra.polynomial.Gcd;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.domain.univariate.QuotientPolynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The method of undetermined coefficients. */
public final class Ansatz {
  private Ansatz() {}

  /**
   * Constants that combine some rational functions into a target, or null if there are none. Where
   * there is a choice, the earlier functions are used.
   */
  public static Quotient @Nullable [] combination(
      ExactField space, List<Quotient> functions, Quotient target, Kernel variable) {
    return combination(space, functions, target, kernel -> kernel == variable);
  }

  /** As above, for rational functions of several kernels, which are taken to be independent. */
  public static Quotient @Nullable [] combination(
      ExactField space, List<Quotient> functions, Quotient target, Predicate<Kernel> varies) {
    List<Quotient> all = new ArrayList<>(functions);
    all.add(target);
    Polynomial common = Polynomial.ONE;
    for (Quotient function : all) {
      common = common.times(Gcd.split(common, function.denominator()).second());
    }
    Map<Monomial, Quotient[]> rows = new LinkedHashMap<>();
    for (int column = 0; column < all.size(); column++) {
      Quotient function = all.get(column);
      Polynomial scale =
          Objects.requireNonNull(ExactDivision.quotient(common, function.denominator()));
      Quotient cleared = space.multiply(Quotient.of(function.numerator()), Quotient.of(scale));
      for (Map.Entry<Monomial, Polynomial> term :
          Kernels.group(cleared.numerator(), varies).entrySet()) {
        rows.computeIfAbsent(term.getKey(), key -> QuotientPolynomial.zeros(all.size()))[column] =
            space.arithmetic().quotient(term.getValue(), cleared.denominator());
      }
    }
    // The highest powers first: such systems are then nearly triangular.
    List<Monomial> keys = new ArrayList<>(rows.keySet());
    keys.sort(Comparator.comparingInt(Ansatz::degree).reversed());
    return solve(space, keys.stream().map(rows::get).toArray(Quotient[][]::new), functions.size());
  }

  private static int degree(Monomial monomial) {
    return IntStream.range(0, monomial.size()).map(monomial::exponent).sum();
  }

  /** One solution of a linear system with its right sides in the last column, or null. */
  public static Quotient @Nullable [] solve(ExactField space, Quotient[][] rows, int unknowns) {
    Quotient[] solution = QuotientPolynomial.zeros(unknowns);
    if (rows.length == 0) {
      return solution;
    }
    Quotient[] entries = Arrays.stream(rows).flatMap(Arrays::stream).toArray(Quotient[]::new);
    Echelon echelon = space.matrices().echelon(new Matrix(rows.length, unknowns + 1, entries));
    for (int row = 0; row < echelon.rank(); row++) {
      if (echelon.pivotColumn(row) == unknowns) {
        return null;
      }
      solution[echelon.pivotColumn(row)] = echelon.entry(row, unknowns);
    }
    return solution;
  }
}
