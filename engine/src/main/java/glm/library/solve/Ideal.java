package glm.library.solve;

import glm.algebra.polynomial.CommonFactor;
import glm.algebra.polynomial.Gcd;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import glm.base.error.Interruption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * An ideal of polynomials in the unknowns over the field of the other kernels, held as its reduced
 * Groebner basis in the lexicographic order.
 */
final class Ideal {
  private static final Comparator<int[]> HIGHEST_FIRST =
      new Comparator<>() {
        @Override
        public int compare(int[] a, int[] b) {
          return Arrays.compare(b, a);
        }
      };

  /** Coefficients by exponent vector, the leading term first. */
  private static final class Terms extends TreeMap<int[], Polynomial> {
    private static final long serialVersionUID = 1;

    Terms() {
      super(HIGHEST_FIRST);
    }

    void add(int[] exponents, Polynomial coefficient) {
      Polynomial sum = getOrDefault(exponents, Polynomial.ZERO).plus(coefficient);
      if (sum.isZero()) {
        remove(exponents);
      } else {
        put(exponents, sum);
      }
    }
  }

  private record Pair(Terms first, Terms second, int[] lcm) {}

  private final SolveContext work;
  private final Unknowns unknowns;
  private final List<Terms> basis = new ArrayList<>();
  private final List<Pair> pairs = new ArrayList<>();

  /** By Buchberger's algorithm, with the criteria of Gebauer and Moeller. */
  Ideal(List<Polynomial> generators, Unknowns unknowns, SolveContext work) {
    this.work = work;
    this.unknowns = unknowns;
    for (Polynomial generator : generators) {
      include(terms(generator));
    }
    while (!pairs.isEmpty() && !isEverything()) {
      int lowest = 0;
      for (int k = 1; k < pairs.size(); k++) {
        lowest = Arrays.compare(pairs.get(k).lcm, pairs.get(lowest).lcm) < 0 ? k : lowest;
      }
      Pair pair = pairs.remove(lowest);
      Terms difference = new Terms();
      int[] shift = minus(pair.lcm, pair.first.firstKey());
      for (Map.Entry<int[], Polynomial> term : pair.first.entrySet()) {
        difference.put(plus(term.getKey(), shift), term.getValue());
      }
      cancel(difference, pair.lcm, pair.second);
      include(difference);
    }
    basis.sort((a, b) -> HIGHEST_FIRST.compare(b.firstKey(), a.firstKey()));
    for (Terms element : basis) {
      reduce(element);
    }
  }

  /** Whether the generators contradict each other. */
  boolean isEverything() {
    return basis.size() == 1 && Arrays.equals(basis.get(0).firstKey(), new int[unknowns.size()]);
  }

  /** The basis, by rising leading term. */
  List<Polynomial> basis() {
    List<Polynomial> polynomials = new ArrayList<>();
    for (Terms element : basis) {
      TermTable sum = new TermTable();
      for (Map.Entry<int[], Polynomial> term : element.entrySet()) {
        Monomial monomial = Monomial.ONE;
        for (int k = 0; k < unknowns.size(); k++) {
          int exponent = term.getKey()[k];
          monomial =
              exponent == 0
                  ? monomial
                  : monomial.times(Monomial.of(unknowns.list().get(k), exponent));
        }
        sum.add(term.getValue(), 1, monomial);
      }
      polynomials.add(work.positive(sum.build()));
    }
    return polynomials;
  }

