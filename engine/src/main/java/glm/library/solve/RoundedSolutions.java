package glm.library.solve;

import ch.obermuhlner.math.big.BigComplex;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.library.polynomials.NumericRoots;
import glm.library.polynomials.Operands;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns exact solutions into numbers, for {@code on rounded}. */
final class RoundedSolutions {
  private final SolveContext work;
  private final NumericRoots finder;

  private RoundedSolutions(Solution solution, SolveContext work) {
    int longest = 0;
    for (Quotient value : solution.values().values()) {
      longest = Math.max(longest, Numeric.longestNumber(value));
    }
    this.work = work;
    this.finder = new NumericRoots(work.algebra, 2 * longest);
  }

  static List<Solution> of(List<Solution> solutions, SolveContext work) {
    List<Solution> rounded = new ArrayList<>();
    for (Solution solution : solutions) {
      List<Map.Entry<Kernel, Quotient>> entries = new ArrayList<>(solution.values().entrySet());
      new RoundedSolutions(solution, work)
          .extend(new Solution(Map.of(), solution.multiplicity()), Map.of(), entries, rounded);
    }
    return rounded;
  }

  /**
   * Rounds the entries that are still to do.
   *
   * @param point the numbers chosen so far for each {@code root_of}, with all their digits
   */
  private void extend(
      Solution start,
      Map<Kernel, BigComplex> point,
      List<Map.Entry<Kernel, Quotient>> entries,
      List<Solution> results) {
    Map<Kernel, Quotient> done = new LinkedHashMap<>(start.values());
    for (int at = 0; at < entries.size(); at++) {
      Kernel unknown = entries.get(at).getKey();
      Quotient value = entries.get(at).getValue();
      List<BigComplex> roots = roots(value, point);
      if (roots != null) {
        for (BigComplex root : roots) {
          Map<Kernel, BigComplex> further = new HashMap<>(point);
          further.put(unknown, root);
          Solution longer =
              new Solution(done, start.multiplicity())
                  .with(unknown, work.algebra.simplify(finder.rounded(root)));
          extend(longer, further, entries.subList(at + 1, entries.size()), results);
        }
        return;
      }
      done.put(unknown, RootOf.asCall(value) == null ? rounded(value, point) : value);
    }
    results.add(new Solution(done, start.multiplicity()));
  }

  private Quotient rounded(Quotient value, Map<Kernel, BigComplex> point) {
    try {
      return work.algebra.simplify(
          value.isNumber()
              ? value
              : finder.rounded(new Numeric(finder.trustedDigits(), point).of(value)));
    } catch (Numeric.NoValue symbolic) {
      Map<Kernel, Value> numbers = new HashMap<>();
      for (Map.Entry<Kernel, BigComplex> entry : point.entrySet()) {
        numbers.put(entry.getKey(), finder.rounded(entry.getValue()));
      }
      return work.algebra.simplify(work.substitute(value, numbers));
    }
  }

  /** The numbers that a {@code root_of} stands for, or null if this is not one with numbers. */
  private @Nullable List<BigComplex> roots(Quotient value, Map<Kernel, BigComplex> point) {
    Kernel call = RootOf.asCall(value);
    if (call == null) {
      return null;
    }
    Kernel name = Objects.requireNonNull(RootOf.boundName(call));
    Numeric numeric = new Numeric(finder.trustedDigits(), point);
    List<BigComplex> coefficients = new ArrayList<>();
    try {
      for (Polynomial coefficient : Operands.coefficients(call.argument(0).numerator(), name)) {
        coefficients.add(numeric.of(coefficient));
      }
    } catch (Numeric.NoValue symbolic) {
      return null;
    }
    return NumericRoots.isZero(coefficients.get(coefficients.size() - 1))
        ? null
        : finder.of(coefficients);
  }
}
