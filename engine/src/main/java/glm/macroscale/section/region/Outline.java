package glm.macroscale.section.region;

import glm.macroscale.exact.Column;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import java.util.List;

/** A convex region whose means are known exactly, as the image of a standard one. */
interface Outline {
  /** One of the region's two variables, as a linear polynomial in those of the standard region. */
  Column variable(int number);

  /** The mean of a monomial over the standard region. */
  Scalar mean(MultiIndex exponents);

  /** The square of the diameter is at most the greatest of these. */
  List<Scalar> squaredSpans();
}
