package glm.library.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.special.Erf;

/** Random formulas, and their values in floating point, which glm has no part in. */
final class Formulas {
  private final String text;
  private final Map<String, Double> names;
  private int position;

  private Formulas(String text, Map<String, Double> names) {
    this.text = text.replace("**", "^").replaceAll("\\s", "");
    this.names = names;
  }

  /** The last value of a script, without white space. */
  static String value(String script) {
    return Scripts.value(script).replaceAll("\\s", "");
  }

  /** Fills each {@code #} of a pattern with a digit from 1 to 4. */
  static String fill(String pattern, Random random) {
    StringBuilder filled = new StringBuilder();
    for (char c : pattern.toCharArray()) {
      filled.append(c == '#' ? (char) ('1' + random.nextInt(4)) : c);
    }
    return filled.toString();
  }

  /** A formula as a function of x; it may also use the parameters a and b. */
  static DoubleUnaryOperator function(String formula) {
    return x -> {
      Formulas reader =
          new Formulas(formula, Map.of("x", x, "a", 0.7, "b", 1.9, "e", Math.E, "pi", Math.PI));
      double value = reader.sum();
      assertEquals(reader.text.length(), reader.position, formula);
      return value;
    };
  }

  static void assertClose(double expected, double actual, double tolerance, String message) {
    assertEquals(0, (expected - actual) / (1 + Math.abs(expected)), tolerance, message);
  }

  private boolean takes(char c) {
    boolean found = position < text.length() && text.charAt(position) == c;
    position += found ? 1 : 0;
    return found;
  }

  private double sum() {
    double total = takes('-') ? -product() : product();
    while (true) {
      if (takes('+')) {
        total += product();
      } else if (takes('-')) {
        total -= product();
      } else {
        return total;
      }
    }
  }

  private double product() {
    double total = power();
    while (true) {
      if (takes('*')) {
        total *= power();
      } else if (takes('/')) {
        total /= power();
      } else {
        return total;
      }
    }
  }

  private double power() {
    double base = primary();
    return takes('^') ? Math.pow(base, primary()) : base;
  }

  private double primary() {
    int start = position;
    while (position < text.length() && Character.isLetterOrDigit(text.charAt(position))) {
      position++;
    }
    String word = text.substring(start, position);
    if (takes('(')) {
      double argument = sum();
      takes(')');
      return apply(word, argument);
    }
    return names.containsKey(word) ? names.get(word) : Double.parseDouble(word);
  }

  private double apply(String function, double u) {
    return switch (function) {
      case "" -> u;
      case "sqrt" -> Math.sqrt(u);
      case "exp" -> Math.exp(u);
      // The logarithm of a negative number differs from this by a constant.
      case "log" -> Math.log(Math.abs(u));
      case "abs" -> Math.abs(u);
      case "sign" -> Math.signum(u);
      case "sin" -> Math.sin(u);
      case "cos" -> Math.cos(u);
      case "tan" -> Math.tan(u);
      case "cot" -> 1 / Math.tan(u);
      case "sec" -> 1 / Math.cos(u);
      case "sinh" -> Math.sinh(u);
      case "cosh" -> Math.cosh(u);
      case "tanh" -> Math.tanh(u);
      case "sech" -> 1 / Math.cosh(u);
      case "asin" -> Math.asin(u);
      case "acos" -> Math.acos(u);
      case "atan" -> Math.atan(u);
      case "asinh" -> Math.log(u + Math.sqrt(u * u + 1));
      case "erf" -> Erf.erf(u);
      default -> throw new AssertionError(function + " is left in " + text);
    };
  }

  /** The integral of a smooth function, by Simpson's rule. */
  static double simpson(String formula, double from, double to, int steps) {
    DoubleUnaryOperator f = function(formula);
    double total = f.applyAsDouble(from) + f.applyAsDouble(to);
    for (int k = 1; k < steps; k++) {
      total += (k % 2 == 1 ? 4 : 2) * f.applyAsDouble(from + (to - from) * k / steps);
    }
    return total * (to - from) / (3 * steps);
  }

  /** The value of an exact expression when a and b are as in {@link #function}. */
  static double number(String expression) {
    String text = value("r:=sub(a=7/10,b=19/10," + expression + ")$ on rounded; r;");
    assertTrue(text.matches("[-0-9/()]+"), expression + " gives " + text);
    return function(text).applyAsDouble(0);
  }

  /**
   * The integral over the range of an increasing map of the real axis, by the double exponential
   * rule.
   */
  static double quadrature(DoubleUnaryOperator f, DoubleUnaryOperator place) {
    double step = 1.0 / 64;
    double total = 0;
    for (double u = -5.01; u <= 5; u += step) {
      double v = Math.sinh(u);
      double speed = (place.applyAsDouble(v + 1e-4) - place.applyAsDouble(v - 1e-4)) / 2e-4;
      double term = f.applyAsDouble(place.applyAsDouble(v)) * speed * Math.cosh(u);
      total += Double.isFinite(term) ? term * step : 0;
    }
    return total;
  }
}
