package glm.macroscale.spectrum;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.domain.sign.Assumptions;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.numeric.NumericalGap;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.section.CrossSection;
import glm.macroscale.section.Diffusion;
import glm.macroscale.section.StationTerms;
import glm.macroscale.spectrum.Gap.Precision;
import glm.macroscale.spectrum.Gap.Rate;
import glm.macroscale.spectrum.Gap.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The gap of a continuous cross-section, whose infinitely many modes no polynomial lists. Known
 * bounds decide it for diffusion and waves. Anything else gets a numerical look, and says so.
 */
final class CellGap {
  /** Unlikely to be a pole of any coefficient. */
  private static final Quotient ANY_VALUE = Quotient.of(Rational.of(37, 101));

  private final CrossSection section;
  private final Problem problem;
  private final Field field;
  private final Arithmetic exact;
  private final Assumptions signs;
  private final Rates rates;

  private final Restriction known;
  private final ScalarPolynomial characteristic;
  private final ScalarPolynomial slowPolynomial;

  /**
   * Given the modes that are known exactly, their characteristic polynomial and its slow factor.
   */
  CellGap(
      CrossSection section,
      Assumptions signs,
      Restriction known,
      ScalarPolynomial characteristic,
      ScalarPolynomial slowPolynomial) {
    this.slowPolynomial = slowPolynomial;
    this.known = known;
    this.characteristic = characteristic;
    this.section = section;
    this.problem = section.system().problem();
    this.field = section.field();
    this.exact = field.arithmetic();
    this.signs = signs;
    this.rates = new Rates(field, signs);
  }

  /** Extends the gap among the polynomial or constant modes to all modes. */
  Gap around(Gap inner, List<Column> slow) {

    if (areAllModesKnown()) {
      return inner;
    }
    if (problem.timestep() != null) {
      return numerically(inner, slow.size());
    }
    List<Diffusion> fields = Diffusion.recognise(section.space(), signs);
    List<Quotient> unlisted = unlistedRates(fields);
    if (fields.isEmpty()
        || fields.stream()
            .anyMatch(one -> Kernels.holdsName(ListValue.of(one.mustBePositive()), "i"))
        || !unlisted.stream().allMatch(decay -> signs.of(decay) > 0)
        || !fields.stream().allMatch(one -> one.isFedOneWay() || hasItsSmoothestKnown(one))
        || fields.stream().anyMatch(this::boundsASlowMode)) {
      return isUndamped() ? none(inner) : withoutBound(inner, slow);
    }
    boolean undamped = false;
    for (Diffusion diffusion : fields) {
      for (Quotient value : diffusion.mustBePositive()) {
        if (!signs.require(value)) {
          throw new GlmError(
              "a fast mode is unstable: "
                  + problem.request().name(diffusion.field())
                  + " has a diffusivity, density or damping that is not positive, which gives "
                  + NamedArguments.brief(value));
        }
      }
      undamped |= diffusion.isUndamped();
    }
    if (undamped || inner.verdict() != Verdict.HOLDS) {
      return undamped ? none(inner) : inner;
    }
    Supplier<Rate> rate =
        new Supplier<>() {
          @Override
          public Rate get() {
            List<Rate> all = new ArrayList<>(List.of(inner.fastRate().get()));
            for (Diffusion diffusion : fields) {
              all.add(rate(diffusion));
            }
            unlisted.forEach(decay -> all.add(new Rate(Precision.EXACT, decay)));
            return rates.slowest(all);
          }
        };
    Verdict verdict =
        inner.slowRate().isZero() ? Verdict.HOLDS : compare(rate.get(), inner.slowRate());
    return new Gap(verdict, inner.slowRate(), signs.conditions(), rate);
  }

