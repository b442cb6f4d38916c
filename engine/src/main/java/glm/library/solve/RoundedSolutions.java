package glm.library.solve;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.ball.Ball;
import glm.domain.ball.NoValue;
import glm.domain.numeric.Decimals;
import glm.domain.numeric.Evaluator;
import glm.domain.numeric.NumericRoots;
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
  private final int digits;

  private RoundedSolutions(Solution solution, SolveContext work) {
    int longest = 0;
    for (Quotient value : solution.values().values()) {
      longest = Math.max(longest, Evaluator.longestNumber(value));
    }
    this.work = work;
    this.digits = Decimals.workingDigits(work.algebra) + longest;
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
      Map<Kernel, Ball> point,
      List<Map.Entry<Kernel, Quotient>> entries,
      List<Solution> results) {
    Map<Kernel, Quotient> done = new LinkedHashMap<>(start.values());
    for (int at = 0; at < entries.size(); at++) {
      Kernel unknown = entries.get(at).getKey();
      Quotient value = entries.get(at).getValue();
      List<Ball> roots = roots(value, point);
      if (roots != null) {
        for (Ball root : roots) {
          Map<Kernel, Ball> further = new HashMap<>(point);
          further.put(unknown, root);
          Solution longer =
              new Solution(done, start.multiplicity())
                  .with(unknown, work.algebra.simplify(Decimals.of(root, work.algebra)));
          extend(longer, further, entries.subList(at + 1, entries.size()), results);
        }
        return;
      }
      done.put(unknown, RootOf.asCall(value) == null ? rounded(value, point) : value);
    }
    results.add(new Solution(done, start.multiplicity()));
  }

  private Quotient rounded(Quotient value, Map<Kernel, Ball> point) {
    try {
      return work.algebra.simplify(
          value.isNumber()
              ? value
              : Decimals.of(at(point).enclose(value, 2 * Ball.bitsFor(digits)), work.algebra));
    } catch (NoValue symbolic) {
      Map<Kernel, Value> numbers = new HashMap<>();
      for (Map.Entry<Kernel, Ball> entry : point.entrySet()) {
        numbers.put(entry.getKey(), Decimals.of(entry.getValue(), work.algebra));
      }
      return work.algebra.simplify(work.substitute(value, numbers));
    }
  }

  /** The numbers that a {@code root_of} stands for, or null if this is not one with numbers. */
  private @Nullable List<Ball> roots(Quotient value, Map<Kernel, Ball> point) {
    Kernel call = RootOf.asCall(value);
    if (call == null) {
      return null;
    }
    Kernel name = Objects.requireNonNull(RootOf.boundName(call));
    try {
      return NumericRoots.of(call.argument(0).numerator(), name, at(point), digits);
    } catch (NoValue symbolic) {
      return null;
    }
  }

  private static Evaluator at(Map<Kernel, Ball> point) {
    Evaluator evaluator = Evaluator.CONSTANTS.guessingZeros();
    for (Map.Entry<Kernel, Ball> entry : point.entrySet()) {
      evaluator = evaluator.with(entry.getKey(), entry.getValue());
    }
    return evaluator;
  }
}
