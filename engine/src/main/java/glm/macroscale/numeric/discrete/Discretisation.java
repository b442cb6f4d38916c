package glm.macroscale.numeric.discrete;

import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.numeric.discrete.Summand.Large;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.LinearFunctional;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A problem as matrices, at one resolution across the section. Derivatives in the large directions
 * are left as they are, to be replaced by a wave or expanded in a series.
 */
public final class Discretisation {
  private final FirstOrder system;
  private final StrongForm form;
  private final int[] counts;
  private final List<Block> unknowns;
  private final List<Block> rows;
  private final Assembler assembler;
  private final Map<Large, DiscreteOperator> parts = new LinkedHashMap<>();
  private final Map<MultiIndex, Pencil> series = new HashMap<>();
  private final List<List<Ball>> steps;
  private final int[] order;

  Discretisation(FirstOrder system, StrongForm form, TauLayout layout, int[] counts) {
    this.system = system;
    this.form = form;
    this.counts = counts;
    unknowns = layout.unknowns(counts);
    rows = layout.rows(counts);
    assembler = new Assembler(form.frame(), unknowns);
    List<List<Summand>> all = new ArrayList<>(form.equations());
    form.conditions().forEach(condition -> all.add(condition.terms()));
    assembler
        .of(rows, all, form.clearings())
        .forEach((large, terms) -> parts.put(large, operator(size(), terms)));
    steps =
        system.problem().geometry().steps().stream()
            .map(step -> step.stream().map(accuracy()::number).toList())
            .toList();
    order = smoothestFirst();
  }

  private DiscreteOperator operator(int height, List<Kronecker> products) {
    return DiscreteOperator.of(height, unknowns, products, one());
  }

  private Ball one() {
    return Ball.of(1, accuracy().bits());
  }

