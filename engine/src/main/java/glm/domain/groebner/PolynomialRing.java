package glm.domain.groebner;

import glm.algebra.polynomial.ExactDivision;
import glm.algebra.polynomial.Gcd;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import glm.base.error.Interruption;
import glm.domain.kernel.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Polynomials in some variables, under an order of their monomials. Other kernels are parameters.
 *
 * <p>The key of a monomial holds -1 if it is tagged and else 0, then its weights, then its
 * exponents. So keys add as monomials multiply, and compare as arrays.
 */
public final class PolynomialRing {
  /** How many steps of a reduction pass between removals of the content. */
  private static final int STEPS_TO_SWELL = 24;

  /** A remainder, and what it equals in terms of the names of the polynomials that gave it. */
  public record Traced(Polynomial value, Polynomial origin) {}

  final List<Kernel> variables;
  final MonomialOrder order;
  final ParameterRing parameters;
  final boolean graded;

  /** Where the exponents start in a key. */
  private final int offset;

  public PolynomialRing(List<Kernel> variables, MonomialOrder order, ParameterRing parameters) {
    this.variables = variables;
    this.order = order;
    this.parameters = parameters;
    this.graded = order.isGraded(variables.size());
    this.offset = 1 + order.weights().size();
  }

  public List<Kernel> variables() {
    return variables;
  }

  public PolynomialRing with(List<Kernel> others, MonomialOrder another) {
    return new PolynomialRing(others, another, parameters);
  }

  /** With its coefficient; for zero, zero. */
  public Polynomial leadingTerm(Polynomial polynomial) {
    OrderedTerms terms = terms(polynomial);
    return terms.isZero() ? polynomial : terms.coefficients()[0].times(monomial(terms.lead()));
  }

  /** For a polynomial that is not zero. */
  public Monomial leadingMonomial(Polynomial polynomial) {
    return monomial(terms(polynomial).lead());
  }

  /** Of polynomials that are not zero, by their leading monomials. */
  public Comparator<Polynomial> comparator() {
    return Comparator.comparing(polynomial -> terms(polynomial).lead(), Arrays::compare);
  }

  /** Buchberger's combination of two polynomials, in which their leading terms cancel. */
  public Polynomial cross(Polynomial a, Polynomial b) {
    return a.isZero() || b.isZero()
        ? Polynomial.ZERO
        : polynomial(cross(terms(a), terms(b)), false);
  }

  OrderedTerms cross(OrderedTerms a, OrderedTerms b) {
    return a.times(OrderedTerms.sum(lcm(a.lead(), b.lead()), a.lead(), -1)).without(0, b);
  }

  /** What is left when no term is divisible by the leading term of a divisor. */
  public Quotient remainder(Polynomial dividend, List<Polynomial> divisors) {
    List<Traced> unnamed = divisors.stream().map(d -> new Traced(d, Polynomial.ZERO)).toList();
    Traced rest = remainder(new Traced(dividend, Polynomial.ONE), unnamed);
    return parameters.exact.quotient(rest.value(), rest.origin());
  }

  /** A multiple of the remainder. */
  public Traced remainder(Traced dividend, List<Traced> divisors) {
    List<OrderedTerms> proper =
        divisors.stream().map(d -> primitive(terms(d))).filter(d -> !d.isZero()).toList();
    OrderedTerms rest = reduced(terms(dividend), proper, 0);
    return new Traced(polynomial(rest, false), polynomial(rest, true));
  }

  /** The primitive multiple of the remainder, with some first terms left alone. */
  OrderedTerms reduced(OrderedTerms dividend, List<OrderedTerms> divisors, int spared) {
    OrderedTerms rest = dividend;
    int steps = 0;
    for (int term = spared; rest.has(term); ) {
      Interruption.check();
      OrderedTerms best = divisorOf(rest.keys()[term], divisors);
      if (best == null) {
        term++;
      } else {
        rest = rest.without(term, best);
        if (++steps % STEPS_TO_SWELL == 0) {
          int size = rest.size();
          rest = primitive(rest);
          term = rest.size() == size ? term : spared;
        }
      }
    }
    return primitive(rest);
  }

  /** The earliest has the shortest coefficients; but without a grading, the lowest is better. */
  private @Nullable OrderedTerms divisorOf(int[] monomial, List<OrderedTerms> divisors) {
    OrderedTerms best = null;
    for (OrderedTerms divisor : divisors) {
      if (divides(divisor.lead(), monomial)) {
        if (graded) {
          return divisor;
        }
        best = best == null || Arrays.compare(divisor.lead(), best.lead()) < 0 ? divisor : best;
      }
    }
    return best;
  }

