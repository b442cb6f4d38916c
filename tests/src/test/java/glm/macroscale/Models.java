package glm.macroscale;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;

/** Runs scripts with the package loaded, and reads their numbers back. */
final class Models {
  static final String LOAD = "load_package macroscale$ ";

  static final String WALKER =
      """
      {df(p1,t) = -df(p1,x) - df(p1,y) + p2 - p1,
       df(p2,t) =  df(p2,x) + p1 - 2*p2 + p3,
       df(p3,t) = -df(p3,x) + df(p3,y) + p2 - p3}, space={x,y}""";

  static final String EXCHANGER =
      "{df(p,t) = -df(p,x) + (q-p)/2, df(q,t) = df(q,x) + (p-q)/2}, space={x}";

  /** The options of a channel from 0 to 1 with no flux through its walls. */
  static final String WALLS =
      "space={x}, across={y,0,1}, boundary={at(y=0, df(c,y)=0), at(y=1, df(c,y)=0)}";

  static final String CHAIN = "k(j)*(c(j+1)-c(j)) + k(j-1)*(c(j-1)-c(j))";

  private Models() {}

  /** A statement that makes the model {@code m}. */
  static String model(String arguments) {
    return "m := macroscale(" + arguments + ")$ ";
  }

  static String value(String script) {
    return Scripts.value(LOAD + script).replace(" ", "");
  }

  /** Checks that an expression equals another after a script. */
  static void assertValue(String expected, String script, String actual) {
    assertEquals("0", value(script + " (" + actual + ") - (" + expected + ");"), actual);
  }

  /** Checks that the script's last value is a list of zeros. */
  static void assertZeros(String script) {
    String value = value(script);
    assertTrue(value.matches("\\{0(,0)*}"), () -> value + " from " + script);
  }

  /** The rational numbers in the script's last value, in order. */
  static List<BigFraction> numbers(String script) {
    List<BigFraction> numbers = new ArrayList<>();
    for (String number : value(script).replaceAll("[{}()]", "").split(",", -1)) {
      String[] parts = (number + "/1").split("/", -1);
      numbers.add(new BigFraction(new BigInteger(parts[0]), new BigInteger(parts[1])));
    }
    return numbers;
  }

  /**
   * The model's eigenvalue as a series in d, for the fields {@code exp(d*(direction.x))}.
   *
   * @param direction one or two integers
   */
  static Series eigenvalue(String script, int order, int... direction) {
    String term =
        direction.length == 1
            ? "slowcoeff(m,{nth})"
            : "for ny:=0:nth sum slowcoeff(m,{nth-ny,ny})*(%d)^(nth-ny)*(%d)^ny"
                .formatted(direction[0], direction[1]);
    return new Series(numbers(script + " for nth:=0:" + order + " collect " + term + ";"));
  }
}
