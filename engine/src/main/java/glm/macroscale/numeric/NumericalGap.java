package glm.macroscale.numeric;

import glm.base.error.GlmError;
import glm.domain.numeric.Evaluator;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.numeric.discrete.Accuracy;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.numeric.discrete.Resolutions;
import glm.macroscale.numeric.discrete.ShortWaves;
import glm.macroscale.numeric.linear.SparseMatrix;
import glm.macroscale.numeric.linear.Unsolved;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * What computed eigenvalues show of the fast modes. All those of a discretisation count, however
 * far off, and so do waves too short for it. A verdict needs two resolutions that agree.
 *
 * @param rate at which the slowest fast mode decays, or the fastest grows
 * @param digits how many of the rate's are known
 */
public record NumericalGap(Finding finding, double rate, int digits) {
  private static final NumericalGap UNKNOWN = new NumericalGap(Finding.UNDECIDED, 0, 0);

  /** Relative to an eigenvalue, a real part below this is rounding. */
  private static final double NEGLIGIBLE = 1e-7;

  private static final int MOST_UNKNOWNS = 2500;
  private static final int FEWEST_DIGITS = 2;
  private static final int COEFFICIENT_DIGITS = 13;

  /** What the fast modes do. */
  public enum Finding {
    DECAY,
    /** Some neither grow nor decay. */
    PERSIST,
    GROW,
    /** Every mode is slow. */
    ABSENT,
    UNDECIDED
  }

  /** The slow modes are so many, nearest to the option {@code eigenvalues} or else to the axis. */
  public static NumericalGap of(Problem problem, Evaluator parameters, int slow) {
    Resolutions resolutions;
    try {
      resolutions = resolutions(problem, parameters);
    } catch (GlmError noDiscretisation) {
      return UNKNOWN;
    }
    List<Complex> chosen =
        problem.request().options().scalars("eigenvalues").stream()
            .map(rate -> Balls.rough(parameters.require(rate, COEFFICIENT_DIGITS)))
            .toList();
    Comparator<Complex> bySlowness =
        Comparator.comparingDouble(
            rate ->
                chosen.stream()
                    .mapToDouble(near -> rate.subtract(near).norm())
                    .min()
                    .orElse(Math.abs(rate.getReal()) + NEGLIGIBLE * rate.norm()));
    return of(resolutions, slow, rates -> rates.stream().sorted(bySlowness).limit(slow).toList());
  }

  /** The slow modes are those nearest to some growth rates. */
  static NumericalGap of(Problem problem, List<Complex> slow) {
    return of(
        resolutions(problem, Evaluator.CONSTANTS),
        slow.size(),
        rates -> Eigenvalues.nearest(slow, rates));
  }

  private static Resolutions resolutions(Problem problem, Evaluator parameters) {
    return new Resolutions(
        FirstOrder.withStates(problem), Accuracy.of(parameters, COEFFICIENT_DIGITS));
  }

  private static NumericalGap of(
      Resolutions resolutions, int slow, UnaryOperator<List<Complex>> choose) {
    NumericalGap best = UNKNOWN;
    List<Complex> before = null;
    boolean growsFarOff = false;
    double shift = 0;
    for (int level = 0; best.digits < SignificantDigits.USUAL; level++) {
      Discretisation discrete = resolutions.level(level);
      Spectrum spectrum = spectrum(discrete, slow, shift);
      if (discrete == null || spectrum == null) {
        break;
      }
      shift = spectrum.shift();
      List<Complex> fast = new ArrayList<>(new TimeAxis(discrete).rates(spectrum.eigenvalues()));
      choose.apply(List.copyOf(fast)).forEach(fast::remove);
      if (fast.isEmpty()) {
        return resolutions.isExact() ? new NumericalGap(Finding.ABSENT, 0, 0) : UNKNOWN;
      }
      double scale = shift;
      fast.replaceAll(rate -> withoutNoise(rate, scale));
      before = resolutions.isExact() ? fast : before;
      boolean grows = fast.stream().anyMatch(rate -> rate.getReal() > 0);
      // Only a complete spectrum can show that no far mode grows.
      growsFarOff = spectrum.isComplete() ? grows : growsFarOff || level == 0;
      best = before == null ? UNKNOWN : compared(before, fast);
      if (best.finding == Finding.DECAY
          && (growsFarOff || !shortWavesDecay(discrete, best.rate, shift))) {
        best = UNKNOWN;
      }
      before = fast;
    }
    return best.digits < FEWEST_DIGITS ? UNKNOWN : best;
  }

  private static @Nullable Spectrum spectrum(
      @Nullable Discretisation discrete, int slow, double shift) {
    try {
      return discrete == null || discrete.size() > MOST_UNKNOWNS
          ? null
          : Spectrum.of(discrete, slow, shift);
    } catch (Unsolved unsolved) {
      return null;
    }
  }

  /** Far from the shift, the inversion has cost some digits. */
  private static Complex withoutNoise(Complex rate, double shift) {
    double size = Math.max(rate.norm(), shift);
    boolean negligible =
        Math.abs(rate.getReal()) < size * Math.max(NEGLIGIBLE, 1e-15 * size / shift);
    return negligible ? new Complex(0, rate.getImaginary()) : rate;
  }

  private static NumericalGap compared(List<Complex> coarse, List<Complex> fine) {
    Comparator<Complex> byGrowth = Comparator.comparingDouble(Complex::getReal);
    NumericalGap growth = UNKNOWN;
    for (Complex rate :
        fine.stream().filter(value -> value.getReal() > 0).sorted(byGrowth).toList()) {
      Complex nearest = Eigenvalues.nearest(List.of(rate), coarse).get(0);
      int digits = SignificantDigits.agreed(rate.subtract(nearest).norm() / rate.getReal());
      growth =
          digits >= FEWEST_DIGITS ? new NumericalGap(Finding.GROW, rate.getReal(), digits) : growth;
    }
    double slowest = fine.stream().max(byGrowth).orElseThrow().getReal();
    double earlier = coarse.stream().max(byGrowth).orElseThrow().getReal();
    if (slowest > 0) {
      return growth;
    }
    return slowest == 0
        ? earlier == 0 ? new NumericalGap(Finding.PERSIST, 0, SignificantDigits.USUAL) : UNKNOWN
        : new NumericalGap(
            Finding.DECAY, -slowest, SignificantDigits.agreed(earlier / slowest - 1));
  }

  private static boolean shortWavesDecay(Discretisation discrete, double rate, double shift) {
    return ShortWaves.of(discrete).stream()
        .allMatch(
            waves -> waves.wavenumbers().allMatch(k -> decays(waves, k, discrete, rate, shift)));
  }

  private static boolean decays(
      ShortWaves waves, double wavenumber, Discretisation discrete, double rate, double shift) {
    SparseMatrix mass = waves.matrix(1, wavenumber);
    if (mass.entries() == 0) {
      return true;
    }
    try {
      return Spectrum.about(waves.matrix(0, wavenumber), mass, new int[0], shift, true, 0).stream()
          .map(new TimeAxis(discrete)::rate)
          .allMatch(value -> value.getReal() < -0.99 * rate + 1e-9 * value.norm());
    } catch (Unsolved unsolved) {
      return false;
    }
  }
}
