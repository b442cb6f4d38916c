package glm.domain.groebner;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Polynomial;
import glm.base.error.Interruption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Splits a system of equations wherever one of them, or an element of its basis, factorises. */
public final class IdealSplitting {
  private final PolynomialRing ring;
  private final Consumer<Ideal> parts;
  private final Set<List<Polynomial>> visited = new HashSet<>();

  /**
   * @param parts is given each ideal once that has zeros and splits no further; it may split others
   */
  public IdealSplitting(PolynomialRing ring, Consumer<Ideal> parts) {
    this.ring = ring;
    this.parts = parts;
  }

  public void split(List<Polynomial> generators) {
    Interruption.check();
    if (!splitsFirst(generators)) {
      Ideal ideal = Ideal.of(generators, ring);
      if (!ideal.isEverything() && visited.add(ideal.basis()) && !splitsFirst(ideal.basis())) {
        parts.accept(ideal);
      }
    }
  }

  /** Splits the system of some equations and one more. */
  public void split(List<Polynomial> generators, Polynomial another) {
    List<Polynomial> all = new ArrayList<>(generators);
    all.add(0, another);
    split(all);
  }

  /** Goes through the factors of the first polynomial that has several, if there is one. */
  private boolean splitsFirst(List<Polynomial> polynomials) {
    for (Polynomial polynomial : polynomials) {
      List<Factorisation.Factor> factors =
          Factorisation.of(polynomial, ring.parameters.exact.order()).factors().stream()
              .filter(factor -> ring.variables.stream().anyMatch(factor.base()::contains))
              .toList();
      if (factors.stream().mapToInt(Factorisation.Factor::multiplicity).sum() > 1) {
        List<Polynomial> others = new ArrayList<>(polynomials);
        others.remove(polynomial);
        factors.forEach(factor -> split(others, factor.base()));
        return true;
      }
    }
    return false;
  }
}
