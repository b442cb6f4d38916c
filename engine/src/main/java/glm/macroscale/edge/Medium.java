package glm.macroscale.edge;

import glm.algebra.term.Quotient;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Problem;
import java.util.List;

/** What the fields of one kind of microscale are at a wall: a slow part, plus boundary layers. */
interface Medium {
  /** A condition, with its fields in the terms that {@link Problem#linearForm} reads. */
  default Quotient resolved(Quotient condition, int copy) {
    return condition;
  }

  /** At how many sites along the wall, in one period, each condition holds. */
  default int copies() {
    return 1;
  }

  /** A term of a condition on the slow solutions, as a polynomial in the normal derivative. */
  ScalarPolynomial slow(Derivative term, Quotient coefficient);

  /** How many boundary layers decay into the domain. */
  int layers();

  /** The equations that the unknowns of the boundary layers obey, as rows. */
  List<Scalar[]> layerEquations();

  /** A term of a condition on the boundary layers, as a row over those same unknowns. */
  Scalar[] onLayers(Derivative term, Quotient coefficient);

  int layerUnknowns();
}
