package glm.domain.groebner;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The monomials that no leading monomial of a basis divides. They measure its set of zeros. */
public final class Staircase {
  private final List<Kernel> variables;
  private final List<Monomial> leads;
  private final Arithmetic exact;

  public Staircase(List<Polynomial> basis, PolynomialRing ring) {
    this.variables = ring.variables;
    this.leads = basis.stream().filter(p -> !p.isZero()).map(ring::leadingMonomial).toList();
    this.exact = ring.parameters.exact;
  }

  /** Whether the basis has finitely many zeros. */
  public boolean isFinite() {
    return variables.stream().noneMatch(variable -> areFree(List.of(variable)));
  }

  private boolean areFree(List<Kernel> some) {
    return leads.stream()
        .noneMatch(lead -> some.stream().mapToLong(lead::degree).sum() == lead.totalDegree());
  }

  /** The sets of variables that can be chosen freely and cannot be made larger, largest first. */
  public List<List<Kernel>> independentSets() {
    List<List<Kernel>> sets = new ArrayList<>();
    if (areFree(List.of())) {
      addIndependent(new ArrayList<>(), variables.size() - 1, sets);
    }
    sets.sort(Comparator.comparingInt(set -> -set.size()));
    return sets;
  }

  private void addIndependent(List<Kernel> chosen, int next, List<List<Kernel>> sets) {
    Interruption.check();
    if (next < 0) {
      if (sets.stream().noneMatch(set -> set.containsAll(chosen))) {
        sets.add(List.copyOf(chosen));
      }
      return;
    }
    chosen.add(0, variables.get(next));
    if (areFree(chosen)) {
      addIndependent(chosen, next - 1, sets);
    }
    chosen.remove(0);
    addIndependent(chosen, next - 1, sets);
  }

  /** Hilbert's polynomial: how many of the monomials have at most some large degree. */
  public Quotient countUpTo(Quotient degree) {
    return countUpTo(degree, leads);
  }

  /** Leaves out the multiples of the last monomial, of those that the others allow. */
  private Quotient countUpTo(Quotient degree, List<Monomial> monomials) {
    Interruption.check();
    if (monomials.isEmpty()) {
      Quotient binomial = Quotient.ONE;
      for (int k = 1; k <= variables.size(); k++) {
        binomial =
            exact.multiply(
                binomial, exact.divide(exact.add(degree, Quotient.of(k)), Quotient.of(k)));
      }
      return binomial;
    }
    List<Monomial> others = monomials.subList(0, monomials.size() - 1);
    Monomial last = monomials.get(others.size());
    List<Monomial> divided = new ArrayList<>();
    for (Monomial other : others) {
      Monomial quotient = Objects.requireNonNull(other.over(other.gcd(last)));
      if (divided.stream().noneMatch(known -> quotient.over(known) != null)) {
        divided.removeIf(known -> known.over(quotient) != null);
        divided.add(quotient);
      }
    }
    Quotient lowered = exact.subtract(degree, Quotient.of(last.totalDegree()));
    return exact.subtract(countUpTo(degree, others), countUpTo(lowered, divided));
  }
}
