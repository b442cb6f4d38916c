package glm.library.solve;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.library.polynomials.TermOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reduce's order of solutions: by falling multiplicity, and then by each unknown's value. */
final class SolutionOrder implements Comparator<Solution> {
  private final Unknowns unknowns;
  private final SolveContext work;
  private final TermOrder terms;
  private final Kernel i;
  private final Quotient free;

  SolutionOrder(Unknowns unknowns, SolveContext work) {
    this.unknowns = unknowns;
    this.work = work;
    this.terms = new TermOrder(work.exact.order());
    this.i = work.algebra.kernels().name("i");
    this.free = work.algebra.kernels().call("arbcomplex", Quotient.ZERO).value();
  }

  /** In order, and without repeats. */
  List<Solution> sorted(List<Solution> solutions) {
    List<Solution> sorted = new ArrayList<>();
    Set<Map<Kernel, Quotient>> seen = new HashSet<>();
    for (Solution solution : solutions) {
      // Roots of one polynomial that differ only beyond the precision are still distinct.
      if (seen.add(solution.values()) || work.rounds && unknowns.size() == 1) {
        sorted.add(solution);
      }
    }
    sorted.sort(this);
    return sorted;
  }

  @Override
  public int compare(Solution a, Solution b) {
    if (a.multiplicity() != b.multiplicity()) {
      return b.multiplicity() - a.multiplicity();
    }
    for (Kernel unknown : unknowns.list()) {
      int result =
          compareValues(
              a.values().getOrDefault(unknown, free), b.values().getOrDefault(unknown, free));
      if (result != 0) {
        return result;
      }
    }
    return 0;
  }

  private int compareValues(Quotient a, Quotient b) {
    if (isNumber(a) != isNumber(b)) {
      return isNumber(a) ? 1 : -1;
    }
    if (isNumber(a) && a.contains(i) != b.contains(i)) {
      return a.contains(i) ? -1 : 1;
    }
    if (isNumber(a)) {
      int result = part(b, 0).compareTo(part(a, 0));
      return result != 0 ? result : part(b, 1).compareTo(part(a, 1));
    }
    int result = terms.compare(a.numerator(), b.numerator());
    return result != 0 ? result : terms.compare(a.denominator(), b.denominator());
  }

  /** Integers and rounded numbers come last: the complex, then the real, the greatest first. */
  private boolean isNumber(Quotient a) {
    return a.isInteger()
        || work.rounds
            && a.denominator().isConstant()
            && a.kernels().length == (a.contains(i) ? 1 : 0);
  }

  private Rational part(Quotient number, int power) {
    return Rational.of(
        number.numerator().coefficientOf(i, power).constant(), number.denominator().constant());
  }
}
