package glm.macroscale.simulation.stepping;

import glm.macroscale.numeric.RoughPencil;
import glm.macroscale.numeric.linear.ComplexVector;
import java.util.List;

/** Equations {@code F(u, du/dt, t) = 0}, for {@link Radau}. */
public interface ImplicitSystem {
  ComplexVector residual(ComplexVector state, ComplexVector rate, double time);

  /** An approximate Jacobian near a state, as blocks of one size down the diagonal. */
  List<RoughPencil> linearised(ComplexVector state, double time);

  /** Without any parts that only rounding gave it. */
  default ComplexVector cleaned(ComplexVector state) {
    return state;
  }
}
