package glm.macroscale.adjoint;

import glm.algebra.term.Quotient;
import glm.macroscale.exact.MultiIndex;

/** The rows {@code Z(d) B(d)} that take the states to the amplitudes, for data of any shape. */
interface SlowRows {
  /** What the coefficient of d^n in one row makes of one state's data, in the fast variables. */
  Quotient of(MultiIndex n, int mode, int state, Quotient data);
}
