package glm.domain.groebner;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.base.error.Interruption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The method of Faugere, Gianni, Lazard and Mora, for an ideal with finitely many zeros. Monomials
 * are taken in the new order, and each linear relation between their remainders under the old basis
 * is an element of the new one.
 */
final class OrderChange {
  private OrderChange() {}

  /** The reduced basis in another ring, by rising leading term. */
  static List<OrderedTerms> of(List<OrderedTerms> basis, PolynomialRing from, PolynomialRing to) {
    List<OrderedTerms> changed = new ArrayList<>();
    Map<int[], OrderedTerms> echelon = new TreeMap<>(Arrays::compare);
    // Each waiting monomial has an equivalent, which is tagged with the monomial itself.
    TreeMap<int[], OrderedTerms> waiting = new TreeMap<>(Arrays::compare);
    waiting.put(
        to.key(Monomial.ONE),
        from.terms(new PolynomialRing.Traced(Polynomial.ONE, Polynomial.ONE)));
    while (!waiting.isEmpty()) {
      Map.Entry<int[], OrderedTerms> next = waiting.pollFirstEntry();
      if (changed.stream().anyMatch(element -> to.divides(element.lead(), next.getKey()))) {
        continue;
      }
      OrderedTerms remainder = from.reduced(next.getValue(), basis, 0);
      OrderedTerms row = remainder;
      while (!row.isZero() && echelon.containsKey(row.lead())) {
        Interruption.check();
        row = from.primitive(row.without(0, echelon.get(row.lead())));
      }
      if (row.isZero()) {
        OrderedTerms relation = to.terms(from.traced(row).origin());
        to.parameters.assume(relation.coefficients()[0]);
        changed.add(relation);
        continue;
      }
      echelon.put(row.lead(), row);
      for (Kernel variable : to.variables) {
        Monomial step = Monomial.of(variable, 1);
        waiting.putIfAbsent(
            OrderedTerms.sum(next.getKey(), to.key(step), 1), remainder.times(from.key(step)));
      }
    }
    return changed;
  }
}
