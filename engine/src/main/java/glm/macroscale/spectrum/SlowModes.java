package glm.macroscale.spectrum;

import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.sign.Assumptions;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.section.CrossSection;
import glm.macroscale.section.TrialFunctions;
import glm.macroscale.spectrum.Gap.Rate;
import glm.macroscale.spectrum.Gap.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The slow subspace at one station, and the gap between it and the other modes. */
public final class SlowModes {
  /** Up to these sizes Hurwitz's test is quick, and its conditions are necessary as well. */
  private static final int SMALL_SYMBOLIC = 4;

  private static final int SMALL_NUMERIC = 24;

  /** Beyond this size Hurwitz's test would take hours. */
  private static final int MOST_FOR_HURWITZ = 150;

  /** Beyond this size a sharper rate for a network is not worth Lyapunov's seconds. */
  private static final int MOST_SHARPENED = 300;

  private final Field field;
  private final Problem problem;
  private final CrossSection section;
  private final Restriction restriction;
  private final Assumptions signs;
  private final Rates rates;
  private final List<Quotient> chosen;

  /** The P of {@code P(d/dt)u = Lu}; the eigenvalues of L are its values at the true ones. */
  private final ScalarPolynomial timeOperator;

  private final @Nullable LargeSystem large;
  private @Nullable ScalarPolynomial characteristic;
  private ScalarPolynomial slow;
  private final Gap gap;

  private SlowModes(CrossSection section, Restriction restriction) {
    this.section = section;
    this.field = section.field();
    this.problem = section.system().problem();
    this.restriction = restriction;
    this.signs = problem.signs().copy();
    this.rates = new Rates(field, signs);
    this.chosen = problem.request().options().scalars("eigenvalues");
    timeOperator = timeOperator(section);
    slow = ScalarPolynomial.monomial(field, 1);
    large = asLargeSystem(section);
    Quotient step = problem.timestep();
    gap =
        large != null
            ? ofLarge(large)
            : step != null ? ofMap(step) : chosen.isEmpty() ? ofCentre() : ofChosen();
    int given = problem.amplitudeNames().size();
    if (given > 0 && given != slow.degree()) {
      throw new Mismatch(
          "the amplitudes do not parametrise the slow subspace: it needs "
              + slow.degree()
              + ", not "
              + given
              + ", as its eigenvalues are "
              + shown(slow)
              + (given < slow.degree() && hasRates(section)
                  ? problem.timestep() == null
                      ? "; the time derivative of an amplitude may be a further one"
                      : "; the change in an amplitude over a step, such as mean(c(j,t+1)-c(j,t)), may be a further one"
                  : "; eigenvalues= chooses others"));
    }
    Direction time = problem.geometry().along(problem.variables().time());
    if (time != null && (gap.verdict() != Verdict.HOLDS || slow.degree() > 1)) {
      Resonance.refuse(gap.verdict() == Verdict.HOLDS ? slow : characteristic(), slow, time);
    }
  }

  /** The centre modes, or those of the option {@code eigenvalues}. */
  public static SlowModes of(CrossSection section) {
    Mismatch failure = null;
    Set<Set<Integer>> tried = new HashSet<>();
    for (Supplier<Set<Integer>> trial :
        new TrialFunctions(section).forSlowModes(expected(section))) {
      Set<Integer> rows = section.rows(trial.get());
      Restriction restriction = tried.add(rows) ? Restriction.of(section, rows) : null;
      try {
        if (restriction != null && !restriction.basis().isEmpty()) {
          return new SlowModes(section, restriction);
        }
      } catch (Mismatch mismatch) {
        failure = mismatch;
      }
    }
    CellGap.refuseLoss(section);
    if (failure == null && section.space().bases().isEmpty()) {
      throw new Mismatch(
          "the constraints are inconsistent: at one station they leave only the zero solution");
    }
    throw failure != null ? failure : section.space().noSolution();
  }

  private static ScalarPolynomial timeOperator(CrossSection section) {
    Field field = section.field();
    return ScalarPolynomial.of(
        field,
        section.system().timeOperator().stream()
            .map(c -> field.leading(field.of(c)))
            .toArray(Scalar[]::new));
  }

