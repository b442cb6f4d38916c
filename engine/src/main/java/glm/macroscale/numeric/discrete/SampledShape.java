package glm.macroscale.numeric.discrete;

import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.problem.Problem;
import java.util.Collections;
import java.util.List;

/** A formula over the cross-section, as one state's profile in any discretisation. */
public final class SampledShape {
  /** Its own, so that a rough formula leaves no mark on the equations' series. */
  private final SectionFrame frame;

  private final int state;
  private final Quotient shape;

  public SampledShape(Discretisation any, int state, Quotient shape) {
    this.frame = new SectionFrame(any.system().problem(), any.accuracy());
    this.state = state;
    this.shape = shape;
  }

  /** The formula is taken as a coefficient that multiplies the first function of each piece. */
  public Ball[] in(Discretisation discrete) {
    Problem problem = discrete.system().problem();
    List<Block> blocks =
        discrete.unknowns().stream().filter(block -> block.owner() == state).toList();
    Quotient multiplier = frame.inCoordinates(shape);
    for (int along = 0; along < frame.coordinates().size(); along++) {
      if (blocks.get(0).piece(along) != Block.UNIFORM) {
        multiplier =
            problem.variables().exact().divide(multiplier, frame.coordinates().get(along).unit());
      }
    }
    MultiIndex here = MultiIndex.zero(problem.dimensions());
    Summand.Large large = new Summand.Large(0, here, here);
    List<Summand> term =
        List.of(
            new Summand.Local(
                multiplier, state, large, MultiIndex.zero(frame.coordinates().size())));
    List<Kronecker> products =
        new Assembler(frame, blocks)
            .of(blocks, Collections.nCopies(state + 1, term))
            .getOrDefault(large, List.of());
    Ball one = Ball.of(1, frame.accuracy().bits());
    Ball[] firsts = Balls.zeros(discrete.size());
    blocks.forEach(block -> firsts[block.offset()] = one);
    return DiscreteOperator.of(discrete.size(), discrete.unknowns(), products, one).times(firsts);
  }

  /** The relative error of the formula's series, if that did not converge; otherwise 0. */
  public double error() {
    return frame.multipliers().error();
  }
}
