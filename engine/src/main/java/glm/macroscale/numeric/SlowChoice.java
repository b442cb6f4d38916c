package glm.macroscale.numeric;

import glm.base.error.GlmError;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * Which computed eigenvalues are slow: those nearest to the option {@code eigenvalues}, or else
 * those with the greatest real parts, one for each amplitude.
 *
 * @param separation their least distance from the others
 */
record SlowChoice(List<Complex> eigenvalues, double separation) {
  /** Relative to the first fast eigenvalue, real parts as close as this are equal. */
  private static final double TIE = 1e-6;

  /**
   * Only eigenvalues that a coarser discretisation has too are considered, since the last few of
   * any are artefacts.
   *
   * @param count 0 if the amplitudes are still to be chosen
   */
  static SlowChoice of(Discretisation discrete, Spectrum fine, Spectrum coarse, int count) {
    TimeAxis time = new TimeAxis(discrete);
    Problem problem = discrete.system().problem();
    List<Complex> named =
        problem.request().options().scalars("eigenvalues").stream()
            .map(value -> time.eigenvalue(Balls.rough(discrete.accuracy().number(value))))
            .toList();
    List<Complex> candidates = new ArrayList<>(fine.eigenvalues());
    candidates.removeIf(value -> !time.isCentral(value) || named.isEmpty() && !coarse.has(value));
    double tie = TIE * fine.shift();
    candidates.sort(Comparator.comparingDouble(value -> -time.rate(value).getReal()));
    List<Complex> slow =
        named.isEmpty() ? leading(candidates, count, time, tie) : nearest(named, candidates, tie);
    if (slow.size() < Math.max(1, count) || count > 0 && slow.size() > count) {
      throw new GlmError(
          "there are "
              + slow.size()
              + " slow modes but "
              + count
              + " amplitudes; give one for each");
    }
    return new SlowChoice(slow, fine.separation(slow));
  }

  /** With any that tie with the last; of undamped modes, only those nearest to the origin. */
  private static List<Complex> leading(List<Complex> sorted, int count, TimeAxis time, double tie) {
    if (sorted.size() <= count || sorted.isEmpty()) {
      return sorted;
    }
    double edge = time.rate(sorted.get(Math.max(0, count - 1))).getReal();
    List<Complex> slow = new ArrayList<>();
    List<Complex> tied = new ArrayList<>();
    for (Complex value : sorted) {
      double lead = time.rate(value).getReal() - edge;
      boolean ties = Math.abs(lead) <= tie + 1e-7 * value.norm();
      if (ties || lead > 0) {
        (ties ? tied : slow).add(value);
      }
    }
    tied.sort(Comparator.comparingDouble(Complex::norm));
    double radius = tied.get(Math.max(0, count - slow.size() - 1)).norm() + tie;
    tied.stream().filter(value -> value.norm() <= radius).forEach(slow::add);
    return slow;
  }

  /** With any repeats of them. */
  private static List<Complex> nearest(List<Complex> named, List<Complex> candidates, double tie) {
    List<Complex> found = Eigenvalues.nearest(named, candidates);
    return candidates.stream()
        .filter(value -> found.stream().anyMatch(other -> other.subtract(value).norm() <= tie))
        .toList();
  }
}
