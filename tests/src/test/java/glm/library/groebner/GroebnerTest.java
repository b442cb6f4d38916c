package glm.library.groebner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroebnerTest {
  private static final String LOAD = "load_package groebner$ ";

  private static String value(String script) {
    return Scripts.value(LOAD + script).replace(" ", "");
  }

  private static String system(Random random, int count, String parameter) {
    List<String> polynomials = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      StringBuilder sum = new StringBuilder(k == 0 ? parameter : "1");
      for (int term = 0; term < 3; term++) {
        sum.append("+(").append(random.nextInt(7) - 3).append(")");
        for (int degree = random.nextInt(2); degree < 2; degree++) {
          sum.append("*").append("xyz".charAt(random.nextInt(3)));
        }
      }
      polynomials.add(sum.toString());
    }
    return "s:={" + String.join(",", polynomials) + "}$ ";
  }

  /** Buchberger's criterion shows a basis, and the traced one shows that it lies in the ideal. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "lex",
        "gradlex",
        "revgradlex",
        "lexrevgradlex,1",
        "gradlexgradlex,2",
        "weighted,{3,1,2}",
        "matrix,mat((1,0,1),(0,1,-1),(0,0,1))"
      })
  void randomBasesGenerateTheirIdeals(String order) {
    Random random = new Random(order.length());
    for (String parameter : List.of("2", "-1", "3", "a", "sqrt 2", "i")) {
      String script =
          system(random, 2 + random.nextInt(2), parameter)
              + "torder({x,y,z},%s)$ g:=groebner s$".formatted(order)
              + " names:=for k:=1:length s collect mkid(f,k)=part(s,k)$ t:=groebnert names$"
              + " procedure miss v; if num v=0 then 0 else 1;"
              + " {for each p in s sum miss preduce(p,g),"
              + " for each p in g sum for each q in g sum miss preduce(gspoly(p,q),g),"
              + " for each q in t sum miss(lhs q-sub(names,rhs q)),"
              + " for each p in g sum miss preduce(p,for each q in t collect lhs q)};";
      assertEquals("{0,0,0,0}", value(script), script);
    }
  }

  /** The numbers of cyclic roots are known: 70 for five, and 156 for six. */
  @ParameterizedTest
  @CsvSource({"5,lex,70", "6,revgradlex,156"})
  void cyclicRootsAreCounted(int n, String order, String count) {
    assertEquals(
        count,
        value(
            "operator u$ n:=%d$ torder({},%s)$".formatted(n, order)
                + " s:=for d:=1:n-1 collect for j:=1:n sum for k:=1:d product u(remainder(j+k,n))$"
                + " gzerodim!? groebner(((for k:=1:n product u(k-1))-1).s);"));
  }

  /** The expected values are Reduce's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "groebner{x/2+y/3,x^2-1/z}; {3*x+2*y,4*y**2*z-9}",
        "groebner({x^2-y,x*y-1},{y,x}); {-x**2+y,x**3-1}",
        "groebner{x-1,x-2}; {1}",
        "groebnerf{x^2-y^2,x*y*z-z}; {{x+y,z},{x+y,y^2+1},{x-y,z},{x+1,y+1},{x-1,y-1}}",
        "groesolve({x^2-2},{x}); {{x=-sqrt 2},{x=sqrt 2}}",
        "groebnerf{x-1,x-2}; {{1}}",
        "groebnerf({x*y,x*z-x},{},{x}); {{y,z-1}}",
        "idealquotient({x*y,x*z},x); {y,z}",
        "hilbertpolynomial{x^2,y^3}; 3*(2*x-1)",
        "gindependent_sets{x*y,z}; {{y},{x}}",
        "gspoly(3*x^2*y-1,2*x*y^2-z); -3*x*z+2*y",
        "on rational$ groebner{2*x-y,3*y^2-1}; {x-1/2*y,y**2-1/3}"
      })
  void resultsAreThoseOfReduce(String call, String expected) {
    assertEquals(
        value((call.startsWith("on") ? "on rational$ " : "") + expected + ";"),
        value("torder({x,y,z},lex)$ " + call + ";"));
  }

  @Test
  void coefficientsThatAreZeroInDisguiseLeadNothing() {
    assertEquals("{sqrt(2)*x-1}", value("groebner({sqrt 2*x-1,2*x^2-1},{x});"));
    assertEquals("{x-1}", value("groebner({(sin(a)^2+cos(a)^2-1)*x^2+x-1},{x});"));
  }

  @Test
  void coefficientsMayBeResidues() {
    assertEquals("{x+2*y}", value("setmod 3$ on modular$ groebner{x+2*y,2*x+y};"));
    assertEquals("{x+3*y,y**2+2}", value("setmod 7$ on modular$ groebner{2*x-y,3*y^2-1};"));
    assertTrue(Scripts.error(LOAD + "setmod 6$ on modular$ groebner{x};").contains("prime"));
  }

  @Test
  void aHomogeneousBasisMayStopAtADegree() {
    String start = "torder({x,y},gradlex)$ s:={x^2-y^2,x*y}$ ";
    assertEquals("{x**2-y**2,x*y}", value(start + "dd_groebner(0,2,s);"));
    assertEquals("{y**3,x**2-y**2,x*y}", value(start + "dd_groebner(0,3,s);"));
    assertEquals(value(start + "groebner s;"), value(start + "dd_groebner(0,infinity,s);"));
  }

  @Test
  void ordersMayBeNamedAndCompared() {
    assertEquals(
        "y",
        value("torder_compile(back,mat((0,1),(1,0)))$ torder({x,y},back)$ first gsplit(x^2+y);"));
    assertEquals("{y**2,lex}", value("{greduce_orders(y^2,{x-y^2-y},{x,y}),gorder};"));
  }

  @Test
  void restrictionsLeaveOutParts() {
    String system = "groebnerf{(x+y)*(x-1)*(y+2),x*(y-3)};";
    assertEquals("{{x-1,y-3}}", value("groebrestriction:=positive$ " + system));
    assertEquals("{{x,y}}", value("groebrestriction:=zeropoint$ " + system));
    assertEquals("2", value("groebrestriction:=nonnegative$ length " + system));
  }

  @Test
  void aModuleHasNoProductsOfUnitVectors() {
    assertEquals("2", value("torder({x,y,v,w},lex)$ gmodule:={v,w}$ length groebner{x*v,y*w};"));
  }

  @Test
  void aStoredResultSeesANewOrder() {
    assertEquals(
        "{x,y**2}",
        value(
            "operator lead$ let lead(~p)=>first gsplit p$ a:=lead(x+y^2)$"
                + " torder({x,y},gradlex)$ {a,lead(x+y^2)};"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "torder({x,y},lexx); is no term order",
        "torder({x,x},lex); different kernels",
        "torder({x,y},lexgradlex); first group",
        "torder({x,y},matrix,mat((1,-1),(0,1))); positive entry",
        "groebner({sin x-y},{x,y}); occurs in the parameter sin(x)",
        "groebner(x); must be a list",
        "preduce(1/x,{x-1}); a polynomial in the variables"
      })
  void mistakesAreNamed(String call, String cause) {
    String report = Scripts.error(LOAD + call + ";");
    assertTrue(report.contains(cause), report);
  }
}
