package glm.macroscale;

import static glm.macroscale.Models.LOAD;
import static glm.macroscale.Models.model;
import static glm.macroscale.Models.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.List;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Verdicts on a gap that only computed eigenvalues show. */
class NumericalGapTest {
  /** A channel whose wall gives out, or with a negative share takes up, solute. */
  private static String wall(String share) {
    return model(
        "df(c,t)=-y*df(c,x)+df(c,y,2), space={x}, across={y,0,1}, amplitude={u=mean(c)},"
            + " boundary={at(y=0,df(c,y)=0), at(y=1,df(c,y)=%s*df(c,t))}".formatted(share));
  }

  /** The modes are cos(k y), with tan k = -k. */
  @Test
  void theRateIsThatOfTheSlowestFastMode() {
    double k = new BrentSolver(1e-9).solve(100, x -> Math.tan(x) + x, 1.6, 3);
    assertEquals("numerical", value(wall("(-1)") + "rhs first gap m;"));
    assertEquals(
        k * k, Models.numbers(wall("(-1)") + "rhs third gap m;").get(0).doubleValue(), 1e-3);
  }

  /** The mode cosh(n y) grows at the rate n^2. */
  @ParameterizedTest
  @ValueSource(ints = {30, 100})
  void aFarModeThatGrowsIsFound(int n) {
    String error = Scripts.error(LOAD + wall("1/" + n));
    assertTrue(error.contains("grows at a rate of about " + n * n), error);
  }

  @Test
  void oneTooThinToResolveLeavesTheGapUndecided() {
    assertEquals("undecided", value(wall("1/30000") + "rhs first gap m;"));
  }

  /** The nth harmonic is neutral. */
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 100})
  void aNeutralHarmonicClosesTheGap(int n) {
    String equation = "df(c,t)=df(c+2*df(c,x,2)/%1$d^2+df(c,x,4)/%1$d^4,x,2)".formatted(n);
    String verdict = value(model(equation + ", space={x}, period={x=2*pi}") + "rhs first gap m;");
    assertTrue(List.of("none", "undecided").contains(verdict), verdict);
  }

  /** Waves shorter than any basis holds grow. */
  @Test
  void anIllPosedCellHasNoGap() {
    String equation =
        "df(c,t)=-sin(y)*df(c,x)+df(c,y,2)+df(c,y,4)/10^9, space={x}, period={y=2*pi}";
    assertEquals("undecided", value(model(equation) + "rhs first gap m;"));
  }
}
