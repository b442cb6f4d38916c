package glm.library.elementary;

import static glm.library.elementary.Sampling.assertClose;
import static glm.library.elementary.Sampling.at;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.api.Test;

/** The exact simplifications and derivatives, against the functions of Java's doubles. */
class ElementaryTest {
  private static final List<String> CIRCULAR = List.of("sin", "cos", "tan", "cot", "sec", "csc");

  /** Each is real and smooth for arguments between 0.1 and 0.9. */
  private static final Map<String, DoubleUnaryOperator> FUNCTIONS = new TreeMap<>();

  static {
    FUNCTIONS.put("sin(#)", Math::sin);
    FUNCTIONS.put("cos(#)", Math::cos);
    FUNCTIONS.put("tan(#)", Math::tan);
    FUNCTIONS.put("cot(#)", x -> 1 / Math.tan(x));
    FUNCTIONS.put("sec(#)", x -> 1 / Math.cos(x));
    FUNCTIONS.put("csc(#)", x -> 1 / Math.sin(x));
    FUNCTIONS.put("sinh(#)", Math::sinh);
    FUNCTIONS.put("cosh(#)", Math::cosh);
    FUNCTIONS.put("tanh(#)", Math::tanh);
    FUNCTIONS.put("coth(#)", x -> 1 / Math.tanh(x));
    FUNCTIONS.put("sech(#)", x -> 1 / Math.cosh(x));
    FUNCTIONS.put("csch(#)", x -> 1 / Math.sinh(x));
    FUNCTIONS.put("asin(#)", Math::asin);
    FUNCTIONS.put("acos(#)", Math::acos);
    FUNCTIONS.put("atan(#)", Math::atan);
    FUNCTIONS.put("acot(#)", x -> Math.atan2(1, x));
    FUNCTIONS.put("asec(1+(#)^2)", x -> Math.acos(1 / (1 + x * x)));
    FUNCTIONS.put("acsc(2*(#)-5)", x -> Math.asin(1 / (2 * x - 5)));
    FUNCTIONS.put("asinh(#)", FastMath::asinh);
    FUNCTIONS.put("acosh(2+#)", x -> FastMath.acosh(2 + x));
    FUNCTIONS.put("atanh(#)", FastMath::atanh);
    FUNCTIONS.put("acoth(2+#)", x -> FastMath.atanh(1 / (2 + x)));
    FUNCTIONS.put("asech((#)^2)", x -> FastMath.acosh(1 / (x * x)));
    FUNCTIONS.put("acsch(#)", x -> FastMath.asinh(1 / x));
    FUNCTIONS.put("atan2(#,#-1)", x -> Math.atan2(x, x - 1));
    FUNCTIONS.put("log(1/(2+#))", x -> -Math.log(2 + x));
    FUNCTIONS.put("log10(2+#)", x -> Math.log10(2 + x));
    FUNCTIONS.put("logb(3+#,2+#)", x -> Math.log(3 + x) / Math.log(2 + x));
    FUNCTIONS.put("abs(1/(#))", x -> Math.abs(1 / x));
    FUNCTIONS.put("secd(#)", x -> 1 / Math.cos(Math.toRadians(x)));
    FUNCTIONS.put("acosd(#)", x -> Math.toDegrees(Math.acos(x)));
    FUNCTIONS.put("erf(#)", Erf::erf);
    FUNCTIONS.put("gamma(#)", Gamma::gamma);
    FUNCTIONS.put("hypot(#,2)", x -> Math.hypot(x, 2));
  }

  private static DoubleUnaryOperator function(String name) {
    return FUNCTIONS.getOrDefault(name + "(#)", x -> Double.NaN);
  }

  @Test
  void valuesAndDerivativesMatchDoublesAndFiniteDifferences() {
    Random random = new Random(1);
    FUNCTIONS.forEach(
        (template, function) -> {
          for (int sign : new int[] {1, -1}) {
            int hundredths = 10 + random.nextInt(80);
            double x = sign * hundredths / 100.0;
            String call = template.replace("#", "(" + sign + "*x)");
            String point = "x=" + hundredths + "/100";
            assertClose(function.applyAsDouble(x), at(point, call), call);
            double slope =
                (function.applyAsDouble(x + 1e-6) - function.applyAsDouble(x - 1e-6)) / 2e-6;
            assertEquals(
                sign * slope, at(point, "df(" + call + ",x)"), 1e-6 * (1 + Math.abs(slope)), call);
          }
        });
  }

  @Test
  void shiftsByMultiplesOfPiKeepTheValue() {
    Random random = new Random(2);
    for (int trial = 0; trial < 150; trial++) {
      String name = CIRCULAR.get(trial % 6);
      int top = random.nextInt(61) - 30;
      int bottom = new int[] {1, 2, 2, 3, 5, 12}[random.nextInt(6)];
      int slope = random.nextInt(3) - 1;
      double expected = function(name).applyAsDouble(slope * 0.3 + Math.PI * top / bottom);
      String call = name + "(" + slope + "*x+(" + top + ")*pi/" + bottom + ")";
      if (Math.abs(expected) > 1e9) {
        assertTrue(Scripts.error(call + ";").contains("is undefined"), call);
      } else {
        assertClose(expected, at("x=3/10", call), call);
      }
    }
  }

