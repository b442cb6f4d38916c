package glm.domain.groebner;

import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.base.error.GlmError;
import glm.domain.groebner.PolynomialRing.Traced;
import java.util.ArrayList;
import java.util.List;

/** An ideal of a {@link PolynomialRing}, held as its reduced Groebner basis. */
public final class Ideal {
  /** No script can write this name without escapes. */
  private static final String ELIMINATED = "eliminated variable";

  private final PolynomialRing ring;
  private final List<OrderedTerms> elements;
  private final List<Polynomial> basis;

  private Ideal(PolynomialRing ring, List<OrderedTerms> elements) {
    this.ring = ring;
    this.elements = elements;
    this.basis = elements.stream().map(element -> ring.traced(element).value()).toList();
  }

  /** With finitely many zeros, an order that eliminates is reached far sooner from a graded one. */
  public static Ideal of(List<Polynomial> generators, PolynomialRing ring) {
    int count = ring.variables.size();
    if (count > 2
        && generators.size() >= count
        && !ring.graded
        && !isNearlyBasis(generators, ring)) {
      Ideal graded =
          directly(generators, ring.with(ring.variables, MonomialOrder.revgradlex(0, count)));
      if (graded.staircase().isFinite()) {
        return new Ideal(ring, OrderChange.of(graded.elements, graded.ring, ring));
      }
    }
    return directly(generators, ring);
  }

  /** Leading monomials that already leave finitely many others show that little work remains. */
  private static boolean isNearlyBasis(List<Polynomial> generators, PolynomialRing ring) {
    return new Staircase(generators, ring).isFinite();
  }

  private static Ideal directly(List<Polynomial> generators, PolynomialRing ring) {
    return new Ideal(ring, Buchberger.basis(ring, generators.stream().map(ring::terms).toList()));
  }

  /** The reduced basis, with each element in terms of the generators' origins. */
  public static List<Traced> traced(List<Traced> generators, PolynomialRing ring) {
    return Buchberger.basis(ring, generators.stream().map(ring::terms).toList()).stream()
        .map(ring::traced)
        .toList();
  }

  /** For homogeneous generators under a graded order, a basis that serves up to some grade. */
  public static List<Polynomial> basisUpTo(
      int grade, List<Polynomial> generators, PolynomialRing ring) {
    if (!ring.graded) {
      throw new GlmError("a basis up to a degree needs a graded order, such as gradlex");
    }
    return new Ideal(
            ring, Buchberger.upTo(grade, ring, generators.stream().map(ring::terms).toList()))
        .basis;
  }

  /** By rising leading term. Each element is primitive. */
  public List<Polynomial> basis() {
    return basis;
  }

  /** Whether the generators contradict each other. */
  public boolean isEverything() {
    return elements.size() == 1 && ring.degree(elements.get(0).lead()) == 0;
  }

  public Staircase staircase() {
    return new Staircase(basis, ring);
  }

  public boolean containsAll(List<Polynomial> polynomials) {
    return polynomials.stream().allMatch(p -> ring.reduced(ring.terms(p), elements, 0).isZero());
  }

  /** What is left when the parts on which a polynomial vanishes go. */
  public Ideal saturation(Polynomial nonZero) {
    List<Polynomial> generators = new ArrayList<>(basis);
    generators.add(nonZero.times(extra().value().numerator()).minus(Polynomial.ONE));
    return directly(withoutExtra(generators), ring);
  }

  /** The polynomials whose product with a given one is in the ideal. */
  public Ideal quotient(Polynomial divisor) {
    if (containsAll(List.of(divisor))) {
      return directly(List.of(Polynomial.ONE), ring);
    }
    Polynomial t = extra().value().numerator();
    List<Polynomial> generators = new ArrayList<>(List.of(divisor.times(Polynomial.ONE.minus(t))));
    basis.forEach(element -> generators.add(element.times(t)));
    // Dividing leaves no remainder, so the tag of the divisor gathers the quotient.
    List<Traced> tagged = List.of(new Traced(divisor, Polynomial.ONE));
    return directly(
        withoutExtra(generators).stream()
            .map(multiple -> ring.remainder(new Traced(multiple, Polynomial.ZERO), tagged).origin())
            .toList(),
        ring);
  }

  private Kernel extra() {
    return ring.parameters.algebra.kernels().name(ELIMINATED);
  }

  /** A basis of the members of a larger ring's ideal that are free of its extra variable. */
  private List<Polynomial> withoutExtra(List<Polynomial> generators) {
    List<Kernel> more = new ArrayList<>(ring.variables);
    more.add(0, extra());
    return directly(generators, ring.with(more, ring.order.afterOneMore())).basis.stream()
        .filter(element -> !element.contains(extra()))
        .toList();
  }
}
