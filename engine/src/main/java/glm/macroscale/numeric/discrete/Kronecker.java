package glm.macroscale.numeric.discrete;

import glm.domain.ball.Ball;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;

/** A matrix from one block to another: a number times the product of a factor a coordinate. */
record Kronecker(Block rows, Block columns, Ball weight, List<Factor> factors) {
  void addProduct(Ball scale, Ball[] vector, Ball[] sum) {
    Ball[] box = Arrays.copyOfRange(vector, columns.offset(), columns.end());
    if (Arrays.stream(box).allMatch(Ball::isZero)) {
      return;
    }
    int[] extents = columns.extents();
    for (int i = 0; i < extents.length; i++) {
      box = factors.get(i).along(i, extents, box);
      extents[i] = rows.extents[i];
    }
    Ball factor = scale.times(weight);
    for (int at = 0; at < box.length; at++) {
      Balls.addProduct(sum, rows.offset() + at, factor, box[at]);
    }
  }

  /** Adds the column of one index of the block, in doubles. */
  void addColumn(int[] index, SparseMatrix.Accumulator sum) {
    Complex rough = Balls.rough(weight);
    addColumn(index, 0, 0, rough.getReal(), rough.getImaginary(), sum);
  }

  private void addColumn(
      int[] index, int axis, int row, double re, double im, SparseMatrix.Accumulator sum) {
    if (axis == index.length) {
      sum.add(rows.offset() + row, re, im);
      return;
    }
    ComplexVector column = factors.get(axis).rough(index[axis]);
    for (int i : factors.get(axis).support(index[axis])) {
      double a = column.re(i);
      double b = column.im(i);
      addColumn(index, axis + 1, row * column.size() + i, re * a - im * b, re * b + im * a, sum);
    }
  }
}
