package glm.macroscale;

import static glm.macroscale.Models.CHAIN;
import static glm.macroscale.Models.eigenvalue;
import static glm.macroscale.Models.model;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Laminates and chains. For a Bloch wave {@code exp(d*x)} of the physical problem, the transfer
 * matrix over a period h has the trace {@code 2*cosh(h*d)}; with the model's eigenvalue that must
 * hold to the model's order.
 */
class TransferMatrixTest {
  private static final int ORDER = 8;

  /** A matrix that carries a value and its flux, by rows. */
  private record Transfer(Series a, Series b, Series c, Series d) {
    static Transfer identity(Series like) {
      return new Transfer(like.monomial(0), like.zero(), like.zero(), like.monomial(0));
    }

    Transfer after(Transfer o) {
      return new Transfer(
          a.times(o.a).plus(b.times(o.c)),
          a.times(o.b).plus(b.times(o.d)),
          c.times(o.a).plus(d.times(o.c)),
          c.times(o.b).plus(d.times(o.d)));
    }

    void assertSpans(int period) {
      Series cosh = a.monomial(2).times((long) period * period, 1).hyperbolic(0);
      assertEquals(cosh.times(2, 1), a.plus(d));
    }
  }

  private static String inTime(int seed) {
    return new String[] {"df(c,t)", "df(c,t,2)", "(df(c,t,2) + df(c,t)/3)"}[seed % 3];
  }

  private static String layers(int[] widths, int[] values) {
    StringJoiner call = new StringJoiner(",", "layers(x,", ")");
    for (int i = 0; i < widths.length; i++) {
      call.add("{" + widths[i] + "," + values[i] + "}");
    }
    return call.toString();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void laminates(int seed) {
    Random random = new Random(seed);
    int count = 2 + seed / 2;
    int[] widths = random.ints(count, 1, 4).toArray();
    int[] k = random.ints(count, 1, 10).toArray();
    int[] rho = random.ints(count, 1, 5).toArray();
    int period = Arrays.stream(widths).sum();
    int slope = 1 + seed % 2;
    String script =
        "k := %s$ rho := %s$ ".formatted(layers(widths, k), layers(widths, rho))
            + model(
                "rho*%s = df(k*df(c,x),x) + df(k*df(c,y),y), space={x,y}, period={x=%d}, order=%d"
                    .formatted(inTime(seed), period, ORDER));
    Series lambda = eigenvalue(script, ORDER, 1, slope);
    Transfer transfer = Transfer.identity(lambda);
    for (int i = 0; i < count; i++) {
      Series curvature =
          lambda.times(rho[i], k[i]).minus(lambda.monomial(2).times((long) slope * slope, 1));
      Series square = curvature.times((long) widths[i] * widths[i], 1);
      Series cosh = square.hyperbolic(0);
      Series sinh = square.hyperbolic(1).times(widths[i], 1);
      transfer =
          new Transfer(cosh, sinh.times(1, k[i]), sinh.times(curvature).times(k[i], 1), cosh)
              .after(transfer);
    }
    transfer.assertSpans(period);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void chains(int seed) {
    Random random = new Random(seed);
    int period = 2 + seed * seed / 2;
    int spacing = 1 + seed % 2;
    int[] k = random.ints(period, 1, 10).toArray();
    int[] rho = random.ints(period, 1, 5).toArray();
    StringBuilder script = new StringBuilder("operator k, rho$ ");
    for (int j = 0; j < period; j++) {
      script.append("k(%d) := %d$ rho(%d) := %d$ ".formatted(j, k[j], j, rho[j]));
    }
    script.append(
        model(
            "rho(j)*%s = %s, space={x}, sites={j=x}, period={j=%d}, spacing=%d, order=%d"
                .formatted(inTime(seed).replace("c,", "c(j),"), CHAIN, period, spacing, ORDER)));
    Series lambda = eigenvalue(script.toString(), ORDER, 1);
    Series one = lambda.monomial(0);
    Transfer transfer = Transfer.identity(lambda);
    for (int j = 0; j < period; j++) {
      transfer = new Transfer(one, lambda.zero(), lambda.times(rho[j], 1), one).after(transfer);
      transfer = new Transfer(one, one.times(1, k[j]), lambda.zero(), one).after(transfer);
    }
    transfer.assertSpans(period * spacing);
  }
}
