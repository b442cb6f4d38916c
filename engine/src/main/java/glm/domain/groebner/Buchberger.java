package glm.domain.groebner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Buchberger's algorithm, with the criteria of Gebauer and Moeller. */
final class Buchberger {
  /**
   * @param sugar the degree that their combination would have if the generators were homogeneous;
   *     under a graded order, taking the lowest first keeps the coefficients short
   */
  private record Pair(OrderedTerms first, OrderedTerms second, int[] lcm, int sugar) {}

  private final PolynomialRing ring;
  private final List<OrderedTerms> basis = new ArrayList<>();

  /** With those that have left the basis, which still make good divisors. */
  private final List<OrderedTerms> all = new ArrayList<>();

  private final List<Pair> pairs = new ArrayList<>();

  /** By how much each element's sugar exceeds its degree. */
  private final Map<OrderedTerms, Integer> excess = new IdentityHashMap<>();

  private Buchberger(PolynomialRing ring) {
    this.ring = ring;
  }

  /** The reduced basis, by rising leading term. */
  static List<OrderedTerms> basis(PolynomialRing ring, List<OrderedTerms> generators) {
    return upTo(Integer.MAX_VALUE, ring, generators);
  }

  /** Without the pairs whose first weight is above a bound. */
  static List<OrderedTerms> upTo(int grade, PolynomialRing ring, List<OrderedTerms> generators) {
    return new Buchberger(ring).completed(generators, grade);
  }

  private List<OrderedTerms> completed(List<OrderedTerms> generators, int grade) {
    for (OrderedTerms generator : generators) {
      include(generator, generator.isZero() ? 0 : ring.degree(generator.lead()));
    }
    Comparator<Pair> lowest = Comparator.comparing(Pair::lcm, Arrays::compare);
    if (ring.graded) {
      lowest = Comparator.comparingInt(Pair::sugar).thenComparing(lowest);
    }
    while (!pairs.isEmpty() && ring.degree(basis.get(0).lead()) > 0) {
      Pair pair = pairs.remove(pairs.indexOf(Collections.min(pairs, lowest)));
      if (pair.lcm[1] <= grade) {
        include(ring.cross(pair.first, pair.second), pair.sugar);
      }
    }
    basis.sort(Comparator.comparing(OrderedTerms::lead, Arrays::compare));
    for (int k = 0; k < basis.size(); k++) {
      basis.set(k, ring.reduced(basis.get(k), basis.subList(0, k), 1));
    }
    return basis;
  }

  private void include(OrderedTerms candidate, int sugar) {
    OrderedTerms element = ring.reduced(candidate, ring.graded ? all : basis, 0);
    if (element.isZero()) {
      return;
    }
    int[] lead = element.lead();
    excess.put(element, Math.max(0, sugar - ring.degree(lead)));
    ring.parameters.assume(element.coefficients()[0]);
    pairs.removeIf(
        pair ->
            ring.divides(lead, pair.lcm)
                && !Arrays.equals(ring.lcm(lead, pair.first.lead()), pair.lcm)
                && !Arrays.equals(ring.lcm(lead, pair.second.lead()), pair.lcm));
    pairs.addAll(neededPairs(element));
    basis.removeIf(other -> ring.divides(lead, other.lead()));
    basis.add(element);
    all.add(element);
  }

  private List<Pair> neededPairs(OrderedTerms element) {
    List<Pair> fresh = new ArrayList<>();
    for (OrderedTerms other : basis) {
      int[] lcm = ring.lcm(element.lead(), other.lead());
      int most = Math.max(excess.getOrDefault(element, 0), excess.getOrDefault(other, 0));
      fresh.add(new Pair(element, other, lcm, ring.degree(lcm) + most));
    }
    for (int k = fresh.size() - 1; k >= 0; k--) {
      Pair pair = fresh.get(k);
      if (!isCoprime(pair)
          && fresh.stream().anyMatch(other -> other != pair && ring.divides(other.lcm, pair.lcm))) {
        fresh.remove(k);
      }
    }
    fresh.removeIf(this::isCoprime);
    return fresh;
  }

  private boolean isCoprime(Pair pair) {
    return ring.degree(pair.lcm)
        == ring.degree(pair.first.lead()) + ring.degree(pair.second.lead());
  }
}