  /**
   * Computed eigenvalues give the rate as well, so a proof comes first only if there are symbols.
   */
  private Gap withoutBound(Gap inner, List<Column> slow) {
    boolean symbolic = !problem.parameters().stream().allMatch(this::isSmall);
    Gap computed = symbolic ? undecided(inner) : numerically(inner, slow.size());
    if (computed.verdict() == Verdict.UNDECIDED
        && inner.verdict() == Verdict.HOLDS
        && inner.slowRate().isZero()
        && slow.size() == 1
        && MaximumPrinciple.provesGap(section, slow.get(0), signs)) {
      return new Gap(Verdict.HOLDS, Quotient.ZERO, signs.conditions(), Rate.UNKNOWN);
    }
    return symbolic ? numerically(inner, slow.size()) : computed;
  }

  private boolean isSmall(Kernel parameter) {
    return problem.small().contains(parameter) || problem.scaling().isSmallParameter(parameter);
  }

  /** Says which eigenvalue to choose if walls absorb, so that none is zero. */
  static void refuseLoss(CrossSection section) {
    Problem problem = section.system().problem();
    List<Diffusion> fields =
        problem.geometry().isFinite()
            ? List.of()
            : Diffusion.recognise(section.space(), problem.signs().copy());
    if (fields.size() == 1
        && problem.equations().get(0).nonlocal().isEmpty()
        && problem.equations().size() == 1
        && fields.get(0).hasLoss()
        && !fields.get(0).vibrates()) {
      Quotient slowest = fields.get(0).slowest().negate();
      if (!slowest.isZero()
          && !problem.request().options().scalars("eigenvalues").contains(slowest)) {
        throw new Mismatch(
            "there is no centre mode, as with an absorbing wall; choose the slowest with eigenvalues={"
                + NamedArguments.brief(slowest)
                + "}");
      }
    }
  }

  /**
   * So it is if only time is periodic, or if time enters only through conditions and uniform
   * fields, which are numbers, and there is a mode for each of those.
   */
  private boolean areAllModesKnown() {
    List<Direction> directions = problem.geometry().directions();
    if (directions.stream().allMatch(direction -> direction.axis() == Direction.Axis.TIME)) {
      return known.isWhole();
    }
    long moving =
        section.system().conditions().stream()
            .filter(sum -> sum.stream().anyMatch(term -> term.form().timeOrder() > 0))
            .count();
    for (int state = 0; state < section.states(); state++) {
      if (section.system().equations().get(state).timeOrder() > 0) {
        if (!problem.isUniform(section.system().states().get(state).field(), directions.get(0))) {
          return false;
        }
        moving++;
      }
    }
    return directions.size() == 1 && moving == known.basis().size();
  }

  /** Of fields that form a chain, the rates of those smoothest modes that are not known. */
  private List<Quotient> unlistedRates(List<Diffusion> fields) {
    List<Quotient> unlisted = new ArrayList<>();
    ScalarPolynomial rest = characteristic;
    for (Diffusion diffusion : fields.stream().filter(Diffusion::isFedOneWay).toList()) {
      Scalar decay = field.of(diffusion.slowest());
      if (rest.at(decay.negate()).isZero()) {
        rest = rest.over(ScalarPolynomial.of(field, decay, Scalar.ONE));
      } else {
        unlisted.add(diffusion.slowest());
      }
    }
    return unlisted;
  }

  /** A bound covers only the modes beyond the smoothest, and beyond what measurements excite. */
  private boolean hasItsSmoothestKnown(Diffusion diffusion) {
    boolean measures =
        problem.equations().stream().anyMatch(equation -> !equation.nonlocal().isEmpty());
    if (measures) {
      return known.isWhole() && hasFiniteRank() && decaysByItself(diffusion);
    }
    boolean alone = diffusion.hasLoss() || problem.equations().size() == 1 && !diffusion.vibrates();
    return !alone || characteristic.at(field.of(diffusion.slowest().negate())).isZero();
  }

  /** A bound says nothing useful if the mode that attains it was chosen as slow. */
  private boolean boundsASlowMode(Diffusion diffusion) {
    return slowPolynomial.degree() > 1
        && diffusion.isSharp()
        && !diffusion.isStill()
        && diffusion.bounds().stream()
            .anyMatch(
                bound ->
                    slowPolynomial
                        .at(field.of(exact.add(bound, diffusion.slowest()).negate()))
                        .isZero());
  }

