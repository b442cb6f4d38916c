package glm.macroscale.simulation.periodic;

import glm.algebra.term.Quotient;
import glm.macroscale.numeric.discrete.Coordinate.Piece;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.Problem;
import glm.macroscale.simulation.scenario.SectionGrid;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** Means, values at walls and jumps, of functions on a {@link SectionGrid}. */
record GridMeasurement(Problem problem, SectionGrid section) {
  UnaryOperator<ComplexVector[]> of(Measurement where) {
    if (where.kind() == Measurement.Kind.MEAN) {
      return mean();
    }
    int along = section.frame().along(where);
    Map<Integer, double[]> weights =
        switch (where.kind()) {
          case INTEGRAL -> integral(along);
          case JUMP -> jump(along, where.position().intValue());
          case WALL -> Map.of(0, at(along, 0, section.frame().positionOf(where.position())));
          default -> {
            int piece =
                Objects.requireNonNull(where.direction())
                    .pieceAt(where.position(), problem.signs(), problem.variables().exact());
            yield Map.of(piece, at(along, piece, where.position()));
          }
        };
    return values -> section.measured(values, along, weights);
  }

  private double[] at(int along, int piece, Quotient position) {
    return section.at(along, piece, section.frame().accuracy().number(position).re().doubleValue());
  }

  private List<Piece> pieces(int along) {
    return section.frame().coordinates().get(along).pieces();
  }

  private Map<Integer, double[]> integral(int along) {
    Map<Integer, double[]> weights = new HashMap<>();
    IntStream.range(0, pieces(along).size())
        .forEach(piece -> weights.put(piece, section.quadrature(along, piece)));
    return weights;
  }

  private Map<Integer, double[]> jump(int along, int before) {
    int after = (before + 1) % pieces(along).size();
    double[] start = at(along, after, pieces(along).get(after).start());
    double[] end = at(along, before, pieces(along).get(before).end());
    Map<Integer, double[]> weights = new HashMap<>(Map.of(after, start));
    double[] own = weights.computeIfAbsent(before, piece -> new double[end.length]);
    Arrays.setAll(own, node -> own[node] - end[node]);
    return weights;
  }

  private UnaryOperator<ComplexVector[]> mean() {
    Complex[] weight = section.sampled(section.frame().meanWeight(), problem.variables().algebra());
    List<Map<Integer, double[]>> integrals =
        IntStream.range(0, section.variables().size()).mapToObj(this::integral).toList();
    return values -> {
      ComplexVector[] sum = new ComplexVector[values.length];
      for (int point = 0; point < sum.length; point++) {
        sum[point] = values[point].times(weight[point]);
      }
      for (int along = 0; along < integrals.size(); along++) {
        sum = section.measured(sum, along, integrals.get(along));
      }
      return sum;
    };
  }
}