  /** Piece by piece, with the states of each basis function together, the matrices are banded. */
  private int[] smoothestFirst() {
    // Derivatives of polynomials fill their blocks, so those indices run fastest.
    int[] axes =
        IntStream.range(0, counts.length)
            .boxed()
            .sorted(
                Comparator.comparing(
                    axis -> frame().coordinates().get(axis).closing() != Coordinate.Closing.BASIS))
            .mapToInt(Integer::intValue)
            .toArray();
    List<int[]> keys = new ArrayList<>();
    for (Block block : unknowns) {
      for (int[] index : Boxes.indices(block.extents)) {
        keys.add(
            IntStream.concat(
                    Arrays.stream(block.pieces), Arrays.stream(axes).map(axis -> index[axis]))
                .toArray());
      }
    }
    return IntStream.range(0, keys.size())
        .boxed()
        .sorted(Comparator.comparing(keys::get, Arrays::compare))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  public FirstOrder system() {
    return system;
  }

  public SectionFrame frame() {
    return form.frame();
  }

  public Accuracy accuracy() {
    return form.frame().accuracy();
  }

  StrongForm form() {
    return form;
  }

  /** The number of unknowns, and of rows. */
  public int size() {
    return unknowns.get(unknowns.size() - 1).end();
  }

  /** How many functions the equations are tested against along each coordinate. */
  public int[] counts() {
    return counts.clone();
  }

  public List<Block> unknowns() {
    return unknowns;
  }

  public List<Block> rows() {
    return rows;
  }

  /**
   * What an equation is multiplied by when it is tested; in a region that is never a radius
   * squared.
   */
  public Quotient clearing(int equation) {
    Quotient clearing = form.clearings().get(equation);
    for (int along = 0; along < counts.length; along++) {
      if (frame().hasSquaredRadius(clearing, along)) {
        return system
            .problem()
            .variables()
            .exact()
            .divide(clearing, frame().coordinates().get(along).variable().value());
      }
    }
    return clearing;
  }

  /** An order of the unknowns in which elimination makes little fill. */
  public int[] order() {
    return order.clone();
  }

  /** Whether some equation has no time derivative. */
  public boolean hasConstraints() {
    return system.equations().stream().anyMatch(equation -> equation.timeOrder() == 0);
  }

  /** The coefficients of one power of the derivative in the large directions. */
  public Pencil term(MultiIndex n) {
    return series.computeIfAbsent(n, key -> pencil(large -> taylor(large, n)));
  }

  /** With no variation in the large directions. */
  public Pencil atStation() {
    return term(MultiIndex.zero(system.problem().dimensions()));
  }

  /** A shift by a distance h is {@code exp(h*d)}. */
  private Ball taylor(Large large, MultiIndex n) {
    if (!large.power().isAtMost(n)) {
      return Balls.ZERO;
    }
    MultiIndex rest = n.minus(large.power());
    Ball weight = one().over(Ball.of(rest.factorial(), accuracy().bits()));
    for (int i = 0; i < n.size(); i++) {
      weight = weight.times(distance(large, i).pow(rest.get(i)));
    }
    return weight;
  }

  private Ball distance(Large large, int direction) {
    Ball distance = Balls.ZERO;
    for (int slot = 0; slot < steps.size(); slot++) {
      distance = distance.plus(steps.get(slot).get(direction).times(large.shift().get(slot)));
    }
    return distance;
  }

  /** For fields proportional to {@code exp(i*wavenumber*direction.x)}. */
  public Pencil forWave(double[] direction, double wavenumber) {
    Ball length = Ball.ofDoubles(0, wavenumber, accuracy().bits());
    return pencil(
        large -> {
          Ball weight = one();
          for (int i = 0; i < direction.length; i++) {
            Ball slope = length.times(Ball.ofDoubles(direction[i], 0, Double.SIZE));
            weight = weight.times(slope.pow(large.power().get(i)));
            if (!large.shift().isZero()) {
              weight = weight.times(slope.times(distance(large, i)).exp());
            }
          }
          return weight;
        });
  }

  private Pencil pencil(Function<Large, Ball> weight) {
    return new Pencil(sum(0, weight), sum(1, weight.andThen(Ball::negate)));
  }

  private DiscreteOperator sum(int time, Function<Large, Ball> weight) {
    List<DiscreteOperator> terms = new ArrayList<>();
    List<Ball> weights = new ArrayList<>();
    parts.forEach(
        (large, part) -> {
          Ball factor = large.time() == time ? weight.apply(large).midpoint() : Balls.ZERO;
          if (!factor.isZero()) {
            terms.add(part);
            weights.add(factor);
          }
        });
    return terms.isEmpty() ? operator(size(), List.of()) : DiscreteOperator.sum(terms, weights);
  }

  /** The matrix with a row for each of some amplitudes. */
  public DiscreteOperator measure(List<List<LinearFunctional>> amplitudes) {
    int[] pieces = new int[counts.length];
    int[] extents = new int[counts.length];
    Arrays.fill(pieces, Block.UNIFORM);
    Arrays.fill(extents, 1);
    List<Block> numbers =
        IntStream.range(0, amplitudes.size())
            .mapToObj(row -> new Block(row, pieces, extents, row))
            .toList();
    List<Kronecker> products = new ArrayList<>();
    assembler
        .of(numbers, amplitudes.stream().map(form::of).toList())
        .forEach((large, terms) -> products.addAll(large.time() == 0 ? terms : List.of()));
    return operator(amplitudes.size(), products);
  }

  /** A profile of a coarser discretisation of the same problem, as one of this. */
  public Ball[] refined(Ball[] profile, Discretisation coarser) {
    Ball[] refined = Balls.zeros(size());
    for (int number = 0; number < unknowns.size(); number++) {
      Block from = coarser.unknowns.get(number);
      Block to = unknowns.get(number);
      int at = from.offset();
      for (int[] index : Boxes.indices(from.extents)) {
        refined[to.offset() + Boxes.flat(index, to.extents)] = profile[at++];
      }
    }
    return refined;
  }
}
