package glm.macroscale.numeric;

import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.DenseMatrices;
import glm.macroscale.numeric.linear.SparseLu;
import glm.macroscale.numeric.linear.SparseMatrix;
import glm.macroscale.numeric.linear.Unsolved;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.FieldMatrix;

/**
 * The eigenvalues of a discretised problem with no wave. It is inverted about a real shift, which
 * takes the infinite eigenvalues of boundary conditions and constraints to zero.
 *
 * @param eigenvalues by their distance from the origin
 * @param isComplete whether they are all there are, or only those near the shift
 * @param shift about as far from the origin as the first fast eigenvalue
 */
public record Spectrum(List<Complex> eigenvalues, boolean isComplete, double shift) {
  private static final int LARGEST_COMPLETE = 260;
  private static final int KRYLOV_VECTORS = 90;
  private static final int PASSES = 5;

  /** A share of a rate that is unlikely to be an eigenvalue. */
  private static final double ODD_SHARE = 0.3719;

  /**
   * @param slow how many eigenvalues may be zero
   * @param shift that of a coarser discretisation, or 0
   */
  static Spectrum of(Discretisation discrete, int slow, double shift) {
    SparseMatrix stiffness = discrete.atStation().stiffness().rough();
    SparseMatrix mass = discrete.atStation().mass().rough();
    double rate = stiffness.norm() / mass.norm();
    double trial =
        shift > 0 ? shift : rate > 0 && Double.isFinite(rate) ? 1e-3 * ODD_SHARE * rate : 1;
    for (int pass = 1; ; pass++) {
      List<Complex> found =
          new ArrayList<>(
              about(stiffness, mass, discrete.order(), trial, discrete.hasConstraints(), slow));
      found.sort(Comparator.comparingDouble(Complex::norm));
      // Rounding errors are least when the shift has the scale of the first fast eigenvalue.
      double noise = 1e-6 * trial;
      double scale =
          found.stream()
              .skip(slow)
              .mapToDouble(Complex::norm)
              .filter(size -> size > noise)
              .min()
              .orElse(trial / ODD_SHARE);
      boolean hidden = found.size() > slow && found.get(slow).norm() <= noise && pass < PASSES - 1;
      double better = hidden && shift == 0 ? noise : ODD_SHARE * scale;
      if (pass == PASSES || better < 5 * trial && trial < 5 * better) {
        return new Spectrum(found, mass.height() <= LARGEST_COMPLETE, trial);
      }
      trial = better;
    }
  }

  /**
   * @param constrained whether infinite eigenvalues may be defective, and so less well resolved
   * @param repeats how often an eigenvalue may be repeated
   */
  static List<Complex> about(
      SparseMatrix stiffness,
      SparseMatrix mass,
      int[] order,
      double shift,
      boolean constrained,
      int repeats) {
    SparseLu factors = new SparseLu(stiffness.plus(new Complex(-shift), mass), order);
    boolean complete = mass.height() <= LARGEST_COMPLETE;
    FieldMatrix<Complex> inverted =
        complete ? whole(factors, mass) : projected(factors, mass, repeats + 2);
    List<Complex> reciprocals = new ArrayList<>(DenseMatrices.eigenvalues(inverted));
    reciprocals.sort(Comparator.comparingDouble(value -> -value.norm()));
    double noise = (constrained ? 1e-6 : 1e-14) * reciprocals.get(0).norm();
    return reciprocals.stream()
        .limit(complete ? reciprocals.size() : KRYLOV_VECTORS / 5)
        .filter(value -> value.norm() > noise)
        .map(value -> value.reciprocal().add(shift))
        .toList();
  }

  /** On just the rows that have a time derivative. */
  private static FieldMatrix<Complex> whole(SparseLu factors, SparseMatrix mass) {
    ComplexVector sample = mass.times(ComplexVector.random(mass.width(), new Random(1)));
    List<Integer> rows = new ArrayList<>();
    List<ComplexVector> images = new ArrayList<>();
    for (int row = 0; row < mass.height(); row++) {
      if (sample.get(row).norm() > 0) {
        rows.add(row);
        images.add(mass.times(factors.solve(ComplexVector.unit(mass.height(), row))));
      }
    }
    if (rows.isEmpty()) {
      throw new Unsolved(Unsolved.Reason.SINGULAR);
    }
    return DenseMatrices.of(rows.size(), rows.size(), (i, j) -> images.get(j).get(rows.get(i)));
  }

  /** Arnoldi's projection, from several vectors so that a repeated eigenvalue is found repeated. */
  private static FieldMatrix<Complex> projected(SparseLu factors, SparseMatrix mass, int starts) {
    Random random = new Random(1);
    List<ComplexVector> basis = new ArrayList<>();
    List<ComplexVector> images = new ArrayList<>();
    while (basis.size() < KRYLOV_VECTORS) {
      ComplexVector next = ComplexVector.random(mass.width(), random);
      if (basis.size() >= starts) {
        // A little noise keeps the basis growing after an invariant subspace is exhausted.
        ComplexVector image = images.get(basis.size() - starts);
        next = next.times(1e-14 * image.norm() / next.norm()).add(1, image);
      }
      basis.add(next.orthonormalTo(basis));
      images.add(factors.solve(mass.times(basis.get(basis.size() - 1))));
    }
    return DenseMatrices.of(
        basis.size(), basis.size(), (i, j) -> basis.get(i).inner(images.get(j)));
  }

  /**
   * The frequency of each mode, the lowest first, with 0 for any that has died away after a time.
   */
  public static double[] frequencies(Discretisation discrete, int slow, double time) {
    return of(discrete, slow, 0).eigenvalues.stream()
        .mapToDouble(
            value ->
                value.getReal() * time > Math.log(Math.ulp(1.0))
                        && Math.abs(value.getImaginary()) > Math.abs(value.getReal()) * 1e-3
                    ? Math.abs(value.getImaginary())
                    : 0)
        .sorted()
        .toArray();
  }

  /** Whether an eigenvalue of a finer discretisation is roughly one of these. */
  boolean has(Complex value) {
    double near = 0.3 * Math.max(shift, value.norm());
    return eigenvalues.stream().anyMatch(own -> own.subtract(value).norm() < near);
  }

  /** The eigenvalues that are left without some. */
  List<Complex> without(List<Complex> slow) {
    List<Complex> rest = new ArrayList<>(eigenvalues);
    Eigenvalues.nearest(slow, eigenvalues).forEach(rest::remove);
    return rest;
  }

  /** The least distance between some of the eigenvalues and the others. */
  double separation(List<Complex> slow) {
    return without(slow).stream()
        .flatMapToDouble(fast -> slow.stream().mapToDouble(value -> value.subtract(fast).norm()))
        .min()
        .orElse(shift);
  }
}