  boolean containsAll(List<Polynomial> polynomials) {
    for (Polynomial polynomial : polynomials) {
      Terms rest = terms(polynomial);
      reduce(rest);
      if (!rest.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Generators of the ideal that is left when the parts on which a polynomial vanishes go. */
  List<Polynomial> saturation(Polynomial nonZero) {
    Kernel inverse = work.auxiliary();
    List<Kernel> more = new ArrayList<>(unknowns.list());
    more.add(0, inverse);
    List<Polynomial> generators = basis();
    generators.add(nonZero.times(inverse.value().numerator()).minus(Polynomial.ONE));
    List<Polynomial> saturated = new Ideal(generators, new Unknowns(more), work).basis();
    saturated.removeIf(element -> element.contains(inverse));
    return saturated;
  }

  private Terms terms(Polynomial polynomial) {
    Terms terms = new Terms();
    for (int term = 0; term < polynomial.size(); term++) {
      Monomial monomial = polynomial.monomial(term);
      int[] exponents = new int[unknowns.size()];
      boolean[] isUnknown = new boolean[monomial.size()];
      for (int k = 0; k < isUnknown.length; k++) {
        int index = unknowns.indexOf(monomial.kernel(k));
        isUnknown[k] = index >= 0;
        if (isUnknown[k]) {
          exponents[index] = monomial.exponent(k);
        }
      }
      terms.add(exponents, polynomial.termWith(term, monomial.select(isUnknown, false)));
    }
    return terms;
  }

  private void include(Terms element) {
    reduce(element);
    if (element.isEmpty()) {
      return;
    }
    int[] lead = element.firstKey();
    work.assume(element.firstEntry().getValue());
    pairs.removeIf(
        pair ->
            divides(lead, pair.lcm)
                && !Arrays.equals(lcm(lead, pair.first.firstKey()), pair.lcm)
                && !Arrays.equals(lcm(lead, pair.second.firstKey()), pair.lcm));
    List<Pair> fresh = new ArrayList<>();
    for (Terms other : basis) {
      fresh.add(new Pair(element, other, lcm(lead, other.firstKey())));
    }
    for (int k = fresh.size() - 1; k >= 0; k--) {
      boolean implied = false;
      for (int j = 0; j < fresh.size() && !isCoprime(fresh.get(k)); j++) {
        implied |= j != k && divides(fresh.get(j).lcm, fresh.get(k).lcm);
      }
      if (implied) {
        fresh.remove(k);
      }
    }
    fresh.removeIf(Ideal::isCoprime);
    pairs.addAll(fresh);
    basis.removeIf(other -> divides(lead, other.firstKey()));
    basis.add(element);
  }

  /** To the normal form by the other elements, up to a factor free of the unknowns. */
  private void reduce(Terms element) {
    int[] at = element.isEmpty() ? null : element.firstKey();
    while (at != null) {
      Interruption.check();
      Terms divisor = null;
      for (Terms other : basis) {
        if (other != element
            && divides(other.firstKey(), at)
            && (divisor == null || Arrays.compare(other.firstKey(), divisor.firstKey()) < 0)) {
          divisor = other;
        }
      }
      if (divisor != null) {
        cancel(element, at, divisor);
      }
      at = element.higherKey(at);
    }
    normalise(element);
  }

  private static void cancel(Terms element, int[] at, Terms divisor) {
    CommonFactor shared =
        Gcd.split(divisor.firstEntry().getValue(), Objects.requireNonNull(element.get(at)));
    if (!shared.first().isOne()) {
      element.replaceAll((exponents, coefficient) -> coefficient.times(shared.first()));
    }
    int[] shift = minus(at, divisor.firstKey());
    Polynomial factor = shared.second().negate();
    for (Map.Entry<int[], Polynomial> term : divisor.entrySet()) {
      element.add(plus(term.getKey(), shift), term.getValue().times(factor));
    }
  }

  /** Coefficients are simplified first, so that neither content nor lead is a hidden zero. */
  private void normalise(Terms element) {
    Map<int[], Quotient> simplified = new LinkedHashMap<>();
    Polynomial bottom = Polynomial.ONE;
    for (Map.Entry<int[], Polynomial> term : element.entrySet()) {
      Quotient value = work.tidy(Quotient.of(term.getValue()));
      value = work.vanishes(value.numerator()) ? Quotient.ZERO : value;
      simplified.put(term.getKey(), value);
      bottom =
          value.isPolynomial()
              ? bottom
              : bottom.times(Gcd.split(bottom, value.denominator()).second());
    }
    element.clear();
    for (Map.Entry<int[], Quotient> term : simplified.entrySet()) {
      Quotient value = term.getValue();
      element.add(
          term.getKey(), value.numerator().times(SolveContext.over(bottom, value.denominator())));
    }
    if (element.isEmpty()) {
      return;
    }
    Polynomial content = SolveContext.content(element.values());
    if (Arrays.equals(element.firstKey(), new int[unknowns.size()])) {
      work.require(content);
    } else {
      work.assume(content);
    }
    element.replaceAll((exponents, coefficient) -> SolveContext.over(coefficient, content));
  }

  private static boolean isCoprime(Pair pair) {
    return Arrays.equals(pair.lcm, plus(pair.first.firstKey(), pair.second.firstKey()));
  }

  private static boolean divides(int[] a, int[] b) {
    for (int k = 0; k < a.length; k++) {
      if (a[k] > b[k]) {
        return false;
      }
    }
    return true;
  }

  private static int[] lcm(int[] a, int[] b) {
    int[] result = new int[a.length];
    Arrays.setAll(result, k -> Math.max(a[k], b[k]));
    return result;
  }

  private static int[] plus(int[] a, int[] b) {
    int[] result = new int[a.length];
    Arrays.setAll(result, k -> a[k] + b[k]);
    return result;
  }

  private static int[] minus(int[] a, int[] b) {
    int[] result = new int[a.length];
    Arrays.setAll(result, k -> a[k] - b[k]);
    return result;
  }
}
