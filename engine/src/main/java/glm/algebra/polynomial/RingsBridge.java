package glm.algebra.polynomial;

import cc.redberry.rings.Ring;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelSet;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.TermTable;
import glm.base.error.GlmError;
import glm.base.error.LibraryCalls;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** The hard gcds and factorisations, by the Rings library, which loads only with this class. */
final class RingsBridge {
  private RingsBridge() {}

  static Polynomial gcd(Polynomial a, Polynomial b) {
    Kernel[] kernels = KernelSet.union(a.kernels(), b.kernels());
    MultivariatePolynomial<BigInteger> first = export(a, kernels, Rings.Z);
    MultivariatePolynomial<BigInteger> second = export(b, kernels, Rings.Z);
    return restore(abandonable(() -> MultivariateGCD.PolynomialGCD(first, second)), kernels);
  }

  /** The irreducible factors, of either sign, of a primitive square-free polynomial. */
  static List<Polynomial> factors(Polynomial a) {
    MultivariatePolynomial<BigInteger> exported = export(a, a.kernels(), Rings.Z);
    PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> found =
        abandonable(() -> MultivariateFactorization.Factor(exported));
    List<Polynomial> factors = new ArrayList<>();
    for (MultivariatePolynomial<BigInteger> factor : found.factors) {
      if (!factor.isConstant()) {
        factors.add(restore(factor, a.kernels()));
      }
    }
    return factors;
  }

  /** A gcd modulo a prime, and the two cofactors. Neither polynomial may be 0 modulo it. */
  static CommonFactor split(Polynomial a, Polynomial b, java.math.BigInteger prime) {
    Kernel[] kernels = KernelSet.union(a.kernels(), b.kernels());
    MultivariatePolynomial<BigInteger> first = export(a, kernels, field(prime));
    MultivariatePolynomial<BigInteger> second = export(b, kernels, field(prime));
    MultivariatePolynomial<BigInteger> common =
        abandonable(() -> MultivariateGCD.PolynomialGCD(first, second));
    return new CommonFactor(
        restore(common, kernels),
        restore(MultivariateDivision.divideExact(first, common), kernels),
        restore(MultivariateDivision.divideExact(second, common), kernels));
  }

  /** The irreducible factors modulo a prime, each up to a unit, with their multiplicities. */
  static Map<Polynomial, Integer> factors(Polynomial a, java.math.BigInteger prime) {
    MultivariatePolynomial<BigInteger> exported = export(a, a.kernels(), field(prime));
    PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> found =
        abandonable(() -> MultivariateFactorization.Factor(exported));
    Map<Polynomial, Integer> factors = new LinkedHashMap<>();
    for (int i = 0; i < found.size(); i++) {
      if (!found.get(i).isConstant()) {
        factors.merge(restore(found.get(i), a.kernels()), found.getExponent(i), Integer::sum);
      }
    }
    return factors;
  }

  private static Ring<BigInteger> field(java.math.BigInteger prime) {
    return Rings.Zp(new BigInteger(prime.toByteArray()));
  }

  /** Rings never looks for an interrupt, so it works on a thread that can be left behind. */
  private static <T> T abandonable(Callable<T> work) {
    return LibraryCalls.abandonable(() -> blamingTheLibrary(work));
  }

  private static <T> T blamingTheLibrary(Callable<T> work) throws Exception {
    try {
      return work.call();
    } catch (RuntimeException | AssertionError | StackOverflowError failure) {
      throw new GlmError("the polynomial library failed: " + failure);
    }
  }

  private static MultivariatePolynomial<BigInteger> export(
      Polynomial a, Kernel[] kernels, Ring<BigInteger> ring) {
    MultivariatePolynomial<BigInteger> exported =
        MultivariatePolynomial.zero(kernels.length, ring, MonomialOrder.LEX);
    for (int i = 0; i < a.size(); i++) {
      int[] exponents = new int[kernels.length];
      Monomial monomial = a.monomial(i);
      for (int j = 0; j < monomial.size(); j++) {
        exponents[KernelSet.indexOf(kernels, monomial.kernel(j))] = monomial.exponent(j);
      }
      exported.add(
          new cc.redberry.rings.poly.multivar.Monomial<>(
              exponents, ring.valueOf(new BigInteger(a.coefficient(i).toByteArray()))));
    }
    return exported;
  }

  private static Polynomial restore(MultivariatePolynomial<BigInteger> a, Kernel[] kernels) {
    TermTable terms = new TermTable(a.size());
    for (cc.redberry.rings.poly.multivar.Monomial<BigInteger> term : a) {
      terms.addTerm(
          new java.math.BigInteger(term.coefficient.toByteArray()),
          Monomial.of(kernels, term.exponents));
    }
    return terms.build();
  }
}