  /** Coefficients are simplified first, so that neither content nor lead is a hidden zero. */
  OrderedTerms primitive(OrderedTerms terms) {
    List<int[]> keys = new ArrayList<>();
    List<Quotient> values = new ArrayList<>();
    Polynomial bottom = Polynomial.ONE;
    for (int term = 0; term < terms.size(); term++) {
      Quotient value = parameters.settled(terms.coefficients()[term]);
      if (!value.isZero()) {
        keys.add(terms.keys()[term]);
        values.add(value);
      }
      if (!value.isPolynomial()) {
        bottom = bottom.times(Gcd.split(bottom, value.denominator()).second());
      }
    }
    Polynomial[] coefficients = new Polynomial[values.size()];
    for (int term = 0; term < coefficients.length; term++) {
      Quotient value = values.get(term);
      coefficients[term] =
          bottom.isOne()
              ? value.numerator()
              : value.numerator().times(ExactDivision.byFactor(bottom, value.denominator()));
    }
    OrderedTerms primitive = new OrderedTerms(keys.toArray(new int[0][]), coefficients);
    Polynomial content = ParameterRing.content(Arrays.asList(coefficients));
    if (!primitive.isZero() && degree(primitive.lead()) == 0) {
      parameters.require(content);
    } else {
      parameters.assume(content);
    }
    for (int term = 0; term < coefficients.length && !content.isOne(); term++) {
      coefficients[term] = ExactDivision.byFactor(coefficients[term], content);
    }
    return primitive;
  }

  OrderedTerms terms(Polynomial polynomial) {
    return terms(new Traced(polynomial, Polynomial.ZERO));
  }

  OrderedTerms terms(Traced traced) {
    Map<int[], Polynomial> sorted = new TreeMap<>((a, b) -> Arrays.compare(b, a));
    for (int tag = 0; tag >= -1; tag--) {
      Polynomial part = tag == 0 ? traced.value() : traced.origin();
      for (Map.Entry<Monomial, Polynomial> term :
          Kernels.group(part, variables::contains).entrySet()) {
        int[] key = key(term.getKey());
        key[0] = tag;
        sorted.put(key, term.getValue());
      }
    }
    return new OrderedTerms(
        sorted.keySet().toArray(new int[0][]), sorted.values().toArray(new Polynomial[0]));
  }

  /** With a leading coefficient that looks positive. */
  Traced traced(OrderedTerms terms) {
    int sign =
        !terms.isZero() && parameters.exact.order().isNegative(terms.coefficients()[0]) ? -1 : 1;
    return new Traced(polynomial(terms, false).times(sign), polynomial(terms, true).times(sign));
  }

  private Polynomial polynomial(OrderedTerms terms, boolean tagged) {
    TermTable sum = new TermTable();
    for (int term = 0; term < terms.size(); term++) {
      if (terms.has(term) != tagged) {
        sum.add(terms.coefficients()[term], 1, monomial(terms.keys()[term]));
      }
    }
    return sum.build();
  }

  int[] key(Monomial monomial) {
    int[] key = new int[offset + variables.size()];
    for (int k = 0; k < variables.size(); k++) {
      key[offset + k] = monomial.degree(variables.get(k));
    }
    return weighed(key);
  }

  Monomial monomial(int[] key) {
    Monomial monomial = Monomial.ONE;
    for (int k = 0; k < variables.size(); k++) {
      monomial = monomial.times(Monomial.of(variables.get(k), key[offset + k]));
    }
    return monomial;
  }

  private int[] weighed(int[] key) {
    for (int row = 1; row < offset; row++) {
      int[] weights = order.weights().get(row - 1);
      for (int k = 0; k < Math.min(weights.length, variables.size()); k++) {
        key[row] = Math.addExact(key[row], Math.multiplyExact(weights[k], key[offset + k]));
      }
    }
    return key;
  }

  int[] lcm(int[] a, int[] b) {
    int[] lcm = new int[a.length];
    for (int k = offset; k < lcm.length; k++) {
      lcm[k] = Math.max(a[k], b[k]);
    }
    return weighed(lcm);
  }

  boolean divides(int[] a, int[] b) {
    for (int k = offset; k < a.length; k++) {
      if (a[k] > b[k]) {
        return false;
      }
    }
    return true;
  }

  int degree(int[] key) {
    int degree = 0;
    for (int k = offset; k < key.length; k++) {
      degree += key[k];
    }
    return degree;
  }
}
