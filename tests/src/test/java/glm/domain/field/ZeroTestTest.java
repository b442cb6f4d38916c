package glm.domain.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The one zero test, seen through the rank of a matrix with one entry. */
class ZeroTestTest {
  /** Each is zero for all U and V, and for all positive P and Q. */
  private static final List<String> IDENTITIES =
      List.of(
          "sin(U+V)-sin(U)*cos(V)-cos(U)*sin(V)",
          "cos(3*U)-4*cos(U)^3+3*cos(U)",
          "cosh(U-V)-cosh(U)*cosh(V)+sinh(U)*sinh(V)",
          "tanh(U/2)*(exp(U)+1)-exp(U)+1",
          "sec(U)^2-tan(U)^2-1",
          "exp(i*U)-cos(U)-i*sin(U)",
          "log(P*Q)-log(P)-log(Q)",
          "(P*Q)^U-P^U*Q^U",
          "(P*Q)^(1/3)-P^(1/3)*Q^(1/3)",
          "sqrt(P+Q+2*sqrt(P)*sqrt(Q))^2-(sqrt(P)+sqrt(Q))^2");

  private static final List<String> REALS =
      List.of("a", "2*b", "a/3", "a-b", "a*b", "1/b", "sqrt(2)*a", "a+pi/5", "1", "sin(b)");
  private static final List<String> POSITIVES =
      List.of("6", "4/9", "10", "1+a^2", "exp(b)", "1+sqrt(2)", "pi");

  private static String rank(String entry) {
    return Scripts.value("operator f$ rank mat((" + entry + "));");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sin(a)^2+cos(a)^2-1",
        "(-1)^a-cos(pi*a)-i*sin(pi*a)",
        "tan(a+b)*(1-tan a*tan b)-tan a-tan b",
        "log(12/5)-2*log 2-log(3/5)",
        "cos(pi/7)-cos(2*pi/7)+cos(3*pi/7)-1/2",
        "4*cos(pi/5)-1-sqrt 5",
        "for k:=0:4 sum exp(2*k*i*pi/5)",
        "(2+sqrt 5)^(1/3)+(2-sqrt 5)^(1/3)-1",
        "(2^(1/3)-1)^(1/3)-(1/9)^(1/3)+(2/9)^(1/3)-(4/9)^(1/3)",
        "sqrt(3+4*i)-2-i",
        "4*atan(1/5)-atan(1/239)-pi/4",
        "log(1+sqrt 2)+log(sqrt 2-1)",
        "asinh(1)-log(1+sqrt 2)",
        "f(sin(a)^2+cos(a)^2)-f(1)",
        "gamma(a+2)-a*(a+1)*gamma a",
        "exp(a/(a+1))*exp(1/(a+1))-e",
        "sqrt(1-cos(a)^2)-abs(sin a)",
        "cos(2*atan a)-(1-a^2)/(1+a^2)"
      })
  void disguisedZerosAreSeen(String zero) {
    assertEquals("0", rank(zero));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(pi*sqrt 163)-262537412640768744",
        "sin(a)^2+cos(a)^2-1+10^(-300)",
        "(2-sqrt 3)^200",
        "abs(a)-a",
        "sqrt(a*b)-sqrt a*sqrt b",
        "log(a*b)-log a-log b",
        "asin(sin a)-a",
        "floor(a/50)",
        "conj(a)-a",
        "f(sin a)-f(cos a)"
      })
  void nearMissesAreNotZero(String value) {
    assertEquals("1", rank(value));
  }

  @Test
  void aZeroByAnUnknownIdentityIsRefused() {
    String report = Scripts.error("rank mat((gamma(1/3)*gamma(2/3)-2*pi/sqrt 3));");
    assertTrue(report.contains("cannot decide whether"), report);
  }

  @Test
  void verdictsAgreeWithSixtyDigits() {
    Random random = new Random(11);
    for (int trial = 0; trial < 60; trial++) {
      String value = identity(random) + "*(" + pick(REALS, random) + ")+" + identity(random);
      if (random.nextBoolean()) {
        value += "+(" + pick(REALS, random) + ")/10^" + random.nextInt(30);
      }
      String numeric =
          Scripts.value(
              "v:=sub(a=3/7,b=5/11,%s)$ precision 60$ on rounded,complex$".formatted(value)
                  + " if abs(repart v)+abs(impart v)<10^(-45) then 0 else 1;");
      assertEquals(numeric, rank(value), value);
    }
  }

  private static String identity(Random random) {
    String text = pick(IDENTITIES, random);
    for (String name : List.of("U", "V", "P", "Q")) {
      text = text.replace(name, "(" + pick("UV".contains(name) ? REALS : POSITIVES, random) + ")");
    }
    return "(" + text + ")";
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Test
  void matricesAndSolveUseIt() {
    String reflection = "m:=mat((cos a-1,sin a),(sin a,-cos a-1))$ ";
    assertEquals("{1,1}", Scripts.value(reflection + "{rank m,length nullspace m};"));
    assertTrue(Scripts.error(reflection + "1/m;").contains("singular"));
    assertTrue(
        Scripts.error("load_package linalg$" + reflection + "lu_decom m;").contains("singular"));
    assertEquals("2", Scripts.value("second first mateigen(mat((log 6,0),(0,log 2+log 3)),l);"));
    assertEquals("1", Scripts.value("length solve({x=sin a,y=cos a,x^2+y^2=1},{x,y});"));
    assertEquals("{}", Scripts.value("solve((log 6-log 2-log 3)*x=1,x);"));
    assertEquals("{x=2}", Scripts.value("solve((cosh(a)^2-sinh(a)^2-1)*x^2+x=2,x);"));
    assertEquals(
        "{}", Scripts.value("solve({x*cos a+y*(1+sin a)=1,x*(1-sin a)+y*cos a=5},{x,y});"));
  }

  @Test
  void sumsOverDifferentRangesAreNotTakenForUnrelated() {
    for (String zero :
        List.of(
            "sum(f(k),k,1,n+1)-sum(f(k),k,1,n)-f(n+1)",
            "sum(f(k+1),k,m,n)-sum(f(k),k,m+1,n+1)",
            "prod(f(k),k,1,n+1)-prod(f(k),k,1,n)*f(n+1)")) {
      assertTrue(
          Scripts.error("operator f$ rank mat((" + zero + "));").contains("cannot decide"), zero);
    }
    assertEquals("1", rank("sum(f(k),k,1,n+1)-sum(f(k),k,1,n)"));
  }
}
