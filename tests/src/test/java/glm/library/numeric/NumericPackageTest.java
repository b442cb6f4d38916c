package glm.library.numeric;

import static glm.library.elementary.Sampling.decimal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import glm.domain.Bench;
import java.util.List;
import java.util.Random;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;

class NumericPackageTest {
  private final Random random = new Random(18);

  private static String printed(String script) {
    return Scripts.output("off nat$ " + script).replaceAll("[\\s$]", "");
  }

  /** Checks that two numbers agree to some digits, of which the second may be exact. */
  private static void assertDigits(int digits, String before, String actual, String expected) {
    String script =
        "%s$ got:=%s$ on rounded,complex$ precision 80$ abs(got-(%s))/abs(%3$s);"
            .formatted(before, actual, expected);
    assertEquals(0, decimal(script), Math.pow(10, -digits), actual);
  }

  private static void assertRefused(String cause, String script) {
    String error = Scripts.error(script);
    assertTrue(error.contains(cause), error);
  }

  @Test
  void resultsArePrintedAsDecimalsWithoutOnRounded() {
    assertEquals("{x=0.739085133215}", printed("num_solve(cos x=x,x=1);"));
    assertEquals("{-1.33422674663,{x=-1.77215424759}}", printed("num_min(sin x+x/5,x=0);"));
    assertEquals("0.7468241328124270254", printed("num_int(exp(-x^2),x=(0 .. 1),accuracy=20);"));
  }

  @Test
  void solutionsSatisfyTheirEquations() {
    Bench bench = new Bench();
    bench.value("on rounded$ precision 30$ 1");
    for (int trial = 0; trial < 15; trial++) {
      String f = "x+sin(y)/%d-%d".formatted(2 + random.nextInt(4), random.nextInt(9) - 4);
      String g = "y^3+%d*y+atan(x)-%d".formatted(1 + random.nextInt(5), random.nextInt(50));
      String residual = "sub(num_solve({%s,%s},x=0,y=1),abs(%1$s)+abs(%2$s))".formatted(f, g);
      assertEquals(0, bench.value(residual).rational().doubleValue(), 1e-27, residual);
    }
  }

  @Test
  void awkwardZerosAreFoundOrRefused() {
    assertDigits(12, "1", "rhs first num_solve((x-1)^3,x=3)", "1");
    assertDigits(12, "1", "rhs first num_solve(x^2=10^40,x=1)", "10^20");
    assertDigits(12, "1", "rhs first num_solve(log x=-20,x=1)", "e^(-20)");
    assertDigits(12, "1", "rhs first num_solve(x^2+4,x=1+i)", "2*i");
    assertDigits(12, "1", "rhs first num_solve(tanh x=1-10^(-30),x=34)", "log(2*10^30-1)/2");
    assertDigits(11, "1", "rhs first num_solve(besselj(0,x),x=(5 .. 6))", "5.52007811028631");
    assertEquals(
        "mat((2*x,1),(1,-1))", Scripts.value("num_solve({x^2+y=2,x=y},{x=2,y=2})$ jacobian;"));
    assertTrue(Scripts.warnings("num_solve({x=1,x=2},x);").contains("least squares"));
    assertRefused("found no solution", "num_solve(x^2+1,x=1);");
    assertRefused("found no solution", "num_solve(exp(-x),x=1);");
    assertRefused("found no solution", "num_solve(x^5=2,x=100,iterations=3);");
    assertRefused("a has no numerical value", "num_solve(a*x=1,x=1);");
  }

  @Test
  void minimaAreNeitherSummitsNorSaddlesNorPoles() {
    assertEquals("{0,{x=1,y=1}}", printed("num_min(100*(x^2-y)^2+(1-x)^2,x=-1.2,y=1);"));
    assertDigits(12, "1", "first num_min(cos x,x=0)", "-1");
    assertDigits(12, "1", "first num_min(x^2-y^2+y^4,x=1,y=0)", "-1/4");
    assertDigits(12, "1", "rhs first second num_min(abs(x-1/3),x=1)", "1/3");
    assertDigits(30, "precision 30", "rhs first second num_min(x*log x,x=1)", "1/e");
    assertRefused("found no minimum", "num_min(x^3,x=1);");
    assertRefused("found no minimum", "num_min(-1/x^2,x=1);");
  }

  @Test
  void integralsAgreeWithGaussianQuadrature() {
    Bench bench = new Bench();
    for (int trial = 0; trial < 10; trial++) {
      int a = 1 + random.nextInt(6);
      int b = 1 + random.nextInt(4);
      double expected =
          new GaussIntegratorFactory()
              .legendre(200, -1, b)
              .integrate(x -> Math.exp(Math.sin(a * x)) / (b + x * x));
      String call = "num_int(exp(sin(%d*x))/(%d+x^2),x=(-1 .. %2$d))".formatted(a, b);
      assertEquals(expected, bench.value(call).rational().doubleValue(), 1e-12, call);
    }
  }