  @Test
  void hyperbolicShiftsAndComplexPartsKeepTheValue() {
    for (int quarters = -3; quarters <= 4; quarters++) {
      Complex z = new Complex(0.3, Math.PI * quarters / 2 + (quarters == 0 ? 0.8 : 0));
      String angle = quarters == 0 ? "(x+4/5*i)" : "(x+(" + quarters + ")*i*pi/2)";
      Map<String, Complex> values =
          Map.of(
              "sinh",
              z.sinh(),
              "cosh",
              z.cosh(),
              "tanh",
              z.tanh(),
              "coth",
              z.tanh().reciprocal(),
              "sech",
              z.cosh().reciprocal(),
              "csch",
              z.sinh().reciprocal(),
              "sin",
              z.sin(),
              "tan",
              z.tan(),
              "log",
              z.log(),
              "sqrt",
              z.sqrt());
      values.forEach(
          (name, value) -> {
            String call = name + angle;
            assertClose(value.getReal(), at("x=3/10", "repart " + call), call);
            assertClose(-value.getImaginary(), at("x=3/10", "impart conj " + call), call);
          });
    }
  }

  @Test
  void functionsOfMultiplesOfInversesKeepTheValue() {
    for (String outer : CIRCULAR) {
      for (String inner : List.of("asin", "acos", "atan")) {
        int n = 1 + Math.floorMod((outer + inner).hashCode(), 4);
        String call = outer + "(" + n + "*" + inner + " x)";
        double expected = function(outer).applyAsDouble(n * function(inner).applyAsDouble(-0.3));
        assertClose(expected, at("x=-3/10", call), call);
      }
    }
  }

  @Test
  void inversesUndoTheTabulatedValues() {
    for (int k = 1; k < 12; k++) {
      assertEquals("0", Scripts.value("acos(cos(" + k + "*pi/12))-" + k + "*pi/12;"));
      assertEquals("0", Scripts.value("acot(cot(" + k + "*pi/12))-" + k + "*pi/12;"));
      assertEquals("0", Scripts.value("atan(tan((" + k + "-6)*pi/12))-(" + k + "-6)*pi/12;"));
    }
  }

  @Test
  void signsAndAbsoluteValuesOfRandomProductsKeepTheValue() {
    Random random = new Random(3);
    List<String> factors =
        List.of("x", "y", "(pi-4)", "(x-y)", "(x^2+1)", "(-3)", "abs(y)", "sqrt(2)");
    double[] values = {-0.5, 2, Math.PI - 4, -2.5, 1.25, -3, 2, Math.sqrt(2)};
    for (int trial = 0; trial < 60; trial++) {
      StringBuilder product = new StringBuilder("1");
      double value = 1;
      for (int i = 0; i < 3; i++) {
        int pick = random.nextInt(values.length);
        int power = new int[] {-1, 1, 1, 2, 3}[random.nextInt(5)];
        product.append("*").append(factors.get(pick)).append("^(").append(power).append(")");
        value *= Math.pow(values[pick], power);
      }
      assertClose(Math.abs(value), at("x=-1/2,y=2", "abs(" + product + ")"), "abs " + product);
      assertClose(Math.signum(value), at("x=-1/2,y=2", "sign(" + product + ")"), "sign " + product);
    }
  }

  @Test
  void isRightWhereReduceIsNot() {
    assertEquals("0", Scripts.value("sub(x=0,sign(x^2));"));
    assertEquals("0", Scripts.value("a:=log(exp(2*pi*i*n))$ sub(n=1,a);"));
    assertEquals("1", Scripts.value("a:=abs(e^(2*i*x))$ sub(x=pi/2,a);"));
  }

  @Test
  void aSignIsNeverGuessed() {
    assertEquals("1", Scripts.value("sign(640320^3+744-e^(pi*sqrt 163));"));
    assertEquals("1", Scripts.value("sign(sqrt(1+10^(-80))-1-10^(-100));"));
    assertTrue(Scripts.value("sign(sin(1)^2+cos(1)^2-1);").startsWith("sign("));
  }

  @Test
  void refusesBadArguments() {
    assertTrue(Scripts.error("log 0;").contains("log(0) is undefined"));
    assertTrue(Scripts.error("atan2(0,0);").contains("is undefined"));
    assertTrue(Scripts.error("sin(1,2);").contains("sin takes 1 argument, not 2"));
    assertTrue(Scripts.error("factorial(10^12);").contains("factorial"));
    assertTrue(Scripts.error("random 0;").contains("a positive integer"));
    assertTrue(Scripts.error("on rounded; exp(10^9+1/2);").contains("range"));
  }

  @Test
  void randomNumbersCoverTheirRangeAndRepeatFromASeed() {
    String draws = "for j:=1:200 collect random 6";
    assertEquals("{0,5}", Scripts.value("l:=" + draws + "$ {min l,max l};").replace(" ", ""));
    String seeded = "random_new_seed 5; ";
    assertEquals(
        Scripts.value(seeded + draws + ";"), Scripts.value("random 9$ " + seeded + draws + ";"));
  }
}
