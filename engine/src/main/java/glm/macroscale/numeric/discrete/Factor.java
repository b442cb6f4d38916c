package glm.macroscale.numeric.discrete;

import glm.base.error.Interruption;
import glm.domain.ball.Ball;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.numeric.basis.LegendreBasis;
import glm.macroscale.numeric.basis.SpectralBasis;
import glm.macroscale.numeric.linear.ComplexVector;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a term does along one coordinate: the profile that it makes of each basis function. Factors
 * remember those made from them, since most terms share most of theirs.
 */
final class Factor {
  private final List<Ball[]> columns;
  private final int height;

  /** For each column, the rows that are not zero. */
  private final int[][] supports;

  private final Map<Object, Factor> derived = new HashMap<>();
  private @Nullable List<ComplexVector> rough;

  private Factor(List<Ball[]> columns) {
    this.columns = columns;
    height = columns.stream().mapToInt(column -> column.length).max().orElseThrow();
    supports =
        columns.stream()
            .map(
                column ->
                    IntStream.range(0, column.length).filter(i -> !column[i].isZero()).toArray())
            .toArray(int[][]::new);
  }

  static Factor identity(int size, int bits) {
    return new Factor(IntStream.range(0, size).mapToObj(j -> Balls.unit(j + 1, j, bits)).toList());
  }

  static Factor ofRows(List<Ball[]> rows) {
    return new Factor(
        IntStream.range(0, rows.get(0).length)
            .mapToObj(j -> rows.stream().map(row -> row[j]).toArray(Ball[]::new))
            .toList());
  }

  private Factor derived(Object key, Supplier<List<Ball[]>> images) {
    return derived.computeIfAbsent(key, unused -> new Factor(images.get()));
  }

  Factor differentiated(SpectralBasis basis) {
    return derived(basis, () -> columns.stream().map(basis::derivative).toList());
  }

  Factor multiplied(SpectralBasis basis, List<Ball> series) {
    if (series.size() == 1 && series.get(0).plus(-1).isZero()) {
      return this;
    }
    return derived(
        List.of(basis, series),
        () -> {
          Factor product = new Factor(basis.multiples(series.toArray(Ball[]::new), height));
          return columns.stream().map(product::times).toList();
        });
  }

  /** Takes each profile to one number, with a weight for each of its entries. */
  private Factor measured(Object key, Supplier<Ball[]> weights) {
    return derived(
        key,
        () -> {
          Ball[] row = weights.get();
          return columns.stream().map(column -> new Ball[] {Balls.dot(row, column)}).toList();
        });
  }

  Factor at(SpectralBasis basis, Ball position) {
    return measured(List.of(basis, position), () -> basis.values(position, height));
  }

  Factor integrated(SpectralBasis basis) {
    return measured(List.of(basis), () -> new Ball[] {basis.integral()});
  }

  Factor overDistance(LegendreBasis basis, int order) {
    return derived(
        List.of(order, basis),
        () -> columns.stream().map(column -> basis.overDistance(column, order)).toList());
  }

  /** With just the first few rows. */
  Factor tested(int rows) {
    return derived(
        rows, () -> columns.stream().map(column -> Balls.resized(column, rows)).toList());
  }

  private Ball[] times(Ball[] vector) {
    Interruption.check();
    Ball[] product = Balls.zeros(height);
    for (int j = 0; j < vector.length; j++) {
      if (!vector[j].isZero()) {
        for (int row : supports[j]) {
          Balls.addProduct(product, row, vector[j], columns.get(j)[row]);
        }
      }
    }
    return product;
  }

  /** Applies this to every line of a box along one of its indices. */
  Ball[] along(int axis, int[] extents, Ball[] box) {
    int step = Boxes.product(extents, axis + 1, extents.length);
    int width = extents[axis];
    Ball[] image = new Ball[box.length / width * height];
    Ball[] line = new Ball[width];
    for (int number = 0; number < box.length / width; number++) {
      int outer = number / step;
      int inner = number % step;
      Arrays.setAll(line, j -> box[(outer * width + j) * step + inner]);
      Ball[] product = times(line);
      for (int i = 0; i < height; i++) {
        image[(outer * height + i) * step + inner] = product[i];
      }
    }
    return image;
  }

  int[] support(int column) {
    return supports[column];
  }

  ComplexVector rough(int column) {
    if (rough == null) {
      rough = columns.stream().map(Balls::rough).toList();
    }
    return rough.get(column);
  }
}
