package glm.macroscale.numeric.discrete;

import glm.algebra.term.Quotient;
import glm.macroscale.numeric.basis.SpectralBasis;
import glm.macroscale.numeric.linear.Unsolved;
import glm.macroscale.problem.FirstOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ever finer discretisations of one problem, each with half as many functions again. */
public final class Resolutions {
  private static final int FEWEST_FUNCTIONS = 6;
  private static final int MOST_UNKNOWNS = 13_000;

  private final FirstOrder system;
  private final StrongForm form;
  private final TauLayout layout;
  private final List<Discretisation> levels = new ArrayList<>();

  public Resolutions(FirstOrder system, Accuracy accuracy) {
    this.system = system;
    form = new StrongForm(system, accuracy);
    layout = new TauLayout(form);
    // The smallest basis meets every coefficient, and so tells how large the others must be.
    int[] ones = new int[form.frame().coordinates().size()];
    Arrays.fill(ones, 1);
    Discretisation smallest = new Discretisation(system, form, layout, ones);
    if (isExact()) {
      levels.add(smallest);
    }
  }

  /** Whether the fields are finitely many numbers, so that the first level is the only one. */
  public boolean isExact() {
    return form.frame().coordinates().isEmpty();
  }

  /** The relative error of the coefficients whose series did not converge; 0 if all did. */
  public double coefficientError() {
    return form.frame().multipliers().error();
  }

  /** The worst of those coefficients. */
  public @Nullable Quotient roughCoefficient() {
    return form.frame().multipliers().roughest();
  }

  /**
   * @throws Unsolved if even that is too large
   */
  public Discretisation coarsest() {
    Discretisation first = level(0);
    if (first == null) {
      throw new Unsolved(Unsolved.Reason.TOO_LARGE);
    }
    return first;
  }

  /** Counting from 0; null if that would be too large. */
  public @Nullable Discretisation level(int level) {
    while (levels.size() <= level) {
      int[] counts = counts(levels.size());
      double unknowns = (double) form.equations().size() * form.frame().cells().size();
      for (int count : counts) {
        unknowns *= count;
      }
      if (isExact() || unknowns > MOST_UNKNOWNS || unknowns == 0) {
        return null;
      }
      levels.add(new Discretisation(system, form, layout, counts));
    }
    return levels.get(level);
  }

  /** With a zero for a basis that has run out of functions. */
  private int[] counts(int level) {
    int[] counts = new int[form.frame().coordinates().size()];
    for (int along = 0; along < counts.length; along++) {
      int stride = form.frame().multipliers().stride(along);
      int count = Math.max(FEWEST_FUNCTIONS, stride + 2);
      for (int step = 0; step < level; step++) {
        count += Math.max(stride, (count + 1) / 2);
      }
      SpectralBasis basis = form.frame().coordinates().get(along).basis(0);
      counts[along] = count > basis.limit() ? 0 : basis.size(count);
    }
    return counts;
  }
}
