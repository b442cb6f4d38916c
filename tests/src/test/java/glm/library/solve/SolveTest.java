package glm.library.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import glm.library.polynomials.RandomText;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveTest {
  private static final int ROUNDS = 15;

  /** How many pairs of a solution in {@code s} and an equation in {@code eqs} do not agree. */
  private static final String FAILURES =
      "for each r in s sum for each q in eqs sum if sub(r,q)=0 then 0 else 1;";

  /** The same for rounded solutions. */
  private static final String MISSES =
      "for each r in s sum for each q in eqs sum"
          + " if abs(repart sub(r,q))+abs(impart sub(r,q))<1/10^15 then 0 else 1;";

  private final RandomText random = new RandomText(11);

  private static void assertValue(String expected, String script) {
    assertEquals(expected, Scripts.value(script).replace(" ", ""), script);
  }

  @Test
  void linearSolutionsSubstituteBackAndHaveTheNullityFree() {
    String[] extras = {"", "", "", "+a", "+i", "+sqrt(2)"};
    for (int round = 0; round < ROUNDS; round++) {
      // A product through a thin matrix has hidden dependences.
      int inner = random.between(1, 3);
      String left =
          RandomText.matrix(4, inner, () -> random.number() + extras[random.between(0, 5)]);
      String start =
          "operator u; m:="
              + left
              + "*"
              + RandomText.matrix(inner, 4, () -> random.number() + extras[random.between(0, 5)])
              + "$ eqs:=for j:=1:4 collect for k:=1:4 sum m(j,k)*(u(k)-k*b)$"
              + " us:=for k:=1:4 collect u(k)$ off arbvars; s:=solve(eqs,us)$ ";
      assertValue("0", start + FAILURES);
      assertValue("0", start + "length(first s)-rank(m);");
    }
  }

  @Test
  void hundredsOfUnknownsAreSolved() {
    // The second difference of k*(n-k) is -2.
    assertValue(
        "0",
        "operator u; n:=300$ u(0):=u(n):=0$"
            + " s:=solve(for k:=1:n-1 collect u(k-1)-2*u(k)+u(k+1)+2*a,for k:=1:n-1 collect u(k))$"
            + " for k:=1:n-1 sum (rhs part(first s,k)-a*k*(n-k))^2;");
  }

  @Test
  void aDenseNumericSystemGivesItsPlantedSolution() {
    assertValue(
        "0",
        "operator u; m:="
            + RandomText.matrix(30, 30, random::number)
            + "$ s:=solve(for j:=1:30 collect for k:=1:30 sum m(j,k)*(u(k)-k*a/7),"
            + " for k:=1:30 collect u(k))$ for k:=1:30 sum (rhs part(first s,k)-k*a/7)^2;");
  }

  @Test
  void rootsSubstituteBackAndTheirMultiplicitiesSumToTheDegree() {
    for (int round = 0; round < ROUNDS; round++) {
      String p = random.polynomial(2, "x", "a") + "*" + random.polynomial(2, "x") + "^2";
      String start = "off precise; eqs:={" + p + "}$ s:=solve(eqs,x)$ ";
      assertValue("0", start + FAILURES);
      assertValue("6", start + "for each k in root_multiplicities sum k;");
    }
  }

  @Test
  void formulasForCubicsAndQuarticsGiveEveryRoot() {
    for (int round = 0; round < ROUNDS; round++) {
      int degree = 3 + round % 2;
      String start =
          (round % 3 == 0 ? "off trigform; " : "")
              + "on fullroots,multiplicities; p:="
              + random.polynomial(degree, "x")
              + "$ s:=solve(p,x)$ on rounded,complex; precision 40$"
              + " eqs:=coeff(p-lcof(p,x)*for each r in s product (x-rhs r),x)$ s:={x=0}$ ";
      assertValue("0", start + MISSES);
    }
  }

  @Test
  void roundedRootsRebuildThePolynomial() {
    for (int round = 0; round < ROUNDS; round++) {
      assertValue(
          "0",
          "on rounded,complex,multiplicities; precision 30$ p:="
              + random.polynomial(random.between(3, 9), "x")
              + "$ eqs:=coeff(p-lcof(p,x)*for each r in solve(p,x) product (x-rhs r),x)$"
              + " s:={x=0}$ "
              + MISSES);
    }
  }

  @Test
  void systemsHaveTheirPlantedSolutionAndNoFalseOne() {
    for (int round = 0; round < ROUNDS; round++) {
      String point = "{x=" + random.number() + ",y=" + random.number() + ",z=1}";
      StringJoiner equations = new StringJoiner(",", "{", "}");
      equations.add(random.polynomial(2, "x", "y")).add(random.polynomial(2, "y", "z"));
      equations.add(random.polynomial(1, "z", "x", "y"));
      String start = "p:=" + point + "$ eqs:=for each q in " + equations + " collect q-sub(p,q)$ ";
      assertValue("1", start + "if p member solve(eqs,{x,y,z}) then 1 else 0;");
      assertValue(
          "0", start + "on rounded,complex; precision 40$ s:=solve(eqs,{x,y,z})$ " + MISSES);
    }
  }

  @Test
  void anIncreasingFunctionHasOnlyItsPlantedRoot() {
    for (int round = 0; round < ROUNDS; round++) {
      int root = random.between(1, 9);
      int a = random.between(0, 5);
      int b = random.between(0, 5);
      String first = "sqrt(x-" + root + "+" + a * a + ")";
      String second =
          round % 2 == 0 ? "x-" + root + "+" + b : "sqrt(3*(x-" + root + ")+" + b * b + ")";
      assertValue("{x=" + root + "}", "solve(" + first + "+" + second + "=" + (a + b) + ",x);");
    }
  }

  /** Each answer is worked by hand; Reduce gives a false solution, misses one or gives up. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve(sqrt(x)=-2,x)|{}",
        "solve(asin(x)=5,x)|{}",
        "solve(x*log(x),x)|{x=1}",
        "solve(log(x)+log(x+1)=log(2),x)|{x=1}",
        "solve((x^2+1)/(x-i),x)|{x=-i}",
        "solve(log(x+1)=-300,x)|{x=(-e**300+1)/e**300}",
        "solve(log(x)=10^5,x)|{x=e**100000}",
        "solve(sqrt(x)=a-1000,x)|{x=a**2-2000*a+1000000}",
        "on rounded; solve(x^3+a,x)|{x=root_of(a+x_**3,x_,tag_1)}",
        "solve(tan(x)=i,x)|{}",
        "solve(log10(x)=2,x)|{x=100}",
        "length solve(x+sqrt(x)/10^40=1,x)|1",
        "solve(exp(a*x)=exp(b*x),x)|{x=(2*arbint(1)*i*pi)/(a-b)}",
        "solve({x+i*y=1,i*x-y=i},{x,y})|{{x=-arbcomplex(1)*i+1,y=arbcomplex(1)}}",
        "solve({1/x+1/y=1,x=y},{x,y})|{{x=2,y=2}}",
        "solve({x/y=2,x+y=0},{x,y})|{}",
        "solve({log(x)=y,x*(x-1)=0},{x,y})|{{x=1,y=0}}",
        "off arbvars; solve({x*z=y^2},{x,y,z})|{{y=0,z=0},{x=y**2/z}}",
        "off allbranch; solve({e^x+e^y=3,e^x-e^y=1},{x,y})|{{x=log(2),y=0}}",
        "length solve({r*cos(p)=0,r*sin(p)=r^2},{r,p})|3",
        "off allbranch; length solve({r*cos(p)=3,r*sin(p)=4},{r,p})|2",
        "length solve({x+y+z,x*y+y*z+z*x,x*y*z-1},{x,y,z})|6",
        "on rounded; solve(x^2-10^400*x+1,x)$ 10^400*rhs second ws|1"
      })
  void givesExactlyTheSolutions(String input, String expected) {
    assertValue(expected, input + ";");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve(x=1,2)|an unknown or a list of unknowns",
        "solve(1=1)|no unknown",
        "solve(mat((x,1)),x)|a scalar equation",
        "depend u,x; solve(df(u,x)+u=1,u)|in a derivative",
        "solve({sin(x*y)=x,cos(x+y)=y},{x,y})|no equation isolates one",
        "solve({sin(x)=0,cos(x/3)=1},x)|solve cannot find",
        "operator p; noncom p; solve(p(1)*x=p(2),x)|non-commuting"
      })
  void refusesWhatItCannotSolve(String input, String cause) {
    String report = Scripts.error(input + ";");
    assertTrue(report.contains(cause), report);
  }
}
