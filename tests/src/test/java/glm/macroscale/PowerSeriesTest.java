package glm.macroscale;

import static glm.macroscale.Models.eigenvalue;
import static glm.macroscale.Models.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Channels and pipes. With the model's eigenvalue, the power series of the eigenfunction from the
 * near wall must meet the condition at the far wall, to the model's order.
 */
class PowerSeriesTest {
  private static final int ORDER = 7;
  private static final int FLOW_DEGREE = 3;

  /** The weight is 0 for a channel and 1 for a pipe. */
  @ParameterizedTest
  @CsvSource({"0,1", "0,2", "0,3", "1,4", "1,5", "1,6"})
  void noFluxAtTheFarWall(int weight, int seed) {
    int[] flow = new Random(seed).ints(FLOW_DEGREE + 1, -5, 6).toArray();
    int width = 1 + seed % 3;
    String script =
        model(
            """
            df(c,t) = -(%d + (%d)*y + (%d)*y^2 + (%d)*y^3)*df(c,x) + df(c,x,2)
                      + df(y^%d*df(c,y),y)/y^%d, space={x}, across={y,0,h},
            boundary={at(y=0, df(c,y)=0), at(y=h, df(c,y)=0)}, order=%d"""
                .formatted(flow[0], flow[1], flow[2], flow[3], weight, weight, ORDER));
    Series lambda = eigenvalue(script + "m := sub(h=" + width + ",m)$", ORDER, 1);
    assertEquals(lambda.zero(), flux(lambda, flow, weight, width));
    assertNotEquals(lambda.zero(), flux(lambda.plus(lambda.monomial(ORDER)), flow, weight, width));
  }

  /** The width times the slope at the far wall. Term n is that of (y/width)^n. */
  private static Series flux(Series lambda, int[] flow, int weight, int width) {
    List<Series> terms = new ArrayList<>(List.of(lambda.monomial(0), lambda.zero()));
    Series flux = lambda.zero();
    for (int n = 2; n <= ORDER * (FLOW_DEGREE + 2); n++) {
      Series source = lambda.minus(lambda.monomial(2)).times(terms.get(n - 2));
      for (int power = 0; power <= Math.min(FLOW_DEGREE, n - 2); power++) {
        Series carried = terms.get(n - 2 - power).times(lambda.monomial(1));
        source = source.plus(carried.times(flow[power] * (long) Math.pow(width, power), 1));
      }
      terms.add(source.times((long) width * width, n * (n - 1L + weight)));
      flux = flux.plus(terms.get(n).times(n, 1));
    }
    return flux;
  }
}
