package glm.macroscale;

import static glm.macroscale.Models.EXCHANGER;
import static glm.macroscale.Models.LOAD;
import static glm.macroscale.Models.WALLS;
import static glm.macroscale.Models.assertValue;
import static glm.macroscale.Models.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Boundary conditions against exact solutions on a half line. Each is {@code slow*exp(d*x+s*t)}
 * plus boundary layers, for the datum {@code exp(s*t)}, with d of the size h and s of the size h^2.
 */
class EdgeTest {
  private static final String LOWEST_POWER =
      """
      operator g$
      procedure lowest(condition); begin scalar miss, n;
        miss := sub(u=slow*exp(d*x+s*t), (lhs condition - rhs condition where g(t) => exp(s*t)));
        miss := taylortostandard taylor(sub(x=0, t=0, miss), h, 0, 7);
        n := 0;
        while n < 8 and coeffn(miss,h,n) = 0 do n := n + 1;
        return n
      end$
      """;

  /**
   * The derived condition leaves an error beyond the order, and the naive one of the first order.
   */
  private static void assertOrders(String exact, String problem, String edge, int order) {
    String script =
        LOWEST_POWER
            + model(problem + ", order=" + order)
            + "condition := first "
            + edge
            + "$"
            + exact;
    assertEquals(
        "{1,1}",
        Models.value(
            script + "{if lowest condition > " + order + " then 1 else 0, lowest(u = g(t))};"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void anExchangerFedThroughOnePipe(int order) {
    assertOrders(
        "s := h^2$ d := -h*sqrt(1+h^2)$ slow := (1 + 1/(2*s - 2*d + 1))/2$",
        EXCHANGER + ", amplitude={u=(p+q)/2}",
        "edge(m, x>0, {p=g(t)})",
        order);
  }

  /** The two roots d of d^2 - d^4 = s have squares that add up to 1. */
  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void aClampedEndHasABoundaryLayer(int order) {
    assertOrders(
        "d := h$ s := h^2 - h^4$ fast := sqrt(1-h^2)$ slow := fast/(fast - d)$",
        "df(c,t) = df(c,x,2) - df(c,x,4), space={x}, amplitude={u=c}",
        "edge(m, x<0, {c=g(t), df(c,x)=0})",
        order);
  }

  /**
   * With w = z + 1/z, the multipliers z obey w + 4*(w^2 - 2) - 10 = s, whose roots add up to -1/4.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aChainWithLongLinks(int order) {
    assertOrders(
        """
        d := -h$ w := exp(h) + exp(-h)$ s := w + 4*w^2 - 18$
        other := -1/4 - w$ fast := (other + sqrt(other^2 - 4))/2$
        slow := (1/fast - 1)/(1/fast - exp(h))$""",
        "df(c(j),t) = c(j+1) + c(j-1) + 4*c(j+2) + 4*c(j-2) - 10*c(j), space={x}, sites={j=x}, amplitude={u=mean(c)}",
        "edge(m, j>0, {c(0)=g(t), c(-1)=g(t)})",
        order);
  }

  /**
   * A steady solution has the slope 3/2 of the mean's in the first layer, and 1/2 in the second.
   */
  @Test
  void aLaminateHasASlipLengthThatDependsOnItsPhase() {
    String laminate =
        model(
            "df(c,t) = df(layers(x,{1/2,1},{1/2,3})*df(c,x),x), space={x}, period={x=1}, amplitude={u=mean(c)}, order=1");
    assertValue("df(u,x)/8", laminate, "rhs first edge(m, x>0, {c=0})");
    assertValue("0", laminate, "rhs first edge(m, x>1/4, {c=0})");
    assertValue("-df(u,x)/8", laminate, "rhs first edge(m, x<7/2, {c=0})");
    assertValue("2/3", laminate, "rhs first edge(m, x>0, {df(c,x)=1})");
    assertValue("2", laminate, "rhs first edge(m, x<0, {df(c,x)=1})");
  }

  /** A steady solution is the integral of the resistance, {@code 2*x + sin(x)}. */
  @Test
  void soHasASmoothMedium() {
    String medium =
        model(
            "df(c,t) = df(df(c,x)/(2+cos(x)),x), space={x}, period={x=2*pi}, amplitude={u=mean(c)}, order=1");
    assertValue("-df(u,x)/2", medium, "rhs first edge(m, x>pi/2, {c=0})");
    assertValue("2/3", medium, "rhs first edge(m, x>0, {df(c,x)=1})");
    assertValue("2", medium, "rhs first edge(m, x>0, {df(c,x)/(2+cos(x))=1})");
  }

  /** The inflow is Danckwerts', and the outflow needs no condition but the extra one. */
  @Test
  void driftAndDiffusion() {
    String script =
        "operator g$"
            + model(
                "df(c,t) = df(c,x,2) - v*df(c,x), space={x}, amplitude={u=c}, positive={v}, order=1");
    assertValue(
        "g(t)/v - df(g(t),t)/v^3", script, "rhs first edge(m, x>0, {v*c - df(c,x) = g(t)})");
    assertEquals("{}", Models.value(script + "edge(m, x<0, {df(c,x)=0});"));
    assertValue("-df(u,t)/v", script, "rhs first edge(m, x<0)");
  }

  /** Such a wall is a mirror midway between the sites 0 and 1, whatever varies along it. */
  @Test
  void aReflectingWallOfASquareLattice() {
    assertValue(
        "-(df(u,t) - df(u,y,2))/2",
        model(
            "df(c(j,l),t) = c(j+1,l) + c(j-1,l) + c(j,l+1) + c(j,l-1) - 4*c(j,l), space={x,y}, sites={j=x, l=y}, amplitude={u=mean(c)}"),
        "rhs first edge(m, j>0, {c(0,l) = c(1,l)})");
  }

  /** The chain's symbol is 2*cosh(d) - 2, whose Pade approximant is d^2/(1 - d^2/12). */
  @Test
  void regularisingAChainGivesItsPadeForm() {
    String script =
        model(
            "df(c(j),t,2) = c(j+1) - 2*c(j) + c(j-1), space={x}, sites={j=x}, amplitude={u=mean(c)}, order=4");
    assertValue("df(u,t,2) - df(u,t,2,x,2)/12", script, "lhs first regularise m");
    assertValue("df(u,x,2)", script, "rhs first regularise m");
  }

  @Test
  void aRegularFormAgreesWithTheModelForEveryB() {
    String script =
        model(Models.WALKER + ", amplitude={u=p1}, order=6")
            + "g := rhs first evolution m$ form := first regularise(m,b)$"
            + "miss := sub(u=exp(h*(k*x+y)), (lhs form - rhs form where df(u,t) => g))$";
    assertValue("0", script, "for n := 0:6 sum coeffn(sub(x=0, y=0, miss),h,n)^2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          EXCHANGER | edge(m, x>0, {p=1, q=1}) | needs 1 microscale condition, not 2
          EXCHANGER | edge(m, x>0, {}) | needs 1 microscale condition, not 0
          EXCHANGER | edge(m, x>0, {p^2=1}) | must be linear in the fields
          EXCHANGER | edge(m, x=0, {p=1}) | must be the domain, such as x>0
          EXCHANGER | edge(m, y>0, {p=1}) | with a variable of space
          EXCHANGER | regularise m | give it, as in regularise(m,b)
          df(c,t) = df(c,x,2) - df(c,x,4), space={x} | edge(m, x>0, {c=0, 2*c=1}) | they must be independent
          df(c,t) = df(c,x,2) + df(c,x,4), space={x} | edge(m, x>0, {c=0, df(c,x)=0}) | does not decay
          df(c,t) = df(c,x,2) - v*df(c,x), space={x} | edge(m, x>0, {c=0}) | positive=
          df(c,t) = df(c,x,2) - c, space={x}, eigenvalues={-1} | edge(m, x>0) | a slow eigenvalue of 0
          df(c,t) = df(c,x,2) - c^2, space={x} | edge(m, x>0, {c=0}) | edge needs a linear system
          df(c,t) = df(c,x,2) - c^2, space={x} | regularise(m,1) | regularise needs a linear model
          {df(p,t) = df(q,x), df(q,t) = df(p,x)}, space={x} | edge(m, x>0) | one amplitude
          df(c,t) = df(c,x,2) + df(c,y,2), WALLS | edge(m, x>0, {c=0}) | infinitely many boundary layers
          df(c(j),t) = c(j+1) - c(j), space={x}, sites={j=x} | edge(m, x>0) | must be like j>0
          """)
  void refusals(String problem, String statement, String cause) {
    String report =
        Scripts.error(
            LOAD
                + model(problem.replace("EXCHANGER", EXCHANGER).replace("WALLS", WALLS))
                + statement
                + ";");
    assertTrue(report.contains(cause), report);
  }
}