  /** Has the eigenvalues of L that are looked for as its roots. */
  private static ScalarPolynomial expected(CrossSection section) {
    Field field = section.field();
    Problem problem = section.system().problem();
    Quotient step = problem.timestep();
    List<Quotient> chosen = problem.request().options().scalars("eigenvalues");
    ScalarPolynomial expected = ScalarPolynomial.monomial(field, chosen.isEmpty() ? 1 : 0);
    for (Quotient eigenvalue : chosen) {
      Scalar root =
          step == null
              ? timeOperator(section).at(field.leading(field.of(eigenvalue)))
              : new Multipliers(field, problem, step, problem.signs()).eigenvalue(eigenvalue);
      expected = expected.times(ScalarPolynomial.of(field, root.negate(), Scalar.ONE));
    }
    return expected;
  }

  /** Whether the fields are finitely many and no constraint binds them. */
  public boolean areAllStates() {
    return problem.geometry().isFinite() && restriction.isWhole();
  }

  /** Whether time derivatives of fields count as further fields. */
  private boolean hasRates(CrossSection section) {
    return section.system().states().size() > problem.fields().kernels().size();
  }

  private boolean isNumeric() {
    boolean numeric = true;
    for (Column column : restriction.matrix()) {
      numeric &= column.isNumeric();
    }
    return numeric;
  }

  /** The one eigenvalue that a {@link LargeSystem} can have as slow. */
  private Scalar loneEigenvalue() {
    return chosen.isEmpty() ? Scalar.ZERO : field.leading(field.of(chosen.get(0)));
  }

  private Quotient loneRate() {
    Quotient value = field.value(loneEigenvalue());
    return value.signum() < 0 ? value.negate() : value;
  }

  /** Null if the characteristic polynomial is the better route, or the only one. */
  private @Nullable LargeSystem asLargeSystem(CrossSection section) {
    List<Column> matrix = restriction.matrix();
    int modes = Math.max(1, problem.amplitudeNames().size());
    if (matrix.size() <= SMALL_SYMBOLIC || !areAllStates()) {
      return null;
    }
    Quotient step = problem.timestep();
    if (step != null) {
      boolean chain =
          chosen.isEmpty() && modes == 1 && matrix.size() > SMALL_NUMERIC && !hasRates(section);
      return chain && new Multipliers(field, problem, step, signs).letsEachSiteRest(matrix)
          ? Network.of(section, matrix, signs)
          : null;
    }
    LargeSystem system = chosen.isEmpty() && modes == 1 ? Network.of(section, matrix, signs) : null;
    if (system != null || matrix.size() <= SMALL_NUMERIC || !isNumeric()) {
      return system;
    }
    boolean suits =
        timeOperator.degree() == 1
            ? chosen.size() <= 1 && loneEigenvalue().isNumber()
            : timeOperator.degree() == 2
                && chosen.isEmpty()
                && Network.isSelfAdjoint(section, matrix);
    if (suits) {
      Quotient floor = field.arithmetic().multiply(loneRate(), Quotient.of(problem.order()));
      system = Certified.of(field, matrix, loneEigenvalue(), modes, floor);
    }
    if (system == null && matrix.size() > MOST_FOR_HURWITZ) {
      throw new Mismatch(
          "cannot prove a spectral gap for these "
              + matrix.size()
              + " unknowns: so many need one"
              + " rational slow eigenvalue, with an amplitude for each of its modes, and other modes"
              + " that decay fast enough; one of those may be unstable or neutral");
    }
    return system;
  }

