package glm.algebra.polynomial;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.MonomialOrder;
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
import java.util.List;
import java.util.concurrent.Callable;

/** The hard gcds and factorisations, by the Rings library, which loads only with this class. */
final class RingsBridge {
  private RingsBridge() {}

  static Polynomial gcd(Polynomial a, Polynomial b) {
    Kernel[] kernels = KernelSet.union(a.kernels(), b.kernels());
    MultivariatePolynomial<BigInteger> first = export(a, kernels);
    MultivariatePolynomial<BigInteger> second = export(b, kernels);
    return restore(abandonable(() -> MultivariateGCD.PolynomialGCD(first, second)), kernels);
  }

  /** The irreducible factors, of either sign, of a primitive square-free polynomial. */
  static List<Polynomial> factors(Polynomial a) {
    MultivariatePolynomial<BigInteger> exported = export(a, a.kernels());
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

  private static MultivariatePolynomial<BigInteger> export(Polynomial a, Kernel[] kernels) {
    MultivariatePolynomial<BigInteger> exported =
        MultivariatePolynomial.zero(kernels.length, Rings.Z, MonomialOrder.LEX);
    for (int i = 0; i < a.size(); i++) {
      int[] exponents = new int[kernels.length];
      Monomial monomial = a.monomial(i);
      for (int j = 0; j < monomial.size(); j++) {
        exponents[KernelSet.indexOf(kernels, monomial.kernel(j))] = monomial.exponent(j);
      }
      exported.add(
          new cc.redberry.rings.poly.multivar.Monomial<>(
              exponents, new BigInteger(a.coefficient(i).toByteArray())));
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