  /** Whether each measurement in the equations gives a number, and so moves only a few modes. */
  private boolean hasFiniteRank() {
    return problem.equations().stream()
        .flatMap(equation -> equation.nonlocal().stream())
        .allMatch(
            term ->
                problem.geometry().directions().stream()
                    .allMatch(
                        direction ->
                            direction.axis() == Direction.Axis.TIME
                                || term.functional().removes(direction, problem.variables())));
  }

  /**
   * Measurements may be all that holds back the smoothest mode, and they do not touch the others.
   */
  private boolean decaysByItself(Diffusion diffusion) {
    if (diffusion.bounds().isEmpty()) {
      return diffusion.isAlone()
          && (diffusion.slowest().isZero() || signs.of(diffusion.slowest()) > 0);
    }
    List<Quotient> least =
        diffusion.bounds().stream().map(bound -> exact.add(bound, diffusion.slowest())).toList();
    if (diffusion.isStill() || diffusion.slowest().isZero()) {
      return true;
    }
    least.forEach(diffusion::requirePositive);
    return least.stream().noneMatch(rate -> rate.isZero() || signs.of(rate) < 0);
  }

  private Rate rate(Diffusion diffusion) {
    if (diffusion.bounds().isEmpty()) {
      return Rate.UNKNOWN;
    }
    Quotient least = exact.add(rates.extreme(diffusion.bounds(), true), diffusion.slowest());
    Rate rate = new Rate(diffusion.isSharp() ? Precision.EXACT : Precision.AT_LEAST, least);
    return diffusion.vibrates() ? rates.damped(rate, field.of(diffusion.damping())) : rate;
  }

  private Verdict compare(Rate beta, Quotient alpha) {
    Quotient rate = beta.known();
    Quotient needed = exact.multiply(Quotient.of(problem.order()), alpha);
    if (rate != null && signs.require(exact.subtract(rate, needed))) {
      return Verdict.HOLDS;
    }
    if (rate != null && beta.precision() == Precision.EXACT && signs.of(rate) < 0) {
      throw new GlmError(
          "a fast mode is unstable: it grows at the rate " + NamedArguments.brief(rate.negate()));
    }
    return beta.precision() == Precision.EXACT ? Verdict.FAILS : Verdict.UNDECIDED;
  }

  private Gap none(Gap inner) {
    return new Gap(Verdict.NONE, inner.slowRate(), signs.conditions(), Rate.ZERO);
  }

  /** Whether the equations are the same with time reversed, so that no decay is without growth. */
  private boolean isUndamped() {
    return problem.forms().stream()
            .flatMap(form -> form.terms().keySet().stream())
            .noneMatch(d -> d.time() % 2 == 1)
        && (section.system().conditions().isEmpty() || FirstOrder.withPolynomial(problem) != null);
  }

  /** A parameter that only comes with derivatives in space, as a speed does, may have any value. */
  private Gap numerically(Gap inner, int slowModes) {
    Set<Kernel> atStation = StationTerms.kernels(problem);
    Map<Kernel, Quotient> values = new HashMap<>();
    for (Kernel parameter : problem.parameters()) {
      if (!isSmall(parameter) && atStation.contains(parameter)) {
        return undecided(inner);
      }
      values.put(parameter, isSmall(parameter) ? Quotient.ZERO : ANY_VALUE);
    }
    if (!problem.scaling().slowCoefficients().isEmpty()) {
      return undecided(inner);
    }
    int slow = slowModes * section.system().timeOrder();
    return Gap.of(
        NumericalGap.of(problem, Evaluator.at(values), slow), inner.slowRate(), problem.order());
  }

  private Gap undecided(Gap inner) {
    return new Gap(Verdict.UNDECIDED, inner.slowRate(), signs.conditions(), Rate.UNKNOWN);
  }
}
