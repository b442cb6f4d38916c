package glm.macroscale.numeric;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.domain.ball.Ball;
import glm.domain.ball.RealBall;
import glm.macroscale.numeric.basis.SpectralBasis;
import glm.macroscale.numeric.discrete.Block;
import glm.macroscale.numeric.discrete.Boxes;
import glm.macroscale.numeric.discrete.Coordinate;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;

/**
 * Computed numbers and profiles as exact expressions. It is the weights of the orthogonal functions
 * that are rounded, since the powers that those expand into would cancel.
 */
final class ProfileFormulas {
  private final Discretisation discrete;
  private final List<Coordinate> coordinates;
  private final Algebra algebra;
  private final Arithmetic exact;

  ProfileFormulas(Discretisation discrete) {
    this.discrete = discrete;
    this.coordinates = discrete.frame().coordinates();
    this.algebra = discrete.system().problem().variables().algebra();
    this.exact = discrete.system().problem().variables().exact();
  }

  /** To some decimal places, and 0 if it is less than one unit of the last. */
  Quotient rounded(Ball number, int places) {
    Quotient imaginary = rounded(number.im(), places);
    return exact.add(
        rounded(number.re(), places),
        exact.multiply(imaginary, algebra.kernels().name("i").value()));
  }

  private static Quotient rounded(RealBall number, int places) {
    Rational scale = Rational.of(10).pow(places);
    RealBall units = number.times(RealBall.of(scale, number.bits()));
    return Math.abs(units.doubleValue()) < 1
        ? Quotient.ZERO
        : Quotient.of(Rational.of(units.nearestInteger()).times(Rational.of(10).pow(-places)));
  }

  /** One state of a profile. */
  Quotient of(Ball[] profile, int state, int places) {
    List<Block> blocks =
        discrete.unknowns().stream().filter(block -> block.owner() == state).toList();
    if (blocks.size() == 1) {
      return of(profile, blocks.get(0), places);
    }
    int along = 0;
    while (coordinates.get(along).pieces().size() == 1) {
      along++;
    }
    List<Value> arguments = new ArrayList<>(List.of(coordinates.get(along).variable().value()));
    for (Block block : blocks) {
      Coordinate.Piece piece = coordinates.get(along).pieces().get(block.piece(along));
      arguments.add(
          ListValue.of(exact.subtract(piece.end(), piece.start()), of(profile, block, places)));
    }
    return algebra.kernels().call(algebra.kernels().name("layers"), arguments).value();
  }

  private Quotient of(Ball[] profile, Block block, int places) {
    int[] extents = block.extents();
    List<List<Quotient>> formulas = new ArrayList<>();
    for (int i = 0; i < extents.length; i++) {
      formulas.add(
          block.piece(i) == Block.UNIFORM
              ? List.of(Quotient.ONE)
              : coordinates
                  .get(i)
                  .basis(block.piece(i))
                  .formulas(coordinates.get(i).formula(), extents[i], algebra));
    }
    Sum sum = new Sum(exact);
    int at = block.offset();
    for (int[] index : Boxes.indices(extents)) {
      Ball weight = profile[at++];
      if (!rounded(weight, places).isZero()) {
        Ball scale = weight.integer(1);
        Quotient product = Quotient.ONE;
        for (int i = 0; i < index.length; i++) {
          SpectralBasis basis = coordinates.get(i).basis(block.piece(i));
          scale = scale.times(basis.scale(index[i]));
          product = exact.multiply(product, formulas.get(i).get(index[i]));
        }
        int more = (int) Math.floor(-Math.log10(scale.size()));
        sum.add(exact.multiply(rounded(weight.times(scale), places + more), product));
      }
    }
    return sum.total();
  }
}
