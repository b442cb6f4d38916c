package glm.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input of the size that programs write runs normally, and each limit moves with its flag. */
class LargeInputTest {
  @Test
  void deepBrackets() {
    assertEquals("y - 6000", Scripts.value("(".repeat(6000) + "y" + "-1)".repeat(6000) + ";"));
  }

  @Test
  void bracketsBeyondTheLimitAreRefused() {
    String report = Scripts.error("(".repeat(100_001) + "y" + ")".repeat(100_001) + ";");
    assertTrue(report.contains("nested more than 100000 deep"), report);
  }

  @Test
  void aLongSum() {
    String sum =
        IntStream.rangeClosed(1, 30_000)
            .mapToObj(k -> k + "*p^" + k % 200 + "*q^" + k / 200)
            .collect(Collectors.joining("+"));
    assertEquals("{30000,450015000}", Scripts.value("f:=" + sum + "$ {length f,sub(p=1,q=1,f)};"));
  }

  @Test
  void aLargeArrayKeepsItsElementsApart() {
    String script =
        "array a(9000,9000); for k:=0:9000 do a(9000-k,k):=k; {a(9000,9000),a(0,9000),a(1,8999),a(1,9000)};";
    assertEquals("{0,9000,8999,0}", Scripts.value(script));
  }

  @Test
  void aRunningTotalKeepsEachEarlierValue() {
    String script =
"""
s:=0$ for k:=1:30000 do <<s:=s+x^k/2-y*k; if k=20000 then half:=s>>;
let y^2=>1; s:=s+y^3*z$ s:=s-y*z$
{length num s, sub(x=1,y=0,half), coeffn(s,y,1)};
""";
    assertEquals("{30001,10000,-450015000}", Scripts.value(script).replace(" ", ""));
  }

  /** So many rules are indexed, which must not change which of them applies. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          for k:=1:100 do let f(k,~y)=>k*y; {f(7,x),f(0,x)}                       | {7*x,f(0,x)}
          let f(~j,~y)=>1; for k:=1:100 do let f(k,~y)=>2; {f(7,x),f(0,x)}        | {2,1}
          for k:=1:100 do let f(k,~y)=>2; let f(~j,x)=>1; {f(7,x),f(7,z)}         | {1,2}
          for k:=1:100 do let f(k,~y)=>k; clearrules f(7,~y)=>0; {f(7,x),f(8,x)}  | {f(7,x),8}
          for k:=1:100 do let f(k,~y)=>k; {(f(7,x) where f(7,~y)=>0),f(7,x)}      | {0,7}
          symmetric f; for k:=1:100 do let f(k,~y)=>k*y; f(x,7)                   | 7*x
          for k:=1:100 do let f(k)*f(k+1)=>k; {f(7)*f(8)*x,f(7)*f(9)}             | {7*x,f(9)*f(7)}
          for k:=1:100 do let f(k)^2=>k; let g(~j)^2=>j; {f(7)^3,g(x)^2}          | {7*f(7),x}
          for k:=1:100 do let f(k)^2=>k; let x^~j=>j; {f(7)^2,x^3}                | {7,3}
          """)
  void manyRules(String script, String expected) {
    assertEquals(expected, Scripts.value("operator f,g; " + script + ";"));
  }

  @Test
  void depthFollowsItsFlag() {
    String script = "procedure down(k); if k=0 then 0 else 1+down(k-1)$ down 30000;";
    assertTrue(Scripts.error(script).contains("--max-depth"));
    assertEquals("30000", Scripts.run(script, settings -> settings.mostDepth = 40_000).value());
  }

  @Test
  void sizesFollowTheirFlags() {
    assertTrue(Scripts.run("9^200;", settings -> settings.mostDigits = 100).failed());
    assertEquals("81", Scripts.run("9^2;", settings -> settings.mostDigits = 100).value());
    String expansion = "length((p+q+r)^200);";
    assertTrue(Scripts.run(expansion, settings -> settings.mostTerms = 10_000).failed());
    assertEquals("20301", Scripts.run(expansion, settings -> settings.mostTerms = 30_000).value());
  }

  /** The terms of a long sum are compiled as they are needed, and may have locals of their own. */
  @Test
  void aLongSumGivesTheSameOnEachUse() {
    String terms = "+(for j:=1:n sum begin scalar s; s:=j; return s*x end)+n".repeat(40);
    assertEquals(
        "{40*(x + 1),40*(3*x + 2),120*(2*x + 1)}",
        Scripts.value("procedure p(n); 0" + terms + "$ {p(1),p(2),p(3)};"));
  }

  @Test
  void aQuoteAndAMistakeKeepTheirPlacesFarIntoAStatement() {
    String sum = "x" + "+x".repeat(3000);
    assertEquals("3001*x + y", Scripts.value(sum + "+'y;"));
    String report = Scripts.error(sum + "\n+y/0;");
    assertTrue(report.contains("script:2:3"), report);
  }
}