  private Gap ofLarge(LargeSystem system) {
    int modes = Math.max(1, problem.amplitudeNames().size());
    slow = ScalarPolynomial.of(field, loneEigenvalue().negate(), Scalar.ONE).power(modes);
    if (problem.timestep() != null) {
      return new Gap(Verdict.HOLDS, Quotient.ZERO, signs.conditions(), Rate.UNKNOWN);
    }
    Scalar damping = timeOperator.get(1);
    if (damping.isZero()) {
      return new Gap(Verdict.NONE, Quotient.ZERO, signs.conditions(), Rate.ZERO);
    }
    if (!signs.require(field.value(damping))) {
      throw new GlmError(
          "a fast mode is unstable: the damping "
              + NamedArguments.brief(field.value(damping))
              + " is negative");
    }
    Supplier<Rate> rate =
        new Supplier<>() {
          @Override
          public Rate get() {
            int size = restriction.matrix().size();
            if (isNumeric() && damping.isNumber() && size <= SMALL_NUMERIC) {
              return rates.of(fastPolynomial().at(timeOperator));
            }
            Rate sharper =
                system instanceof Network && isNumeric() && size <= MOST_SHARPENED
                    ? Certified.fastRate(field, restriction.matrix(), system.basis(), Quotient.ZERO)
                    : Rate.UNKNOWN;
            Rate ofMatrix = sharper.known() != null ? sharper : system.rate(rates);
            return timeOperator.degree() > 1 ? rates.damped(ofMatrix, damping) : ofMatrix;
          }
        };
    return new Gap(Verdict.HOLDS, loneRate(), signs.conditions(), rate);
  }

  private Gap ofCentre() {
    ScalarPolynomial zeros = ScalarPolynomial.monomial(field, characteristic().lowestPower());
    RouthHurwitz all = RouthHurwitz.of(characteristic().over(zeros).at(timeOperator), signs);
    int given = problem.amplitudeNames().size();
    boolean oscillationsAreFast = timeOperator.degree() > 1 || given > 0 && given == zeros.degree();
    slow = oscillationsAreFast ? zeros : zeros.times(all.neutral());
    if (slow.degree() == 0) {
      throw new Mismatch(
          "there is no centre mode: the eigenvalues are "
              + shown(characteristic().at(timeOperator))
              + "; choose the slow ones with eigenvalues="
              + (problem.geometry().isFinite()
                  ? ""
                  : ", or if the centre mode has no closed form, give digits= or make the coefficients' variation weak with small="));
    }
    if (given == 0
        && !oscillationsAreFast
        && all.stable().degree() == 0
        && zeros.degree() > 0
        && all.neutral().degree() > 0) {
      throw new Mismatch(
          "no mode decays, so nothing singles out the slow ones; name them with amplitude=");
    }
    if (oscillationsAreFast && all.neutral().degree() > 0) {
      return new Gap(Verdict.NONE, Quotient.ZERO, signs.conditions(), Rate.ZERO);
    }
    return new Gap(Verdict.HOLDS, Quotient.ZERO, signs.conditions(), rateOf(all.stable()));
  }

  /** The modes that a step leaves unchanged, or those that grow at the chosen rates. */
  private Gap ofMap(Quotient step) {
    Multipliers multipliers = new Multipliers(field, problem, step, signs);
    slow = ScalarPolynomial.monomial(field, 0);
    List<Quotient> reals = new ArrayList<>();
    for (Quotient rate : chosen.isEmpty() ? List.of(Quotient.ZERO) : chosen) {
      if (!addSlow(multipliers.eigenvalue(rate))) {
        throw new Mismatch(
            "no mode of the map has the rate "
                + NamedArguments.brief(rate)
                + ": one step multiplies them by "
                + shown(multipliers.of(characteristic()))
                + "; choose the slow ones with eigenvalues={log(multiplier)/timestep}");
      }
      reals.add(field.value(field.realPart(field.leading(field.of(rate)))));
    }
    return multipliers.gap(fastPolynomial(), rates.extreme(sizes(reals), false), problem.order());
  }

  /** Counts every mode of an eigenvalue as slow; false if it is none. */
  private boolean addSlow(Scalar eigenvalue) {
    while (fastPolynomial().at(eigenvalue).isZero()) {
      slow = slow.times(ScalarPolynomial.of(field, eigenvalue.negate(), Scalar.ONE));
    }
    return characteristic().at(eigenvalue).isZero();
  }

  /** The absolute values of some numbers, with both signs for one whose sign is open. */
  private List<Quotient> sizes(List<Quotient> reals) {
    List<Quotient> sizes = new ArrayList<>();
    for (Quotient real : reals) {
      int sign = signs.of(real);
      if (sign >= 0) {
        sizes.add(real);
      }
      if (sign <= 0) {
        sizes.add(real.negate());
      }
    }
    return sizes;
  }

