package glm.macroscale.adjoint;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.recursion.OrderTerms;
import glm.macroscale.section.CrossSection;
import glm.macroscale.spectrum.Gap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Bounds the remainder of one field that diffuses across its section, by the root mean squares of
 * its derivatives. It follows the recursion of {@link RemainderKernel} in norms: each convolution
 * with the cell's semigroup costs 1/beta, and each L_k its greatest size.
 */
public final class RemainderBound {
  private final Derivation derivation;
  private final Problem problem;
  private final Arithmetic exact;

  private RemainderBound(Derivation derivation) {
    this.derivation = derivation;
    this.problem = derivation.problem();
    this.exact = problem.variables().exact();
  }

  /** The sum of each K_p times its derivative of the field. */
  public static List<Quotient> of(Derivation derivation) {
    String obstacle = Obstacles.toRemainder(derivation);
    require(obstacle.isEmpty(), obstacle);
    SymmetricDiffusion diffusion = new SymmetricDiffusion(derivation);
    obstacle = diffusion.obstacle();
    require(obstacle.isEmpty(), obstacle);
    RemainderBound bound = new RemainderBound(derivation);
    bound.requireUniformMode();
    Map<MultiIndex, Quotient> sizes = new LinkedHashMap<>(diffusion.multipliers());
    sizes.replaceAll((k, multiplier) -> bound.size(multiplier));
    return List.of(bound.total(sizes, bound.decay()));
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new GlmError("the remainder has no bound here, since " + otherwise);
    }
  }

  private void requireUniformMode() {
    CrossSection section = derivation.section();
    OrderTerms base = derivation.recursion().get(MultiIndex.zero(problem.dimensions()));
    require(!base.hasRates(), "the slow eigenvalue is not zero");
    Scalar mode = section.space().expression(section.component(base.profiles().get(0), 0));
    require(
        problem.variables().isConstant(section.field().value(mode)),
        "the slow mode is not uniform");
    Quotient mean =
        section.field().kernels().call("mean", problem.fields().kernels().get(0).value()).value();
    require(
        derivation.definitions().get(0).equals(mean), "the amplitude is not the mean of the field");
  }

  private Quotient decay() {
    Gap gap = derivation.gap();
    Gap.Rate rate = gap.fastRate().get();
    require(
        gap.verdict() == Gap.Verdict.HOLDS
            && Set.of(Gap.Precision.EXACT, Gap.Precision.AT_LEAST).contains(rate.precision()),
        "no rate of decay is proved for the fast modes");
    return rate.value();
  }

  private Quotient size(Quotient multiplier) {
    Quotient size = new GreatestSize(problem).of(multiplier);
    require(
        size != null,
        "the greatest size of " + NamedArguments.brief(multiplier) + " cannot be found exactly");
    return Objects.requireNonNull(size);
  }

  private Quotient total(Map<MultiIndex, Quotient> sizes, Quotient decay) {
    // Each F_n's fast part, and what the earlier F_n force at each order.
    Map<MultiIndex, Quotient> fast = new LinkedHashMap<>();
    Map<MultiIndex, Quotient> forcing = new LinkedHashMap<>();
    for (MultiIndex n : MultiIndex.upTo(problem.dimensions(), problem.order())) {
      Quotient own = exact.divide(forcing.getOrDefault(n, Quotient.ZERO), decay);
      forcing.remove(n);
      Sum whole = new Sum(exact);
      whole.add(n.isZero() ? Quotient.ONE : own);
      fast.forEach(
          (earlier, size) -> {
            if (earlier.isAtMost(n) && !size.isZero()) {
              whole.add(exact.multiply(size, norm(n.minus(earlier))));
            }
          });
      fast.put(n, own);
      Quotient size = whole.total();
      sizes.forEach(
          (k, factor) -> forcing.merge(n.plus(k), exact.multiply(size, factor), exact::add));
    }
    Quotient field = problem.fields().kernels().get(0).value();
    Sum sum = new Sum(exact);
    forcing.forEach(
        (p, size) -> sum.add(exact.multiply(size, problem.variables().derivative(field, 0, p))));
    return sum.total();
  }

  /** The root mean square of V^n. */
  private Quotient norm(MultiIndex n) {
    CrossSection section = derivation.section();
    Field field = section.field();
    Column profile = section.component(derivation.recursion().get(n).profiles().get(0), 0);
    Quotient square = field.value(section.space().number(section.space().times(profile, profile)));
    require(!Kernels.holdsName(square, "i"), "the coefficients are complex");
    return new GreatestSize(problem).root(square);
  }
}
