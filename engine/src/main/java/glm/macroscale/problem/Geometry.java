package glm.macroscale.problem;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.macroscale.exact.MultiIndex;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A cross-section in plain terms: the product of its directions, at each site of one period of a
 * lattice. With no direction the fields are finitely many numbers.
 *
 * @param steps for each count in a shift on the lattice, the vector in space by which one moves a
 *     field; empty if there is no lattice
 * @param walls the polynomials that vanish on the curves round a region
 */
public record Geometry(
    List<Direction> directions, List<List<Quotient>> steps, List<Quotient> walls) {
  public boolean isFinite() {
    return directions.isEmpty();
  }

  public boolean isLattice() {
    return !steps.isEmpty();
  }

  /** All the lengths in the lattice's steps. */
  public List<Quotient> spacing() {
    return steps.stream().flatMap(List::stream).toList();
  }

  /** The direction of a variable, or null if the cross-section has none. */
  public @Nullable Direction along(Kernel variable) {
    for (Direction direction : directions) {
      if (direction.variable() == variable) {
        return direction;
      }
    }
    return null;
  }

  /**
   * Whether coefficients vary along a space variable, whose derivative then acts in the cell too.
   */
  public boolean embeds(int space) {
    for (Direction direction : directions) {
      if (direction.axis() == Direction.Axis.SPACE && direction.index() == space) {
        return true;
      }
    }
    return false;
  }

  /** The one direction that may have layers, or null. */
  public @Nullable Direction layered() {
    for (Direction direction : directions) {
      if (!direction.layers().isEmpty()) {
        return direction;
      }
    }
    return null;
  }

  public List<Direction> shaped(Direction.Shape shape) {
    return directions.stream().filter(direction -> direction.shape() == shape).toList();
  }

  /** The jump at each interface between layers. */
  public List<Measurement> jumps() {
    Direction layered = layered();
    return IntStream.range(0, layered == null ? 0 : layered.interfaces())
        .mapToObj(after -> new Measurement(Measurement.Kind.JUMP, layered, Quotient.of(after)))
        .toList();
  }

  /** How far a {@link KernelReplacement#SHIFT} moves a field along a variable of space. */
  public Quotient distance(Kernel shift, int space, Arithmetic exact) {
    int[] counts = new int[steps.size()];
    Arrays.setAll(counts, slot -> shift.argument(slot + 1).intValue());
    return distance(new MultiIndex(counts), space, exact);
  }

  /** How far the shift of a {@link Derivative} moves it along a variable of space. */
  public Quotient distance(MultiIndex shift, int space, Arithmetic exact) {
    Quotient distance = Quotient.ZERO;
    for (int slot = 0; slot < steps.size(); slot++) {
      Quotient step = steps.get(slot).get(space);
      distance = exact.add(distance, exact.multiply(Quotient.of(shift.get(slot)), step));
    }
    return distance;
  }
}
