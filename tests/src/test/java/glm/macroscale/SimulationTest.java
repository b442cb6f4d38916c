package glm.macroscale;

import static glm.macroscale.Models.CHAIN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

/** Integrates a heterogeneous ring of sites in time, and measures the models against it. */
class SimulationTest {
  private static final double[] LINKS = {1, 2, 5};

  private record Ring(int sites) {
    double[] after(double time, double[] c) {
      RealMatrix rates = MatrixUtils.createRealMatrix(sites, sites);
      for (int j = 0; j < sites; j++) {
        int next = (j + 1) % sites;
        double link = time * LINKS[j % LINKS.length];
        rates.addToEntry(j, next, link);
        rates.addToEntry(next, j, link);
        rates.addToEntry(j, j, -link);
        rates.addToEntry(next, next, -link);
      }
      return MatrixUtils.matrixExponential(rates).operate(c);
    }

    double wavenumber() {
      return 2 * Math.PI / sites;
    }

    /** The size of the longest wave in a state. */
    double amplitude(double[] c) {
      return IntStream.range(0, sites)
          .mapToObj(j -> new Complex(0, wavenumber() * j).exp().multiply(c[j]))
          .reduce(Complex.ZERO, Complex::add)
          .norm();
    }

    /** The factor by which a lump's longest wave decays in a time, once the fast modes are gone. */
    double decay(double time) {
      double[] c = IntStream.range(0, sites).mapToDouble(j -> j < sites / 3 ? 1 : 0).toArray();
      return amplitude(after(10 + time, c)) / amplitude(after(10, c));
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
