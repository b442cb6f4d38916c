package glm.library.elementary;

import static org.junit.jupiter.api.Assertions.assertEquals;

import glm.Scripts;
import java.math.BigDecimal;
import java.math.MathContext;

/** Reads decimal values off the engine, for comparison with values found in other ways. */
public final class Sampling {
  private Sampling() {}

  /** Simplifies an expression exactly, and only then evaluates it at a point such as x=1/3. */
  public static double at(String point, String expression) {
    String script = "exact:=" + expression + "$ on rounded,complex; sub({" + point + "},exact);";
    return decimal(script);
  }

  /** The last value of a script, which must be a number. */
  public static double decimal(String script) {
    String[] parts = Scripts.value(script).replaceAll("[ ()]", "").split("/");
    BigDecimal bottom = parts.length == 1 ? BigDecimal.ONE : new BigDecimal(parts[1]);
    return new BigDecimal(parts[0]).divide(bottom, MathContext.DECIMAL64).doubleValue();
  }

  public static void assertClose(double expected, double actual, String what) {
    assertEquals(expected, actual, 1e-8 * (1 + Math.abs(expected)), what);
  }
}
