package glm.macroscale.numeric;

import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.ball.Ball;
import glm.domain.numeric.Evaluator;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.numeric.discrete.Accuracy;
import glm.macroscale.numeric.discrete.Block;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.numeric.discrete.Resolutions;
import glm.macroscale.numeric.discrete.SampledShape;
import glm.macroscale.numeric.linear.DenseMatrices;
import glm.macroscale.numeric.linear.Unsolved;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.LinearFunctional;
import glm.macroscale.problem.NamedArguments;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/**
 * The model of {@code digits=}: the recursion on ever finer discretisations, until no coefficient a
 * moves by more than {@code 10^-digits*max(1,|a|)}. No digit beyond that is given out.
 */
public final class NumericalModel {
  public static final int MOST_DIGITS = 200;

  private static final int GUARD_DIGITS = 6;

  private final FirstOrder system;
  private final int digits;
  private final Resolutions resolutions;
  private final List<List<LinearFunctional>> amplitudes;
  private SlowChoice slow;
  private Spectrum spectrum;
  private int level;
  private NumericalRecursion coarse;
  private NumericalRecursion fine;
  private int convergedOrder = -1;
  private double change;
  private int profileDigits = -1;

  /**
   * @param count the number of amplitudes, or 0 if they are to be chosen
   * @param amplitudes gives them, for a number of slow modes
   */
  public NumericalModel(
      FirstOrder system,
      int digits,
      int count,
      IntFunction<List<List<LinearFunctional>>> amplitudes) {
    this.system = system;
    this.digits = digits;
    try {
      int order = system.problem().order();
      resolutions =
          new Resolutions(
              system, Accuracy.of(Evaluator.CONSTANTS, digits + GUARD_DIGITS + order / 2));
      requireSmooth();
      Discretisation first = resolutions.coarsest();
      Discretisation second = resolutions.isExact() ? first : resolutions.level(++level);
      if (second == null) {
        throw new Unsolved(Unsolved.Reason.TOO_LARGE);
      }
      int modes = Math.max(1, count);
      Spectrum rougher = Spectrum.of(first, modes, 0);
      spectrum = second == first ? rougher : Spectrum.of(second, modes, rougher.shift());
      slow = SlowChoice.of(second, spectrum, rougher, count);
      this.amplitudes = amplitudes.apply(slow.eigenvalues().size());
      fine = recursion(second, slow);
      coarse = resolutions.isExact() ? recursion(withMoreDigits(), slow) : fine;
    } catch (Unsolved unsolved) {
      throw new GlmError("the numerical solution fails, since " + unsolved.cause());
    }
    converge(system.problem().order());
  }

  /** With nothing to refine, two working precisions show what rounding has cost. */
  private Discretisation withMoreDigits() {
    int more = 2 * resolutions.coarsest().accuracy().digits();
    return new Resolutions(system, Accuracy.of(Evaluator.CONSTANTS, more)).coarsest();
  }

  private void requireSmooth() {
    Quotient rough = resolutions.roughCoefficient();
    if (rough != null && resolutions.coefficientError() > tolerance() / 10) {
      throw new GlmError(
          agreement(resolutions.coefficientError() * 10)
              + ", since the coefficient "
              + NamedArguments.brief(rough)
              + " is not smooth enough; put any kink or jump between layers, or ask for fewer");
    }
  }

  private NumericalRecursion recursion(Discretisation discrete, SlowChoice choice) {
    SlowSpace space = SlowSpace.of(discrete, choice.eigenvalues(), choice.separation());
    return new NumericalRecursion(discrete, space.modes(), amplitudes);
  }

