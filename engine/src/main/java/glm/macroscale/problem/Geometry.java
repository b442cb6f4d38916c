package glm.macroscale.problem;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import java.util.List;
import java.util.Map;

/** The kind of a problem's cross-section, with its dimensions. */
public sealed interface Geometry {
  /**
   * Whether coefficients vary along a space variable, whose derivative then acts in the cell too.
   */
  default boolean embeds(int direction) {
    return false;
  }

  /**
   * Finitely many fields, which on a lattice are the sites of one period.
   *
   * @param spacing along each space variable; empty unless this is a lattice
   */
  record Finite(List<Quotient> spacing) implements Geometry {
    public boolean isLattice() {
      return !spacing.isEmpty();
    }
  }

  /** An interval across a thin domain. */
  record Thin(Kernel variable, Quotient lower, Quotient upper) implements Geometry {}

  /** One layer, and the value that each call of {@code layers} has in it. */
  record Layer(Quotient width, Map<Kernel, Quotient> values) {}

  /** A period of layers normal to one space variable. */
  record Laminate(int direction, Quotient period, List<Layer> layers) implements Geometry {
    @Override
    public boolean embeds(int other) {
      return other == direction;
    }
  }

  /**
   * A cell with smooth coefficients.
   *
   * @param periods by the number of each space variable along which they vary
   */
  record Cell(Map<Integer, Quotient> periods) implements Geometry {
    @Override
    public boolean embeds(int direction) {
      return periods.containsKey(direction);
    }
  }
}
