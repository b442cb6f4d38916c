package glm.library.vectors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code avector}, checked by the identities and theorems of vector calculus. */
class VectorsTest {
  private static String value(String script) {
    return Scripts.value("load_package avector; " + script + ";").replace(" ", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cartesian", "spherical", "cylindrical"})
  void theIdentitiesHoldForAnyFields(String system) {
    String fields =
        "getcsystem '%s$ for k := 0:2 do depend {f,a0,a1,a2,b0,b1,b2},coords(k);".formatted(system)
            + "a := avec(a0,a1,a2)$ b := avec(b0,b1,b2)$ ";
    assertEquals(
        "{0,0,0,0}",
        value(
            fields
                + "{div curl a,vmod curl grad f,div(a cross b)-b dot curl a+a dot curl b,"
                + "vmod(delsq grad f-grad delsq f)}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a := avec(1,2,2)$ {vmod a,a dot a/3,(2*a-a/2) dot a}                 | {3,3,27/2}
          vec a,b$ a(1) := p$ b := a$ b(2) := q$ {a,b,a cross b}               | {avec(0,p,0),avec(0,p,q),avec(p*q,0,0)}
          procedure turn v; <<v(0) := -v(0); v>>$ turn for k := 1:2 sum avec(k,1,0) | avec(-3,2,0)
          {df(avec(s^2,1,s),s),int(avec(2*s,0,1),s),abs avec(-1,2,0)}          | {avec(2*s,0,1),avec(s^2,0,s),avec(1,2,0)}
          mat((0,1,0),(0,0,1),(1,0,0))*avec(p,q,r)                             | avec(q,r,p)
          getcsystem 'spherical$ {delsq(1/r),volintegral(1,avec(0,0,0),avec(3,pi,2*pi))} | {0,36*pi}
          volintorder := avec(2,1,0)$ volintegral(1,avec(0,0,0),avec(1,1-x,1-x-y))  | 1/6
          deflineint(avec(-y,x,0),avec(cos s,sin s,0),s,0,2*pi)                | 2*pi
          lineint(grad(x*y*z),avec(s,s^2,s^3),s)                               | s^6
          coordinates u,v,w$ scalefactors(1,u,2)$ putcsystem 'own$ getcsystem 'cartesian$ getcsystem 'own$ div avec(u,0,w) | 5/2
          """)
  void gives(String script, String expected) {
    assertEquals(expected, value(script).replace("**", "^"));
  }

  @Test
  void aVectorIsPrintedByItsCoordinates() {
    assertEquals(
        "vec(x):=1$vec(y):=p$vec(z):=0$",
        Scripts.output("off nat; load_package avector; a := avec(1,p,0);").replaceAll("\\s", ""));
  }

  @Test
  void mistakesAreNamed() {
    String start = "load_package avector; a := avec(1,2,3)$ ";
    assertTrue(Scripts.error(start + "a(3);").contains("0, 1 or 2"));
    assertTrue(Scripts.error(start + "a*a;").contains("cannot multiply a vector by a vector"));
    assertTrue(Scripts.error(start + "x := 1$ div a;").contains("has been given the value 1"));
  }
}