  private boolean refine() {
    Discretisation next = resolutions.level(level + 1);
    if (next == null) {
      return false;
    }
    try {
      // A coarse basis may have had the wrong modes in the lead.
      if (next.size() <= SlowSpace.MOST_SURVEYED) {
        Spectrum finer = Spectrum.of(next, amplitudes.size(), spectrum.shift());
        slow = SlowChoice.of(next, finer, spectrum, amplitudes.size());
        spectrum = finer;
      } else {
        slow =
            new SlowChoice(
                DenseMatrices.eigenvalues(PreciseModes.rough(base())), slow.separation());
      }
      NumericalRecursion finer = recursion(next, slow);
      coarse = fine;
      fine = finer;
      level++;
      return true;
    } catch (Unsolved unsolved) {
      return false;
    }
  }

  private List<Ball[]> base() {
    return fine.get(MultiIndex.zero(system.problem().dimensions())).rates();
  }

  /** Refines until a measure of the change is within the tolerance, or no more can be done. */
  private double settled(int order, ToDoubleFunction<MultiIndex> measure) {
    double last = Double.POSITIVE_INFINITY;
    try {
      do {
        if (coarse != fine) {
          last =
              MultiIndex.upTo(system.problem().dimensions(), order).stream()
                  .mapToDouble(measure)
                  .max()
                  .orElseThrow();
        }
      } while (!(last <= tolerance()) && refine());
      return last;
    } catch (Unsolved unsolved) {
      throw new GlmError("the numerical solution fails, since " + unsolved.cause());
    }
  }

  private void converge(int order) {
    if (order > convergedOrder) {
      double last = settled(order, n -> change(rates(coarse, n), rates(fine, n)));
      if (!(last <= tolerance())) {
        throw new GlmError(
            agreement(last)
                + " with "
                + size()
                + " basis functions, which is as many as can be used; ask for fewer");
      }
      change = Math.max(change, last);
      convergedOrder = order;
    }
  }

  private String agreement(double difference) {
    return "digits=" + digits + " is out of reach: only " + agreed(difference) + " agreed";
  }

  private int agreed(double difference) {
    return (int) Math.max(0, Math.min(digits, -Math.log10(difference)));
  }

  private static double change(List<Ball[]> before, List<Ball[]> after) {
    double change = 0;
    for (int j = 0; j < after.size(); j++) {
      for (int i = 0; i < after.get(j).length; i++) {
        Ball entry = after.get(j)[i];
        change = Math.max(change, entry.minus(before.get(j)[i]).size() / Math.max(1, entry.size()));
      }
    }
    return change;
  }

  private List<Ball[]> rates(NumericalRecursion recursion, MultiIndex n) {
    Ball step = new TimeAxis(recursion.discrete()).step();
    return step == null ? recursion.get(n).rates() : new MapLogarithm(recursion, step).get(n);
  }

  public int digits() {
    return digits;
  }

  public double tolerance() {
    return Math.pow(10, -digits);
  }

  /** The number of unknowns of the finest discretisation. */
  public int size() {
    return fine.discrete().size();
  }

  /** By how much the coefficients last moved: an estimate of their error, and no bound. */
  public double change() {
    return change;
  }

  /** One entry of A_n. */
  public Quotient rate(MultiIndex n, int row, int mode) {
    converge(n.degree());
    Ball entry = rates(fine, n).get(mode)[row];
    return formulas().rounded(entry, digits - magnitude(entry.size()));
  }

  /** The digits before the decimal point, beyond the first. */
  private static int magnitude(double size) {
    return size < 1 ? 0 : (int) Math.log10(size) + 1;
  }

  private ProfileFormulas formulas() {
    return new ProfileFormulas(fine.discrete());
  }

  /** How many digits the profiles have. They converge more slowly than the coefficients. */
  public int profileDigits() {
    if (profileDigits < 0) {
      profileDigits = agreed(settled(system.problem().order(), this::profileChange));
    }
    return profileDigits;
  }

  private double profileChange(MultiIndex n) {
    double change = 0;
    for (int mode = 0; mode < amplitudes.size(); mode++) {
      Ball[] after = fine.get(n).profiles().get(mode);
      Ball[] before =
          fine.discrete().refined(coarse.get(n).profiles().get(mode), coarse.discrete());
      change =
          Math.max(
              change,
              Balls.largest(Balls.minus(after, before)) / Math.max(1, Balls.largest(after)));
    }
    return change;
  }

