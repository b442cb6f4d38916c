package glm.macroscale.adjoint;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.LinearFunctional;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.recursion.OrderTerms;
import glm.macroscale.section.CrossSection;
import glm.macroscale.section.Diffusion;
import glm.macroscale.spectrum.Gap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Bounds the remainder of one field that diffuses across its section, by the root mean squares of
 * its derivatives. It follows the recursion of {@link RemainderKernel} in norms: each convolution
 * with the cell's semigroup costs 1/beta, and each L_k its greatest size.
 */
public final class RemainderBound {
  private final Derivation derivation;
  private final Problem problem;
  private final Arithmetic exact;
  private final Derivative itself;

  private RemainderBound(Derivation derivation) {
    this.derivation = derivation;
    this.problem = derivation.problem();
    this.exact = problem.variables().exact();
    this.itself = Derivative.of(0, problem.variables());
  }

  /** The sum of each K_p times its derivative of the field. */
  public static List<Quotient> of(Derivation derivation) {
    String obstacle = Obstacles.toRemainder(derivation);
    require(obstacle.isEmpty(), obstacle);
    RemainderBound bound = new RemainderBound(derivation);
    bound.requireUniformMode();
    bound.requireSelfAdjoint();
    return List.of(bound.total(bound.sizes(), bound.decay()));
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new GlmError("the remainder has no bound here, since " + otherwise);
    }
  }

  private LinearForm equation() {
    return derivation.system().equations().get(0);
  }

  private Quotient density() {
    return equation().coefficient(itself.as(0, 1)).negate();
  }

  private void requireUniformMode() {
    CrossSection section = derivation.section();
    require(
        section.states() == 1 && !problem.geometry().isFinite(),
        "that needs one field over a cross-section");
    require(!derivation.system().isPolynomialInTime(), "the equation is of higher order in time");
    require(derivation.amplitudes().count() == 1, "there are several amplitudes");
    require(
        problem.geometry().along(problem.variables().time()) == null,
        "the coefficients are periodic in time");
    OrderTerms base = derivation.recursion().get(MultiIndex.zero(problem.dimensions()));
    require(!base.hasRates(), "the slow eigenvalue is not zero");
    Quotient mode = formula(section.component(base.profiles().get(0), 0));
    require(problem.variables().isConstant(mode), "the slow mode is not uniform");
    Quotient mean =
        section.field().kernels().call("mean", problem.fields().kernels().get(0).value()).value();
    require(
        derivation.definitions().get(0).equals(mean), "the amplitude is not the mean of the field");
    require(!density().isZero() && problem.variables().isConstant(density()), "the density varies");
  }

  private Quotient formula(Column profile) {
    return derivation.field().value(derivation.section().space().expression(profile));
  }

  /** A constant drift round a period is allowed: it is skew, and so changes no norm. */
  private void requireSelfAdjoint() {
    String cause = "the operator across is not known to be self-adjoint";
    require(
        !Diffusion.recognise(derivation.section().space(), problem.signs().copy()).isEmpty(),
        cause);
    for (Direction direction : problem.geometry().shaped(Direction.Shape.INTERVAL)) {
      require(isInFluxForm(direction), cause);
    }
    for (LinearForm.Nonlocal term : equation().nonlocal()) {
      LinearFunctional measured = term.functional();
      Quotient inner = measured.form().coefficient(itself);
      require(
          measured.where().kind() == Measurement.Kind.MEAN
              && measured.form().derivatives().equals(List.of(itself))
              && !inner.isZero()
              && problem.variables().isConstant(exact.divide(term.coefficient(), inner)),
          cause);
    }
  }

  /** Whether the terms across are {@code (w k c')'/w}, with {@code k c'} continuous. */
  private boolean isInFluxForm(Direction direction) {
    Derivative slope = direction.further(itself, 1);
    Quotient weight = problem.weight(direction);
    Quotient conductivity = equation().coefficient(direction.further(slope, 1));
    Quotient flux = exact.multiply(weight, conductivity);
    return exact.equal(
            problem.variables().derivative(flux, direction.variable()),
            exact.multiply(weight, equation().coefficient(slope)))
        && problem.conditions().stream()
            .flatMap(List::stream)
            .filter(probe -> probe.where().kind() == Measurement.Kind.JUMP)
            .map(probe -> probe.form().coefficient(slope))
            .allMatch(
                own ->
                    own.isZero() || !Variables.hasCall(exact.divide(conductivity, own), "layers"));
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

  /** The greatest size of each L_k beyond L_0, which must only multiply. */
  private Map<MultiIndex, Quotient> sizes() {
    String cause = "a term with a derivative in space does more than multiply the field";
    for (List<LinearFunctional> condition : problem.conditions()) {
      for (LinearFunctional probe : condition) {
        require(
            probe.form().derivatives().stream().allMatch(d -> d.time() == 0 && d.space().isZero()),
            "a condition at a wall or an interface has a derivative in space or time");
      }
    }
    Map<MultiIndex, Quotient> sizes = new LinkedHashMap<>();
    equation()
        .terms()
        .forEach(
            (d, coefficient) -> {
              require(
                  d.time() == 0 || d.equals(itself.as(0, 1)),
                  "the time derivative is mixed with another");
              if (!d.space().isZero()) {
                require(d.across().isZero() && !isFastToo(d), cause);
                Quotient size = new GreatestSize(problem).of(exact.divide(coefficient, density()));
                require(
                    size != null,
                    "the greatest size of "
                        + NamedArguments.brief(coefficient)
                        + " cannot be found exactly");
                sizes.put(d.space(), Objects.requireNonNull(size));
              }
            });
    return sizes;
  }

  private boolean isFastToo(Derivative d) {
    return IntStream.range(0, problem.dimensions())
        .anyMatch(i -> d.space().get(i) > 0 && problem.geometry().embeds(i));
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
