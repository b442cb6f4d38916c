package glm.macroscale;

import static glm.macroscale.Models.LOAD;
import static glm.macroscale.Models.assertValue;
import static glm.macroscale.Models.model;
import static glm.macroscale.Models.numbers;
import static glm.macroscale.Models.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import glm.macroscale.numeric.Lyapunov;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Systems too large for their characteristic polynomials. A uniform lattice read with a long period
 * is one, and Fourier's method gives its spectrum and its model.
 */
class LargeSystemsTest {
  private static final String NEAR = "(c(j+1) - 2*c(j) + c(j-1))";

  /** The negative weights of this fourth-order stencil make it no network. */
  private static final String WIDE = "4/3*" + NEAR + " - (c(j+2) - 2*c(j) + c(j-2))/12";

  private static String ring(String equation, int period, String options) {
    return model(equation + ", space={x}, sites={j=x}, period={j=" + period + "}" + options);
  }

  @ParameterizedTest
  @ValueSource(strings = {NEAR, WIDE, WIDE + " - 3*(c(j+1) - c(j-1))"})
  void theRateIsABoundAndNearlySharp(String stencil) {
    String script = ring("df(c(j),t) = " + stencil, 40, "");
    double truth = Math.pow(2 * Math.PI / 40, 2);
    double rate = numbers(script + "rhs third gap m;").get(0).doubleValue();
    assertTrue(0.8 * truth < rate && rate < truth, rate + " against " + truth);
    assertValue("1", script, "slowcoeff(m,2)");
  }

  @Test
  void aChosenEigenvalue() {
    String weak = ring("df(c(j),t) = " + NEAR + " - c(j)/1000", 30, ", eigenvalues={-1/1000}");
    assertValue("df(u,x,2) - u/1000", weak, "rhs first evolution m");
    assertEquals("{verdict=holds,slow_rate=1/1000}", value(weak + "{first gap m, second gap m};"));
    String strong = ring("df(c(j),t) = " + NEAR + " - c(j)/10", 30, ", eigenvalues={-1/10}");
    assertEquals("verdict=fails", value(strong + "first gap m;"));
  }

  @Test
  void wavesWithAndWithoutDamping() {
    assertEquals("verdict=none", value(ring("df(c(j),t,2) = " + WIDE, 160, "") + "first gap m;"));
    String damped = ring("df(c(j),t,2) + df(c(j),t) = " + WIDE, 30, ", order=6");
    assertValue("df(u,x,2) - df(u,x,6)/90", damped, "rhs first evolution m");
    assertEquals("verdict=holds", value(damped + "first gap m;"));
  }

  /** The even and the odd sites do not meet. */
  @Test
  void twoSlowModes() {
    String amplitudes = ", amplitude={u=mean c(j), v=mean((-1)^j*c(j))}";
    String script = ring("df(c(j),t) = c(j+2) - 2*c(j) + c(j-2)", 30, amplitudes);
    assertValue("4*df(v,x,2)", script, "rhs second evolution m");
  }

  @Test
  void anUnstableModeIsNeverCertified() {
    String equation = "df(c(j),t) = c(j+2) - 2*c(j) + c(j-2) - " + NEAR + "/1000";
    assertTrue(Scripts.error(LOAD + ring(equation, 30, "")).contains("a fast mode is unstable"));
    assertTrue(
        Scripts.error(LOAD + ring(equation, 160, "")).contains("cannot prove a spectral gap"));
  }

  /** The fast block is a rotation with a given growth rate. */
  @ParameterizedTest
  @ValueSource(doubles = {-1, -1e-4, -1e-18, 0, 1e-18, 1e-4, 1})
  void theProofAllowsForRounding(double growth) {
    double[][] matrix = {{0, 1, 2}, {0, growth, -3}, {0, 2, growth}};
    double rate = Lyapunov.fastRate(matrix, new double[][] {{1}, {0}, {0}}, 0);
    assertEquals(growth < -1e-9, rate > 0);
    assertTrue(rate <= Math.max(0, -growth));
  }
}
