package glm.macroscale.simulation.scenario;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.numeric.basis.SpectralBasis;
import glm.macroscale.numeric.discrete.Block;
import glm.macroscale.numeric.discrete.Boxes;
import glm.macroscale.numeric.discrete.Coordinate;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.numeric.discrete.SectionFrame;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Points across a discretised section, the same number in each cell of its pieces. A function on
 * them is an array with a vector for each point, which runs over whatever else it depends on.
 */
public final class SectionGrid {
  /**
   * The points of one piece of one coordinate.
   *
   * @param synthesis from a profile to its values
   * @param analysis the inverse
   * @param slope from values to those of the derivative
   */
  private record Nodes(
      double[] positions, RealMatrix synthesis, RealMatrix analysis, RealMatrix slope) {}

  private final SectionFrame frame;
  private final List<Coordinate> coordinates;
  private final List<int[]> cells;
  private final int[] counts;
  private final int perCell;
  private final List<int[]> indices;
  private final Map<SpectralBasis, Nodes> nodes = new HashMap<>();

  /** With more points than functions by some share, so that products are not aliased. */
  public SectionGrid(Discretisation discrete, double spare) {
    frame = discrete.frame();
    coordinates = frame.coordinates();
    cells = frame.cells();
    counts = new int[coordinates.size()];
    for (int i = 0; i < counts.length; i++) {
      int along = i;
      int most =
          discrete.unknowns().stream()
              .mapToInt(block -> block.extents()[along])
              .max()
              .orElseThrow();
      counts[i] =
          coordinates
              .get(i)
              .basis(0)
              .size((int) ((1 + spare) * Math.max(most, discrete.counts()[i])));
    }
    indices = Boxes.indices(counts);
    perCell = indices.size();
  }

  private Nodes nodes(int along, int piece) {
    return nodes.computeIfAbsent(
        coordinates.get(along).basis(piece), basis -> nodes(basis, counts[along]));
  }

  private Nodes nodes(SpectralBasis basis, int count) {
    double[] positions = basis.collocation(count);
    List<Ball[]> slopes =
        IntStream.range(0, count)
            .mapToObj(j -> basis.derivative(Balls.unit(count, j, Double.SIZE)))
            .toList();
    RealMatrix synthesis = new Array2DRowRealMatrix(count, count);
    RealMatrix derivative = new Array2DRowRealMatrix(count, count);
    for (int i = 0; i < count; i++) {
      synthesis.setRow(i, values(basis, positions[i], count));
      derivative.setColumn(i, real(Balls.resized(slopes.get(i), count)));
    }
    RealMatrix analysis = new LUDecomposition(synthesis, 0).getSolver().getInverse();
    return new Nodes(
        positions, synthesis, analysis, synthesis.multiply(derivative).multiply(analysis));
  }

  private static double[] values(SpectralBasis basis, double position, int count) {
    return real(basis.values(Ball.ofDoubles(position, 0, Double.SIZE), count));
  }

  private static double[] real(Ball[] vector) {
    return Arrays.stream(vector).mapToDouble(entry -> entry.re().doubleValue()).toArray();
  }

  public SectionFrame frame() {
    return frame;
  }

  public int size() {
    return cells.size() * perCell;
  }

  public List<Kernel> variables() {
    return coordinates.stream().map(Coordinate::variable).toList();
  }

  /** Some slow variables, and then those of the section. */
  public List<Kernel> variablesAfter(List<Kernel> slow) {
    return Stream.concat(slow.stream(), variables().stream()).toList();
  }

  /** Likewise their values. */
  public double[] position(double[] slow, int point) {
    return DoubleStream.concat(Arrays.stream(slow), Arrays.stream(position(point))).toArray();
  }

  public int cellOf(int point) {
    return point / perCell;
  }

  /** A function of the problem's variables as it is in one cell, in terms of the coordinates. */
  public Quotient inCell(Quotient value, int cell) {
    return frame.restricted(frame.inCoordinates(value), cells.get(cell), Map.of());
  }

  /** A function of the problem's variables at each point. */
  public Complex[] sampled(Quotient value, Algebra algebra) {
    List<ComplexFunction> byCell =
        IntStream.range(0, cells.size())
            .mapToObj(cell -> new ComplexFunction(inCell(value, cell), variables(), algebra))
            .toList();
    return IntStream.range(0, size())
        .mapToObj(point -> byCell.get(cellOf(point)).at(position(point)))
        .toArray(Complex[]::new);
  }

  public double[] position(int point) {
    double[] position = new double[counts.length];
    int[] pieces = cells.get(cellOf(point));
    Arrays.setAll(position, i -> nodes(i, pieces[i]).positions()[indices.get(point % perCell)[i]]);
    return position;
  }

  /** The values of one state, from all the unknowns. */
  public ComplexVector[] values(List<Block> blocks, int state, ComplexVector[] unknowns) {
    ComplexVector[] values = new ComplexVector[size()];
    for (Block block : blocks) {
      for (int cell = 0; cell < cells.size() && block.owner() == state; cell++) {
        if (block.covers(cells.get(cell))) {
          ComplexVector[] box =
              applied(
                  Arrays.copyOfRange(unknowns, block.offset(), block.end()),
                  block.extents(),
                  (along, extent) ->
                      block.piece(along) == Block.UNIFORM
                          ? MatrixUtils.createRealMatrix(counts[along], 1).scalarAdd(1)
                          : nodes(along, block.piece(along))
                              .synthesis()
                              .getSubMatrix(0, counts[along] - 1, 0, extent - 1));
          System.arraycopy(box, 0, values, cell * perCell, perCell);
        }
      }
    }
    return values;
  }

