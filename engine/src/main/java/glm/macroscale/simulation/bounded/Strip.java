package glm.macroscale.simulation.bounded;

import glm.algebra.term.Quotient;
import glm.macroscale.numeric.RoughPencil;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.SparseMatrix;
import glm.macroscale.problem.FirstOrder.State;
import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * Linear equations between the walls of an {@link BoundedInterval}, at one resolution across it.
 */
interface Strip {
  /** The term of one row that has no unknown, in the time and the variables along the walls. */
  record Datum(int row, Quotient formula) {}

  /** The values of the states at the start. */
  interface Start {
    Complex at(State state, double[] point);
  }

  /** The number of unknowns, and of rows. */
  int size();

  /** For one wave along the walls. */
  RoughPencil pencil(double[] wave);

  List<Datum> data();

  /** The unknowns at one point along the walls. */
  ComplexVector unknowns(Start start, double[] along);

  /** Adds the weights of the unknowns in a multiple of one state's value at a position. */
  void addValue(State state, double position, Complex factor, SparseMatrix.Accumulator row);
}
