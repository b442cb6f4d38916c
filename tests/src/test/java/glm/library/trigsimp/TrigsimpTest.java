package glm.library.trigsimp;

import static glm.library.elementary.Sampling.at;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TrigsimpTest {
  private static final double X = 0.3;
  private static final double Y = 0.7;

  /** An expression, with its value at (X,Y) worked out in doubles. */
  private record Sample(String text, double value) {}

  private static Sample call(Random random, int kinds) {
    int halves = 1 + random.nextInt(3);
    int ys = random.nextInt(3) - 1;
    int thirds = random.nextInt(4) / 3;
    String angle = "(" + halves + "*x/2+(" + ys + ")*y+" + thirds + "*pi/3)";
    double a = halves * X / 2 + ys * Y + thirds * Math.PI / 3;
    return switch (random.nextInt(kinds)) {
      case 0 -> new Sample("sin" + angle, Math.sin(a));
      case 1 -> new Sample("cos" + angle, Math.cos(a));
      case 2 -> new Sample("tan" + angle, Math.tan(a));
      case 3 -> new Sample("csc" + angle, 1 / Math.sin(a));
      case 4 -> new Sample("sinh" + angle, Math.sinh(a));
      case 5 -> new Sample("sech" + angle, 1 / Math.cosh(a));
      default -> new Sample("exp" + angle, Math.exp(a));
    };
  }

  private static Sample expression(Random random, int kinds) {
    Sample a = call(random, kinds);
    Sample b = call(random, kinds);
    Sample c = call(random, 2);
    return new Sample(
        a.text + "*" + b.text + "-3*" + c.text + "^2", a.value * b.value - 3 * c.value * c.value);
  }

  @Test
  void everyOptionKeepsTheValue() {
    Random random = new Random(1);
    for (String options :
        List.of(
            "expand",
            "cos,cosh",
            "combine",
            "compact",
            "expon",
            "trig",
            "hyp",
            "trig,combine",
            "hyp,combine",
            "keepalltrig",
            "keepalltrig,combine",
            "tan,tanh",
            "tan,sin",
            "x/4")) {
      for (int trial = 0; trial < 6; trial++) {
        Sample sample = expression(random, 7);
        String call = "trigsimp(" + sample.text + "," + options + ")";
        String real = "repart sub(x=3/10,y=7/10," + call + ")";
        double value = at("", real);
        assertEquals(sample.value, value, 1e-6 * (1 + Math.abs(value)), call);
      }
    }
  }

  @Test
  void expandingUndoesCombining() {
    Random random = new Random(2);
    for (int trial = 0; trial < 30; trial++) {
      String f = expression(random, 6).text;
      assertEquals("0", Scripts.value("f:=" + f + "$ trigsimp(f-trigsimp(f,combine));"), f);
    }
  }

  @Test
  void combiningGivesTheFejerKernel() {
    String dirichlet = "d:=1+2*for k:=1:60 sum cos(k*t)$ ";
    String fejer = "(121+2*for k:=1:120 sum (121-k)*cos(k*t))";
    assertEquals("0", Scripts.value(dirichlet + "trigsimp(d^2,combine)-" + fejer + ";"));
  }

  @Test
  void factorsMultiplyBack() {
    for (String p :
        List.of("sin(3*x)-sin(x)", "cos(2*x)*sinh(2*x)/3", "1-cos(x)", "sin(x)^4-y^2")) {
      String product = "for each f in trigfactorize(" + p + ",x/2) product first(f)^second(f)";
      assertEquals("0", Scripts.value("trigsimp(" + p + "-(" + product + "),x/2);"), p);
    }
  }

  @Test
  void keepsTheOrderOfNoncommutingFactors() {
    String script = "operator p; noncom p; trigsimp(sin(x)^2*p(1)*p(2)+cos(x)^2*p(2)*p(1),combine)";
    assertEquals(
        "0", Scripts.value(script + "-(p(1)*p(2)*(1-cos(2*x))+p(2)*p(1)*(1+cos(2*x)))/2;"));
  }

  @Test
  void refusesBadOptionsAndHiddenZeroDivisors() {
    assertTrue(
        Scripts.error("trigsimp(sin x,expand,combine);").contains("both expand and combine"));
    assertTrue(Scripts.error("trigsimp(sin x,3);").contains("an option"));
    assertTrue(Scripts.error("trigsimp(1/(sin(x)^2+cos(x)^2-1));").contains("zero"));
    assertTrue(Scripts.error("trigsimp(sin(10^9*x));").contains("cannot expand"));
  }
}