  @Test
  void singularInfiniteAndNestedIntegralsHaveAllTheirDigits() {
    List.of(
            List.of("1/sqrt(1-x^2),x=(-1 .. 1)", "pi"),
            List.of("log(x)^2,x=(1 .. 0)", "-2"),
            List.of("abs(x-1/3),x=(0 .. 1)", "5/18"),
            List.of("sin(x)/x,x=(-1 .. 1)", "2*si 1"),
            List.of("exp(i*x),x=(0 .. pi)", "2*i"),
            List.of("exp(-(x-500)^2),x=(0 .. infinity)", "sqrt pi"),
            List.of("1/(1+x^4),x=(-infinity .. infinity)", "pi/sqrt 2"),
            List.of("x*exp(y),x=(0 .. 1),y=(0 .. x)", "1/2"))
        .forEach(row -> assertDigits(12, "1", "num_int(" + row.get(0) + ")", row.get(1)));
    assertDigits(40, "precision 40", "num_int(x^3/(e^x-1),x=(0 .. infinity))", "pi^4/15");
    assertEquals("0", Scripts.value("num_int(sin x,x=(0 .. 2*pi));"));
    assertDigits(
        12, "operator f$ let f(~x)=>max(x,0)^2 when numberp x", "num_int(f x,x=(-1 .. 1))", "1/3");
  }

  @Test
  void divergentIntegralsAreRefusedEvenIfSymmetric() {
    assertRefused("does not converge", "num_int(x/(x^2-1/9),x=(-1 .. 1));");
    assertRefused("does not converge", "num_int(1/x,x=(1 .. infinity));");
    assertRefused("needs a range", "num_int(x,x);");
  }

  @Test
  void initialValueProblemsFollowTheirExactSolutions() {
    String depend = "depend y,x$ depend z,x";
    assertEquals(
        "{{x,y},{0,1},{0.5,1.6487212707},{1,2.71828182846}}",
        printed(depend + "$ num_odesolve(df(y,x)=y,y=1,x=(0 .. 1),iterations=2);"));
    assertDigits(
        25,
        depend + "$ precision 25",
        "part(num_odesolve({df(y,x)=z,x*df(z,x)+z+x*y},{y=besselj(0,1),z=-besselj(1,1)},x=(1 .. 9),iterations=1),3,2)",
        "besselj(0,9)");
    assertDigits(12, depend, "part(num_odesolve(df(y,x)=-y^2,y=1/3,x=(3 .. 1/2)),22,2)", "2");
    assertRefused(
        "cannot go on from x=0.9", depend + "$ num_odesolve(df(y,x)=y^2,y=1,x=(0 .. 2));");
    assertRefused("depend y,x", "num_odesolve(df(y,x)=y,y=1,x=(0 .. 1));");
    assertRefused("first order", depend + "$ num_odesolve(df(y,x,2)=y,y=1,x=(0 .. 1));");
  }

  @Test
  void aFitRecoversTheCombinationThatMadeItsData() {
    String data = "p:=for k:=1:9 collect k/3$ v:=for each t in p collect 2-3*sin t+exp(t)/4$ ";
    assertEquals("{2.0,-3.0,0,0.25}", printed(data + "second num_fit(v,{1,sin x,x,exp x},x=p);"));
    assertRefused("independent", "num_fit({1,2,3},{x,2*x},x={1,2,3});");
  }

  @Test
  void chebyshevSeriesFitDifferentiateAndIntegrate() {
    String fit = "r:=x=(1 .. 3)$ w:=chebyshev_fit(exp x,r)$ c:=second w";
    assertDigits(11, fit, "chebyshev_eval(c,r,x=2.1)", "e^2.1");
    assertDigits(11, fit, "sub(x=2.1,first w)", "e^2.1");
    assertDigits(10, fit, "chebyshev_eval(chebyshev_df(c,r),r,x=2.1)", "e^2.1");
    assertDigits(11, fit, "chebyshev_eval(chebyshev_int(c,r),r,x=2.1)", "e^2.1-e");
    assertEquals(
        "x**3/3", Scripts.value("r:=x=(0 .. 2)$ chebyshev_eval(chebyshev_int({3,2,1/2},r),r,x);"));
  }

  @Test
  void boundsHoldEveryValue() {
    assertEquals("(-1)/2..3/4", printed("bounds(x^2+x,x=(-1/2 .. 1/2));").replace("!", ""));
    assertEquals(
        "0.841470984808..1", printed("on rounded$ bounds(sin x,x=(1 .. 2));").replace("!", ""));
    assertEquals("-2", Scripts.value("part(bounds(x*y,{x=(-1 .. 1),y=(1 .. 2)}),1);"));
    assertRefused("away from 0", "bounds(1/x,x=(-1 .. 1));");
    assertRefused("no finite real bounds on log(x)", "bounds(log x,x=(-1 .. 1));");
  }
}
