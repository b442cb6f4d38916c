package glm.library.calculus.series;

import glm.algebra.term.Quotient;
import org.jspecify.annotations.Nullable;

/** What is known of real functions on the way to the point of a limit or a series. */
interface Approach {
  /** The sign close to the point: 0 if the value is zero there or its sign is not known. */
  int eventualSign(Quotient value);

  /** The limit, or null if the value is unbounded. */
  @Nullable Quotient finiteLimit(Quotient value);

  /** Notes that a result holds only on this side of the point. */
  default void noteJump() {}
}