  /** One state of one column of V^n, as a formula. */
  public Quotient profile(MultiIndex n, int mode, int state) {
    int kept = profileDigits();
    Ball[] profile = fine.get(n).profiles().get(mode);
    return formulas().of(profile, state, kept - magnitude(Balls.largest(profile)));
  }

  /**
   * What multiplies each derivative of a slow function in one initial amplitude, if one state
   * starts as that function times a shape.
   */
  public Map<MultiIndex, Quotient> initialWeights(int state, Quotient shape, int amplitude) {
    SampledShape sampled = new SampledShape(fine.discrete(), state, shape);
    Map<NumericalRecursion, NumericalProjection> projections = new HashMap<>();
    Function<NumericalRecursion, NumericalProjection> on =
        recursion ->
            projections.computeIfAbsent(
                recursion,
                own -> new NumericalProjection(own, sampled.in(own.discrete()), amplitude));
    ToDoubleFunction<MultiIndex> moved =
        n -> {
          Ball weight = on.apply(fine).weight(n);
          return weight.minus(on.apply(coarse).weight(n)).size() / Math.max(1, weight.size());
        };
    on.apply(fine);
    int order = system.problem().order();
    double error = sampled.error() > tolerance() ? sampled.error() : settled(order, moved);
    if (!(error <= tolerance())) {
      throw new GlmError(
          agreement(error)
              + ", since the initial shape "
              + NamedArguments.brief(shape)
              + " is not smooth enough; put any kink or jump between layers, or ask for fewer");
    }
    Map<MultiIndex, Quotient> weights = new LinkedHashMap<>();
    for (MultiIndex n : MultiIndex.upTo(system.problem().dimensions(), order)) {
      Ball weight = on.apply(fine).weight(n);
      weights.put(n, formulas().rounded(weight, digits - magnitude(weight.size())));
    }
    return weights;
  }

  /** The greatest entry of what is left of each discretised equation, and then each condition. */
  public List<Quotient> residuals(MultiIndex n, int mode) {
    Ball[] residual = fine.residual(n, true).get(mode);
    double[] largest = new double[system.equations().size() + system.conditions().size()];
    for (Block block : fine.discrete().rows()) {
      Ball[] part = Arrays.copyOfRange(residual, block.offset(), block.end());
      largest[block.owner()] = Math.max(largest[block.owner()], Balls.largest(part));
    }
    double scale =
        Math.max(1, Balls.largest(fine.get(n).profiles().get(mode)))
            * Math.max(1, spectrum.shift());
    return Arrays.stream(largest)
        .mapToObj(
            size -> size < scale * tolerance() ? Quotient.ZERO : SignificantDigits.of(size, 1))
        .toList();
  }

  public int modes() {
    return amplitudes.size();
  }

  /** The growth rates of the slow modes. */
  private List<Ball> growthRates() {
    List<Ball> operator =
        system.timeOperator().stream().map(fine.discrete().accuracy()::number).toList();
    // A Jordan block splits its eigenvalue by the root of any error.
    double noise = modes() == 1 ? tolerance() : Math.sqrt(tolerance());
    List<Ball> values =
        Eigenvalues.of(rates(fine, MultiIndex.zero(system.problem().dimensions()))).stream()
            .map(value -> value.size() < noise ? Balls.ZERO : value)
            .toList();
    return Eigenvalues.solving(operator, values);
  }

  /** The greatest size of the real part of a slow mode's growth rate. */
  public Quotient slowRate() {
    Ball fastest =
        growthRates().stream()
            .map(rate -> Ball.of(rate.re().abs()))
            .max(Comparator.comparingDouble(Ball::size))
            .orElseThrow();
    return formulas().rounded(fastest, digits - magnitude(fastest.size()));
  }

  public NumericalGap gap() {
    return NumericalGap.of(system.problem(), growthRates().stream().map(Balls::rough).toList());
  }
}
