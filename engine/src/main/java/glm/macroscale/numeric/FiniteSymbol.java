package glm.macroscale.numeric;

import glm.algebra.term.Quotient;
import glm.macroscale.exact.Complex;
import glm.macroscale.exact.Point;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.Geometry;
import java.util.Map;

/** The matrix of finitely many fields, or Bloch's matrix of a lattice. */
final class FiniteSymbol extends BlochOperator {
  private final Geometry geometry;

  FiniteSymbol(FirstOrder system, Point point, Geometry geometry) {
    super(system, point);
    this.geometry = geometry;
  }

  @Override
  Pencil pencil(double[] wave) {
    Pencil pencil = new Pencil(states);
    for (int equation = 0; equation < states; equation++) {
      for (Map.Entry<Derivative, Quotient> term :
          system.equations().get(equation).terms().entrySet()) {
        Derivative d = term.getKey();
        double phase = 0;
        for (int direction = 0; direction < geometry.spacing().size(); direction++) {
          phase +=
              wave[direction]
                  * 0.5
                  * d.shift().get(direction)
                  * constant(geometry.spacing().get(direction)).re();
        }
        Complex factor = multiplier(d, wave, -1).times(new Complex(0, phase).exp());
        pencil.add(d.time(), equation, d.field(), factor.times(constant(term.getValue())));
      }
    }
    return pencil;
  }
}
