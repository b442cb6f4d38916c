package glm.macroscale;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Runs {@code simulate} with no figure, and reads its error back. */
final class Simulations {
  static final String STREAMS = Models.EXCHANGER + ", amplitude={u=(p+q)/2}";

  private Simulations() {}

  static String script(String arguments, String options) {
    return Models.model(arguments) + "run := simulate(m, plot=none, " + options + ")$ ";
  }

  static double error(String arguments, String options) {
    return Models.numbers(script(arguments, options) + "rhs first run;").get(0).doubleValue();
  }

  static void assertDigits(double expected, double actual) {
    assertEquals(1, actual / expected, 6e-4);
  }

  /** The relative distance of two functions over a period of 2 pi. */
  static double distance(DoubleUnaryOperator model, DoubleUnaryOperator truth) {
    double[] x = IntStream.range(0, 256).mapToDouble(j -> 2 * Math.PI * (j + 0.5) / 256).toArray();
    double difference = 0;
    double size = 0;
    for (double at : x) {
      difference = Math.hypot(difference, model.applyAsDouble(at) - truth.applyAsDouble(at));
      size = Math.hypot(size, truth.applyAsDouble(at));
    }
    return difference / size;
  }

  static void assertRefused(String cause, String script) {
    String error = Scripts.error(Models.LOAD + script);
    assertTrue(error.contains(cause), error);
  }
}
