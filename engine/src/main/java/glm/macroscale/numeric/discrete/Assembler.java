package glm.macroscale.numeric.discrete;

import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.macroscale.numeric.basis.LegendreBasis;
import glm.macroscale.numeric.discrete.CoefficientSeries.Separated;
import glm.macroscale.numeric.discrete.Summand.Large;
import glm.macroscale.numeric.discrete.Summand.Local;
import glm.macroscale.numeric.discrete.Summand.Measured;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns the terms of equations into {@link Kronecker} products on some blocks of unknowns. */
final class Assembler {
  /** What a term has made so far of one block. */
  private record Image(Large large, Block block, Ball weight, List<Factor> factors) {
    Image with(Ball product, BiFunction<Integer, Factor, Factor> change) {
      List<Factor> changed =
          IntStream.range(0, factors.size())
              .mapToObj(i -> change.apply(i, factors.get(i)))
              .toList();
      return new Image(large, block, product, changed);
    }
  }

  private static final int SPARE_NODES = 4;

  private final SectionFrame frame;
  private final List<Coordinate> coordinates;
  private final Map<Integer, List<Block>> byState;
  private final Map<Integer, Factor> identities = new HashMap<>();
  private final Map<Quotient, Ball> positions = new HashMap<>();

  Assembler(SectionFrame frame, List<Block> unknowns) {
    this.frame = frame;
    this.coordinates = frame.coordinates();
    this.byState = unknowns.stream().collect(Collectors.groupingBy(Block::owner));
  }

  /** The products for some blocks of rows, sorted by what they do in the large directions. */
  Map<Large, List<Kronecker>> of(List<Block> rows, List<List<Summand>> byOwner) {
    return of(rows, byOwner, List.of());
  }

  /** Given what the first few owners were multiplied by to clear their denominators. */
  Map<Large, List<Kronecker>> of(
      List<Block> rows, List<List<Summand>> byOwner, List<Quotient> clearings) {
    Map<Large, List<Kronecker>> parts = new LinkedHashMap<>();
    for (Block block : rows) {
      for (Image image : images(byOwner.get(block.owner()), block.pieces, Map.of())) {
        Image tested =
            image.with(image.weight(), (i, factor) -> tested(factor, block, i, clearings));
        parts
            .computeIfAbsent(image.large(), large -> new ArrayList<>())
            .add(new Kronecker(block, image.block(), image.weight(), tested.factors()));
      }
    }
    return parts;
  }

  /**
   * Tested with the square of the radius that cleared it, an equation in a region would have
   * growing modes at the centre. The element of area has only the first power.
   */
  private Factor tested(Factor factor, Block rows, int along, List<Quotient> clearings) {
    int count = rows.extents[along];
    boolean isOverCleared =
        rows.piece(along) != Block.UNIFORM
            && rows.owner() < clearings.size()
            && frame.hasSquaredRadius(clearings.get(rows.owner()), along);
    return isOverCleared && coordinates.get(along).basis(0) instanceof LegendreBasis basis
        ? factor.overDistance(basis, count + SPARE_NODES).tested(count)
        : factor.tested(count);
  }

  /** On one piece of each coordinate, and for some of them at one position. */
  private List<Image> images(List<Summand> sum, int[] pieces, Map<Integer, Quotient> at) {
    List<Image> images = new ArrayList<>();
    for (Summand summand : sum) {
      List<Image> operands =
          summand instanceof Local local
              ? List.of(derivative(local, pieces))
              : measured((Measured) summand, pieces, at);
      Quotient coefficient = frame.restricted(summand.coefficient(), pieces, at);
      for (Separated product : frame.multipliers().of(coefficient, pieces)) {
        for (Image operand : operands) {
          images.add(
              operand.with(
                  operand.weight().times(product.weight()).midpoint(),
                  (i, factor) ->
                      factor.multiplied(
                          coordinates.get(i).basis(pieces[i]), product.series().get(i))));
        }
      }
    }
    return images;
  }

  private Image derivative(Local local, int[] pieces) {
    Block block =
        byState.getOrDefault(local.state(), List.of()).stream()
            .filter(candidate -> candidate.covers(pieces))
            .findFirst()
            .orElseThrow();
    int bits = frame.accuracy().bits();
    List<Factor> factors = new ArrayList<>();
    for (int i = 0; i < pieces.length; i++) {
      Factor factor = identities.computeIfAbsent(block.extents[i], n -> Factor.identity(n, bits));
      for (int step = 0; step < local.across().get(i); step++) {
        factor = factor.differentiated(coordinates.get(i).basis(pieces[i]));
      }
      factors.add(factor);
    }
    return new Image(local.large(), block, Ball.of(1, bits), factors);
  }

  private List<Image> measured(Measured measured, int[] pieces, Map<Integer, Quotient> at) {
    int along = measured.along();
    Quotient position = measured.position();
    Map<Integer, Quotient> within = new HashMap<>(at);
    within.compute(along, (key, outer) -> position);
    var basis = coordinates.get(along).basis(measured.piece());
    Ball point =
        position == null ? null : positions.computeIfAbsent(position, frame.accuracy()::number);
    BiFunction<Integer, Factor, Factor> measure =
        (i, factor) ->
            i != along
                ? factor
                : point == null ? factor.integrated(basis) : factor.at(basis, point);
    return images(measured.inner(), Boxes.with(pieces, along, measured.piece()), within).stream()
        .map(image -> image.with(image.weight(), measure))
        .toList();
  }
}