  /** Puts the weights of a function into the blocks of one state, equation or condition. */
  public void weigh(
      List<Block> blocks, int owner, ComplexVector[] values, ComplexVector[] weights) {
    for (Block block : blocks) {
      if (block.owner() == owner) {
        int cell =
            IntStream.range(0, cells.size())
                .filter(c -> block.covers(cells.get(c)))
                .findFirst()
                .orElseThrow();
        ComplexVector[] box =
            applied(
                cell(values, cell),
                counts,
                (along, count) ->
                    (block.piece(along) == Block.UNIFORM
                            ? MatrixUtils.createRealIdentityMatrix(count)
                            : nodes(along, block.piece(along)).analysis())
                        .getSubMatrix(0, block.extents()[along] - 1, 0, count - 1));
        System.arraycopy(box, 0, weights, block.offset(), box.length);
      }
    }
  }

  /** A functional of the unknowns, as the weights of each state's values at the points. */
  public List<ComplexVector> onValues(Discretisation discrete, ComplexVector functional) {
    ComplexVector[] units = new ComplexVector[size()];
    Arrays.setAll(units, point -> ComplexVector.unit(size(), point));
    List<ComplexVector> byState = new ArrayList<>();
    for (int state = 0; state < discrete.system().states().size(); state++) {
      ComplexVector[] weights = new ComplexVector[discrete.size()];
      Arrays.fill(weights, new ComplexVector(size()));
      weigh(discrete.unknowns(), state, units, weights);
      ComplexVector sum = new ComplexVector(size());
      IntStream.range(0, weights.length).forEach(row -> sum.add(functional.get(row), weights[row]));
      byState.add(sum);
    }
    return byState;
  }

  private ComplexVector[] cell(ComplexVector[] values, int cell) {
    return Arrays.copyOfRange(values, cell * perCell, (cell + 1) * perCell);
  }

  public ComplexVector[] derivative(ComplexVector[] values, int along) {
    List<ComplexVector> slopes = new ArrayList<>();
    for (int cell = 0; cell < cells.size(); cell++) {
      slopes.addAll(
          List.of(
              along(
                  along,
                  nodes(along, cells.get(cell)[along]).slope(),
                  counts,
                  cell(values, cell))));
    }
    return slopes.toArray(ComplexVector[]::new);
  }

  /** The weights of the points of one piece in the value at a position. */
  public double[] at(int along, int piece, double position) {
    double[] row = values(coordinates.get(along).basis(piece), position, counts[along]);
    return nodes(along, piece).analysis().preMultiply(row);
  }

  /** Their weights in the integral over the piece. */
  public double[] quadrature(int along, int piece) {
    double total = coordinates.get(along).basis(piece).integral().size();
    return Arrays.stream(nodes(along, piece).analysis().getRow(0))
        .map(weight -> total * weight)
        .toArray();
  }

  /** Sums along a coordinate with some weights for some of its pieces, and spreads the sum. */
  public ComplexVector[] measured(
      ComplexVector[] values, int along, Map<Integer, double[]> weights) {
    ComplexVector[] result = new ComplexVector[size()];
    int step = Boxes.product(counts, along + 1, counts.length);
    Map<List<Integer>, ComplexVector> sums = new HashMap<>();
    for (int point = 0; point < size(); point++) {
      int[] pieces = cells.get(cellOf(point)).clone();
      int node = indices.get(point % perCell)[along];
      double[] own = weights.get(pieces[along]);
      pieces[along] = point % perCell - node * step;
      result[point] =
          sums.computeIfAbsent(
              Arrays.stream(pieces).boxed().toList(), line -> new ComplexVector(values[0].size()));
      if (own != null) {
        result[point].add(own[node], values[point]);
      }
    }
    return result;
  }

  private static ComplexVector[] applied(
      ComplexVector[] box, int[] extents, BiFunction<Integer, Integer, RealMatrix> matrixAlong) {
    ComplexVector[] result = box;
    int[] present = extents.clone();
    for (int along = 0; along < present.length; along++) {
      RealMatrix matrix = matrixAlong.apply(along, present[along]);
      result = along(along, matrix, present, result);
      present[along] = matrix.getRowDimension();
    }
    return result;
  }

  private static ComplexVector[] along(
      int axis, RealMatrix matrix, int[] extents, ComplexVector[] box) {
    int step = Boxes.product(extents, axis + 1, extents.length);
    int width = extents[axis];
    int height = matrix.getRowDimension();
    ComplexVector[] image = new ComplexVector[box.length / width * height];
    for (int at = 0; at < image.length; at++) {
      image[at] = new ComplexVector(box[0].size());
      int first = at / (height * step) * width * step + at % step;
      for (int j = 0; j < width; j++) {
        double weight = matrix.getEntry(at / step % height, j);
        if (weight != 0) {
          image[at].add(weight, box[first + j * step]);
        }
      }
    }
    return image;
  }
}
