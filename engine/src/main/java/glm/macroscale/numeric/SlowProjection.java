package glm.macroscale.numeric;

import glm.macroscale.exact.MultiIndex;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.DenseMatrices;
import glm.macroscale.problem.LinearFunctional;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.FieldMatrix;

/**
 * The amplitudes that a model starts from, so that it and the true solution approach each other:
 * {@code (Z M V)^-1 Z M u}, cut at the model's order, where Z spans the adjoint slow subspace.
 */
public final class SlowProjection {
  private final int modes;
  private final int size;

  /** The coefficient of each derivative, by rows. */
  private final Map<MultiIndex, List<ComplexVector>> rows = new LinkedHashMap<>();

  public SlowProjection(
      Discretisation discrete, List<List<LinearFunctional>> amplitudes, SlowSpace slow) {
    modes = amplitudes.size();
    size = discrete.size();
    List<MultiIndex> indices =
        MultiIndex.upTo(
            discrete.system().problem().dimensions(), discrete.system().problem().order());
    MultiIndex zero = indices.get(0);
    Map<MultiIndex, RoughPencil> forward = new HashMap<>();
    Map<MultiIndex, RoughPencil> backward = new HashMap<>();
    int[] order = discrete.order();
    indices.forEach(n -> forward.put(n, RoughPencil.of(discrete.term(n), order)));
    forward.forEach((n, pencil) -> backward.put(n, pencil.transpose()));
    List<ComplexVector> measure = discrete.measure(amplitudes).rough().rows();
    Map<MultiIndex, Modes> subspace =
        series(forward, NumericalRecursion.normalised(slow.modes(), measure), measure, indices);
    Modes left = at(backward, zero).around(slow.eigenvalues(), slow.separation());
    Map<MultiIndex, Modes> adjoint =
        series(backward, left.normalised(left.gauge()), left.gauge(), indices);
    Map<MultiIndex, List<ComplexVector>> weighed = new HashMap<>();
    Map<MultiIndex, FieldMatrix<Complex>> pairing = new HashMap<>();
    for (MultiIndex n : indices) {
      weighed.put(
          n,
          convolved(
              n,
              (k, rest) ->
                  at(adjoint, rest).profiles().stream()
                      .map(at(backward, k).mass()::times)
                      .toList()));
      pairing.put(
          n,
          n.box().stream()
              .map(k -> DenseMatrices.products(at(weighed, k), at(subspace, n.minus(k)).profiles()))
              .reduce(FieldMatrix::add)
              .orElseThrow());
      List<ComplexVector> rest =
          convolved(
              n,
              (k, lower) ->
                  k.isZero()
                      ? at(weighed, n)
                      : DenseMatrices.times(
                          at(rows, lower),
                          at(pairing, k).transpose().scalarMultiply(Complex.MINUS_ONE)));
      rows.put(n, DenseMatrices.times(rest, DenseMatrices.inverse(at(pairing, zero)).transpose()));
    }
  }

  private static <T> T at(Map<MultiIndex, T> series, MultiIndex n) {
    return Objects.requireNonNull(series.get(n));
  }

  /** The sum of a term over every way to split an index in two. */
  private List<ComplexVector> convolved(
      MultiIndex n, BiFunction<MultiIndex, MultiIndex, List<ComplexVector>> term) {
    List<ComplexVector> sum = none();
    for (MultiIndex k : n.box()) {
      List<ComplexVector> part = term.apply(k, n.minus(k));
      IntStream.range(0, modes).forEach(j -> sum.get(j).add(1, part.get(j)));
    }
    return sum;
  }

  private List<ComplexVector> none() {
    return IntStream.range(0, modes).mapToObj(j -> new ComplexVector(size)).toList();
  }

  /** The recursion in doubles. Each order's residual is found with its own terms at zero. */
  private Map<MultiIndex, Modes> series(
      Map<MultiIndex, RoughPencil> pencils,
      Modes base,
      List<ComplexVector> measure,
      List<MultiIndex> indices) {
    BorderedSolver solver = new BorderedSolver(at(pencils, indices.get(0)), base, measure);
    Map<MultiIndex, Modes> series = new HashMap<>(Map.of(indices.get(0), base));
    for (MultiIndex n : indices.subList(1, indices.size())) {
      series.put(n, new Modes(none(), DenseMatrices.zero(modes)));
      List<ComplexVector> residuals =
          convolved(
              n,
              (k, rest) ->
                  at(pencils, k)
                      .residuals(
                          at(series, rest).profiles(),
                          convolved(
                              rest,
                              (i, j) ->
                                  DenseMatrices.times(
                                      at(series, i).profiles(), at(series, j).rates()))));
      series.put(n, solver.cancelling(residuals, DenseMatrices.zero(modes)));
    }
    return series;
  }

  /** What a derivative multiplies a wave by. */
  public static Complex multiplier(double[] wave, MultiIndex orders) {
    Complex product = Complex.ONE;
    for (int i = 0; i < wave.length; i++) {
      for (int step = 0; step < orders.get(i); step++) {
        product = product.multiplyPlusI().multiply(wave[i]);
      }
    }
    return product;
  }

  /** The weights of the unknowns' derivative of some order in one amplitude. */
  public ComplexVector row(MultiIndex n, int mode) {
    return at(rows, n).get(mode);
  }

  /** Of one wave with a profile. */
  public ComplexVector of(double[] wave, ComplexVector profile) {
    ComplexVector amplitudes = new ComplexVector(modes);
    rows.forEach(
        (n, row) -> {
          Complex factor = multiplier(wave, n);
          for (int j = 0; j < modes; j++) {
            amplitudes.set(j, amplitudes.get(j).add(factor.multiply(row.get(j).dot(profile))));
          }
        });
    return amplitudes;
  }
}
