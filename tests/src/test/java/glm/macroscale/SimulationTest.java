package glm.macroscale;

import static glm.macroscale.Models.CHAIN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.junit.jupiter.api.Test;

/** Integrates a heterogeneous ring of sites in time, and measures the models against it. */
class SimulationTest {
  private static final double[] LINKS = {1, 2, 5};

  private record Ring(int sites) implements FirstOrderDifferentialEquations {
    @Override
    public int getDimension() {
      return sites;
    }

    @Override
    public void computeDerivatives(double time, double[] c, double[] rate) {
      for (int j = 0; j < sites; j++) {
        int before = (j + sites - 1) % sites;
        rate[j] =
            LINKS[j % LINKS.length] * (c[(j + 1) % sites] - c[j])
                + LINKS[before % LINKS.length] * (c[before] - c[j]);
      }
    }

    double wavenumber() {
      return 2 * Math.PI / sites;
    }

    /** The size of the longest wave in a state. */
    double amplitude(double[] c) {
      return IntStream.range(0, sites)
          .mapToObj(j -> new Complex(0, wavenumber() * j).exp().multiply(c[j]))
          .reduce(Complex.ZERO, Complex::add)
          .abs();
    }

    /** The factor by which a lump's longest wave decays in a time, once the fast modes are gone. */
    double decay(double time) {
      double[] c = IntStream.range(0, sites).mapToDouble(j -> j < sites / 3 ? 1 : 0).toArray();
      ClassicalRungeKuttaIntegrator integrator = new ClassicalRungeKuttaIntegrator(0.01);
      integrator.integrate(this, 0, c, 10, c);
      double start = amplitude(c);
      integrator.integrate(this, 0, c, time, c);
      return amplitude(c) / start;
    }
  }

  /** Over a diffusion time the model of even order N errs by the Nth power of the wavenumber. */
  @Test
  void theErrorFallsAtThePredictedRate() {
    String script =
        "operator k$ k(0) := 1$ k(1) := 2$ k(2) := 5$ "
            + Models.model(
                "df(c(j),t) = " + CHAIN + ", space={x}, sites={j=x}, period={j=3}, order=6");
    Series model = Models.eigenvalue(script, 6, 1);
    double[][] errors = new double[4][2];
    for (int size = 0; size < 2; size++) {
      Ring ring = new Ring(36 << size);
      double time = 0.5 / Math.pow(ring.wavenumber(), 2);
      double simulated = ring.decay(time);
      for (int half = 0; half < errors.length; half++) {
        double rate = model.atWavenumber(ring.wavenumber(), 2 * half).getReal();
        errors[half][size] = Math.abs(Math.exp(rate * time) - simulated);
      }
    }
    for (int half = 1; half < errors.length; half++) {
      assertEquals(2 * half, Math.log(errors[half][0] / errors[half][1]) / Math.log(2), 0.1);
      assertTrue(errors[half][0] < errors[half - 1][0] / 10);
    }
  }
}
