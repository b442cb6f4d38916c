package glm.library.elementary;

import static org.junit.jupiter.api.Assertions.assertEquals;

import glm.Scripts;
import glm.domain.function.Trig;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Decimal values to many digits, checked by identities between different algorithms. */
class RoundedTest {
  private static void assertVanishes(String switches, String difference) {
    String script = "on " + switches + "; precision 60$ round(10^55*abs(" + difference + "));";
    assertEquals("0", Scripts.value(script), difference);
  }

  @Test
  void realIdentitiesHoldToSixtyDigits() {
    for (String difference :
        List.of(
            "16*atan(1/5)-4*atan(1/239)-pi",
            "e-for k:=0:60 sum 1/factorial k",
            "sin(10^30+1/4)-sin(10^30)*cos(1/4)-cos(10^30)*sin(1/4)",
            "10^40*log(1+10^(-40))-1+10^(-40)/2",
            "10^30*asinh(10^(-30))-1",
            "(2^(1/3))^3-2",
            "(-8)^(1/3)+2",
            "gamma(1/3)*gamma(2/3)-2*pi/sqrt 3",
            "gamma(-5/2)+8*sqrt(pi)/15",
            "psi(3/4)-psi(1/4)-pi",
            "psi(-1/2)-psi(1/2)-2",
            "zeta 4-pi^4/90",
            "zeta(-1/2)+zeta(3/2)/(4*pi)",
            "erf(1/2)-2/sqrt(pi)*for k:=0:50 sum (-1)^k/(2^(2*k+1)*factorial(k)*(2*k+1))")) {
      assertVanishes("rounded", difference);
    }
  }

  @Test
  void functionsUndoTheirInversesOnAndOffTheBranchCuts() {
    for (Trig function : Trig.values()) {
      for (String z : List.of("3", "-1/4", "2*i", "-2+3*i", "1/3-i/5")) {
        String name = function.word();
        assertVanishes("rounded,complex", name + "(a" + name + "(" + z + "))-(" + z + ")");
      }
    }
  }

  @Test
  void shortValuesComeOutExactly() {
    assertEquals(
        "{2,5,1/2,0}",
        Scripts.value("on rounded; {exp log 2,exp log 5,sin(pi/6),sin pi};").replace(" ", ""));
  }

  @Test
  void theQuickValuesAgreeWithTheLongOnes() {
    for (String name :
        List.of("sin", "cos", "atan", "sinh", "cosh", "tanh", "exp", "log", "sqrt")) {
      for (String x : List.of("1/7", "100001/100000", "355/113", "601/3")) {
        String call = name + "(" + x + ");";
        double expected = Sampling.decimal("on rounded; precision 30$ " + call);
        assertEquals(
            expected, Sampling.decimal("on rounded; " + call), 2e-15 * Math.abs(expected), call);
      }
    }
  }

  @Test
  void theTailOfErfcKeepsItsDigits() {
    assertEquals(2.088487583762545e-45, Sampling.decimal("on rounded; erfc 10;"), 1e-55);
    assertEquals(1.5374597944280349e-12, Sampling.decimal("on rounded; erfc 5;"), 1e-22);
  }
}
