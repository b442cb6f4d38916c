package glm.macroscale.numeric.discrete;

import glm.algebra.term.Quotient;
import glm.macroscale.exact.MultiIndex;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A term of an equation or condition, in the {@link Coordinate}s of the discretisation. */
sealed interface Summand {
  Quotient coefficient();

  Summand withCoefficient(Quotient other);

  /** The derivatives in this term, at any depth. */
  Stream<Local> locals();

  /**
   * What a term does in time and in the large directions, where nothing is discretised.
   *
   * @param power the derivatives in the large directions
   * @param shift on a lattice, in half spacings
   */
  record Large(int time, MultiIndex power, MultiIndex shift) {}

  /** A multiple of a derivative of one state. */
  record Local(Quotient coefficient, int state, Large large, MultiIndex across) implements Summand {
    @Override
    public Summand withCoefficient(Quotient other) {
      return new Local(other, state, large, across);
    }

    @Override
    public Stream<Local> locals() {
      return Stream.of(this);
    }
  }

  /**
   * A multiple of a sum's value at a position in one piece of a coordinate, or with no position of
   * its integral over that piece.
   */
  record Measured(
      Quotient coefficient, int along, int piece, @Nullable Quotient position, List<Summand> inner)
      implements Summand {
    @Override
    public Summand withCoefficient(Quotient other) {
      return new Measured(other, along, piece, position, inner);
    }

    @Override
    public Stream<Local> locals() {
      return inner.stream().flatMap(Summand::locals);
    }
  }
}
