package glm.domain.field;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.function.FunctionTable;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.domain.sign.Assumptions;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The polynomial relations between the kernels of one computation. They keep results short and free
 * denominators of surds. They need not be complete: the {@link ZeroTest} finds what they miss.
 */
public final class Relations {
  /** Beyond this, a multiple of an angle or exponent is not written as a polynomial. */
  private static final int LARGEST_MULTIPLE = 64;

  /** Calls of these over a range may be equal although their variables differ. */
  private static final Set<String> RANGED = Set.of("int", "sum", "prod");

  private final Algebra algebra;
  private final Arithmetic exact;
  private final Assumptions signs;
  private final Set<Kernel> met = new LinkedHashSet<>();
  private final Map<Kernel, Relation> relations = new LinkedHashMap<>();
  private boolean complete = true;

  public Relations(Assumptions signs) {
    this.algebra = signs.algebra();
    this.exact = Arithmetic.exact(algebra.arithmetic().order());
    this.signs = signs;
  }

  /** Whether no relation binds some kernels, so that only the zero polynomial in them is zero. */
  public static boolean areIndependent(Kernel... kernels) {
    for (Kernel kernel : kernels) {
      if (kernel.isName() ? Kernels.isName(kernel, "i") : !isOwnCall(kernel)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isOwnCall(Kernel call) {
    if (FunctionTable.of(call) != null || call.isCallOf(Kernel.GROUP) || call.isCallOf("root_of")) {
      return false;
    }
    if (call.arguments().size() == 4 && RANGED.contains(call.name())) {
      return false;
    }
    for (Value argument : call.arguments()) {
      if (argument instanceof Quotient scalar && !areIndependent(scalar.kernels())) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether equal polynomials in some kernels are alike once each kernel's own relation is used. So
   * it is for {@code i} and the roots of different primes, by Besicovitch's theorem.
   */
  static boolean areReducedAlike(Kernel... kernels) {
    Set<Quotient> primes = new HashSet<>();
    for (Kernel kernel : kernels) {
      boolean ofPrime =
          Kernels.rootIndex(kernel) > 0
              && kernel.argument(0).isInteger()
              && kernel.argument(0).signum() > 0
              && kernel.argument(0).numerator().constant().isProbablePrime(50);
      if (ofPrime ? !primes.add(kernel.argument(0)) : !kernel.isName() && !isOwnCall(kernel)) {
        return false;
      }
    }
    return true;
  }

  /** Whether only zero reduces to a polynomial that is zero, among the kernels met so far. */
  public boolean areComplete() {
    return complete;
  }

  /** Takes note of kernels, before any polynomial in them is reduced. */
  public void learn(Kernel... kernels) {
    for (Kernel kernel : algebra.arithmetic().order().sorted(kernels)) {
      if (!areIndependent(kernel) && met.add(kernel)) {
        complete = complete && areReducedAlike(met.toArray(new Kernel[0]));
        Relation own = Relation.of(kernel, algebra);
        if (own != null && own.value().isPolynomial()) {
          relations.putIfAbsent(kernel, own);
          learn(own.value().kernels());
        }
        if (kernel.isCallOf("expt")) {
          learnPowers(kernel);
        } else if (Kernels.isOneOf(kernel, Set.of("sin", "cos", "sinh", "cosh"))) {
          learnWaves(kernel);
        }
      }
    }
  }

  /** Powers of one base with commensurable exponents become powers of one kernel. */
  private void learnPowers(Kernel power) {
    Quotient base = power.argument(0);
    // An odd root of a negative number is real, and so is no power of an even one.
    if (Evaluator.isConstant(base) && signs.of(base) <= 0) {
      return;
    }
    List<Kernel> family =
        met.stream().filter(k -> k.isCallOf("expt") && k.argument(0).equals(base)).toList();
    Measure measure = measure(power, family, kernel -> kernel.argument(1));
    if (measure.multiples().size() > 1) {
      Kernel generator = algebra.kernels().call("expt", base, measure.unit());
      measure
          .multiples()
          .forEach(
              (member, times) ->
                  replace(member, Polynomial.term(1, Monomial.of(generator, times))));
      learn(generator);
    }
  }

  /** Sines and cosines of commensurable angles become polynomials in those of one angle. */
  private void learnWaves(Kernel wave) {
    String kind = wave.name().substring(3);
    Set<String> functions = Set.of("sin" + kind, "cos" + kind);
    List<Kernel> family = met.stream().filter(k -> Kernels.isOneOf(k, functions)).toList();
    Measure measure = measure(wave, family, kernel -> kernel.argument(0));
    if (measure.multiples().size() < 2) {
      return;
    }
    Kernel sine = algebra.call("sin" + kind, measure.unit()).asKernel();
    Kernel cosine = algebra.call("cos" + kind, measure.unit()).asKernel();
    if (sine == null
        || cosine == null
        || !sine.isCallOf("sin" + kind)
        || !cosine.isCallOf("cos" + kind)) {
      return;
    }
    met.addAll(List.of(sine, cosine));
    Polynomial c = cosine.value().numerator();
    Polynomial square = Polynomial.ONE.minus(c.times(c)).times(kind.isEmpty() ? 1 : -1);
    relations.put(sine, new Relation(sine, 2, Quotient.of(square)));
    measure
        .multiples()
        .forEach(
            (member, times) -> {
              boolean odd = member.isCallOf(sine.name());
              Polynomial before = odd ? Polynomial.ZERO : Polynomial.ONE;
              Polynomial last = odd ? sine.value().numerator() : c;
              // Chebyshev's recurrence holds for all four functions.
              for (int k = 1; k < times; k++) {
                Polynomial next = last.times(c).times(2).minus(before);
                before = last;
                last = next;
              }
              replace(member, last);
            });
  }

  private void replace(Kernel kernel, Polynomial value) {
    if (!value.contains(kernel)) {
      relations.put(kernel, new Relation(kernel, 1, Quotient.of(value)));
    }
  }

  /** The angles or exponents of some kernels, as whole multiples of one. */
  private record Measure(Quotient unit, Map<Kernel, Integer> multiples) {}

  private Measure measure(Kernel first, List<Kernel> others, Function<Kernel, Quotient> size) {
    Map<Kernel, Rational> ratios = new LinkedHashMap<>();
    Rational common = Rational.ONE;
    for (Kernel kernel : others) {
      Quotient ratio = exact.divide(size.apply(kernel), size.apply(first));
      if (ratio.isNumber() && ratio.signum() > 0) {
        ratios.put(kernel, ratio.rational());
        common = Identities.commonMeasure(common, ratio.rational());
      }
    }
    Map<Kernel, Integer> multiples = new LinkedHashMap<>();
    for (Map.Entry<Kernel, Rational> ratio : ratios.entrySet()) {
      BigInteger times = ratio.getValue().over(common).numerator();
      if (times.compareTo(BigInteger.valueOf(LARGEST_MULTIPLE)) > 0) {
        return new Measure(Quotient.ONE, Map.of());
      }
      multiples.put(ratio.getKey(), times.intValue());
    }
    return new Measure(exact.multiply(size.apply(first), Quotient.of(common)), multiples);
  }

  /** The polynomial with no power left that a relation lowers. */
  public Polynomial reduce(Polynomial polynomial) {
    Polynomial reduced = polynomial;
    for (boolean changed = !relations.isEmpty(); changed; ) {
      changed = false;
      for (Kernel kernel : reduced.kernels()) {
        Relation relation = relations.get(kernel);
        if (relation != null && reduced.degree(kernel) >= relation.degree()) {
          reduced = relation.reduce(reduced);
          changed = true;
        }
      }
    }
    return reduced;
  }

  /** The kernels met that a denominator can be cleared of, each before those inside it. */
  public List<Kernel> surds() {
    List<Kernel> surds = new ArrayList<>();
    for (Relation relation : relations.values()) {
      if (relation.degree() > 1 && !relation.kernel().isCallOf("abs")) {
        surds.add(relation.kernel());
      }
    }
    surds.sort(Comparator.comparingInt(surd -> -Kernels.within(surd.value()).size()));
    return surds;
  }

  /**
   * The product of the other conjugates of a reduced polynomial: times that, it is free of a surd.
   * This is the adjugate of the multiplication by it, from Faddeev and LeVerrier's recurrence.
   */
  public Polynomial conjugates(Polynomial value, Kernel surd) {
    int degree = relations.getOrDefault(surd, new Relation(surd, 1, Quotient.ONE)).degree();
    Polynomial adjugate = Polynomial.ONE;
    for (int k = 1; k < degree; k++) {
      Polynomial product = reduce(adjugate.times(value));
      Polynomial trace = Polynomial.ZERO;
      for (int power = 0; power < degree; power++) {
        trace =
            trace.plus(reduce(product.times(Monomial.of(surd, power))).coefficientOf(surd, power));
      }
      adjugate = trace.over(BigInteger.valueOf(k)).minus(product);
    }
    return adjugate;
  }
}