  private Gap ofChosen() {
    slow = ScalarPolynomial.monomial(field, 0);
    List<Quotient> reals = new ArrayList<>();
    for (Quotient eigenvalue : chosen) {
      Scalar rate = field.leading(field.of(eigenvalue));
      if (!addSlow(timeOperator.at(rate))) {
        throw new Mismatch(
            NamedArguments.brief(eigenvalue)
                + " is not an eigenvalue; those are "
                + shown(characteristic().at(timeOperator))
                + (problem.geometry().isFinite()
                    ? ""
                    : ", and others with no closed form, which digits= finds"));
      }

      reals.add(field.value(field.realPart(rate)));
    }
    RouthHurwitz fast = RouthHurwitz.of(fastPolynomial().at(timeOperator), signs);
    List<Quotient> sizes = sizes(reals);
    Quotient alpha = rates.extreme(sizes, false);
    if (fast.neutral().degree() > 0) {
      return new Gap(Verdict.NONE, alpha, signs.conditions(), Rate.ZERO);
    }
    List<Quotient> forDecay = signs.conditions();
    for (Quotient size : sizes) {
      Scalar bound = field.multiply(field.of(size), Scalar.of(problem.order()));
      if (!RouthHurwitz.decaysFaster(fast.stable(), bound, signs)) {
        return new Gap(Verdict.FAILS, alpha, forDecay, rateOf(fast.stable()));
      }
    }
    return new Gap(Verdict.HOLDS, alpha, signs.conditions(), rateOf(fast.stable()));
  }

  private Supplier<Rate> rateOf(ScalarPolynomial stable) {
    return new Supplier<>() {
      @Override
      public Rate get() {
        return rates.of(stable);
      }
    };
  }

  /** The roots of a polynomial, one by one as far as it factorises. */
  private String shown(ScalarPolynomial polynomial) {
    List<String> roots = new ArrayList<>();
    ScalarPolynomial rest = polynomial;
    if (polynomial.degree() <= Rates.MOST_FACTORISED) {
      for (ScalarPolynomial.Power factor : polynomial.factors()) {
        if (factor.base().degree() == 1) {
          String root = NamedArguments.brief(field.value(factor.base().get(0).negate()));
          roots.addAll(Collections.nCopies(factor.exponent(), root));
          rest = rest.over(factor.base().power(factor.exponent()));
        }
      }
    }
    if (rest.degree() > 0) {
      roots.add("the roots s of " + NamedArguments.brief(rest.value(field.kernels().name("s"))));
    }
    return String.join(", ", roots);
  }

  /** That of {@link #matrix}. */
  public ScalarPolynomial characteristic() {
    if (characteristic == null) {
      characteristic = Operators.characteristicPolynomial(field, restriction.matrix());
    }
    return characteristic;
  }

  public ScalarPolynomial slowPolynomial() {
    return slow;
  }

  public ScalarPolynomial fastPolynomial() {
    return characteristic().over(slow);
  }

  public ScalarPolynomial timeOperator() {
    return timeOperator;
  }

  /** For finitely many fields, the matrix L_0 after the division by B_0. */
  public List<Column> matrix() {
    return restriction.matrix();
  }

  /** Profiles that span the slow subspace, with any small parameters at zero. */
  public List<Column> basis() {
    if (large != null) {
      return large.basis();
    }
    List<Column> basis = new ArrayList<>();
    for (Column weights : Operators.kernel(slow, restriction.matrix())) {
      basis.add(field.apply(restriction.basis(), weights));
    }
    return basis;
  }

  /** For finitely many fields, a basis of the adjoint's slow subspace. */
  public List<Column> adjointBasis() {
    if (large != null) {
      return large.adjointBasis();
    }
    if (areAllStates()) {
      return Operators.kernel(slow, Operators.transpose(field, matrix(), matrix().size()));
    }
    return Restriction.adjointModes(section, slow);
  }

  /** For a continuous cross-section this is worked out now, and refuses an unstable mode. */
  public Gap gap() {
    return problem.geometry().isFinite()
        ? gap
        : new CellGap(section, signs, restriction, characteristic(), slow).around(gap, basis());
  }
}
