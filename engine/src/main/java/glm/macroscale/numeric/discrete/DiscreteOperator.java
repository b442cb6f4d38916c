package glm.macroscale.numeric.discrete;

import glm.domain.ball.Ball;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.numeric.linear.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** A matrix that can be applied at the working precision, or had in doubles to be factorised. */
public final class DiscreteOperator {
  private record Multiple(Ball weight, List<Kronecker> products) {}

  private final int height;
  private final List<Multiple> multiples;
  private final Supplier<SparseMatrix> assemble;
  private @Nullable SparseMatrix rough;

  private DiscreteOperator(int height, List<Multiple> multiples, Supplier<SparseMatrix> assemble) {
    this.height = height;
    this.multiples = multiples;
    this.assemble = assemble;
  }

  static DiscreteOperator of(int height, List<Block> unknowns, List<Kronecker> products, Ball one) {
    return new DiscreteOperator(
        height, List.of(new Multiple(one, products)), () -> assembled(height, unknowns, products));
  }

  private static SparseMatrix assembled(int height, List<Block> unknowns, List<Kronecker> all) {
    Map<Block, List<Kronecker>> byBlock =
        all.stream().collect(Collectors.groupingBy(Kronecker::columns));
    SparseMatrix matrix = new SparseMatrix(height);
    SparseMatrix.Accumulator column = new SparseMatrix.Accumulator(height);
    for (Block block : unknowns) {
      for (int[] index : Boxes.indices(block.extents)) {
        byBlock.getOrDefault(block, List.of()).forEach(term -> term.addColumn(index, column));
        column.appendTo(matrix);
      }
    }
    return matrix;
  }

  /** The sum of one or more operators, each times its weight. */
  static DiscreteOperator sum(List<DiscreteOperator> terms, List<Ball> weights) {
    List<Multiple> multiples = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      for (Multiple multiple : terms.get(i).multiples) {
        multiples.add(new Multiple(multiple.weight().times(weights.get(i)), multiple.products()));
      }
    }
    List<Complex> rough = weights.stream().map(Balls::rough).toList();
    return new DiscreteOperator(
        terms.get(0).height,
        multiples,
        () -> SparseMatrix.sum(terms.stream().map(DiscreteOperator::rough).toList(), rough));
  }

  /** The same, but rounded to doubles only after its terms have cancelled, which costs more. */
  DiscreteOperator roundedLast() {
    return new DiscreteOperator(
        height,
        multiples,
        () ->
            SparseMatrix.ofColumns(
                height, height, j -> Balls.rough(times(Balls.unit(height, j, Double.SIZE)))));
  }

  public boolean isZero() {
    return multiples.stream().allMatch(multiple -> multiple.products().isEmpty());
  }

  public Ball[] times(Ball[] vector) {
    Ball[] sum = Balls.zeros(height);
    for (Multiple multiple : multiples) {
      multiple.products().forEach(product -> product.addProduct(multiple.weight(), vector, sum));
    }
    return sum;
  }

  public SparseMatrix rough() {
    if (rough == null) {
      rough = assemble.get();
    }
    return rough;
  }
}
