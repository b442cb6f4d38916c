package glm.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each common mistake gets an error or a warning that names its place and its cause. */
class MistakesTest {
  @TempDir Path folder;

  /** In these tables {@code #} is a line break, and {@code &} joins what the report must hold. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '@',
      textBlock =
          """
          u:=2*(v+(w-1);                       | 1:6  | `(` is never closed
          u:=1$#begin scalar v;#v:=2;          | 2:1  | `begin` is never closed
          u:=2 ⊗ v;                            | 1:6  | stray character `⊗` (U+2297)
          u:=(v+1)#w:=2;                       | 1:9  | operator is missing here
          depends u,x;                         | 1:10 | did you mean depend?
          array b(1,2); for j:=1:3 do b(1,j);  | 1:29 | no b(1,3) & 0 to 2 & with j = 3
          m:=mat((1,2))$ m*m;                  | 1:17 | a 1x2 matrix by a 1x2 matrix & in m*m
          m:=mat((p,2p),(1,2))$ m^(-1);        | 1:24 | determinant is 0 & in m**
          procedure w(k); 1/(k-2)$#w(1)+w(2);  | 1:18 | k - 2 is 0 & in w(2), called from script:2:6
          n:=2*n;                              | 1:1  | n has no value yet
          let p=>q,q=>p; p;                    | 1:13 | rewriting p leads back & rule for q & rule for p
          procedure up(k); 1+up(k+1)$ up(1);   | 1:20 | up calls itself & up(1) & up(2) & --max-depth
          operator f; let f(~k)=>f(k+1); f(0); | 1:24 | without end & with k = 0 & --max-depth
          let f(~k)=>0 when k>1; f(z);         | 1:20 | cannot tell whether z > 1 & with k = z
          linear l; sub(x=1,l(x,x));           | 1:11 | l is linear & must be a variable, not 1
          odd h; let h(0)=>1;                  | 1:8  | h is odd, so it is 0 at 0
          7^(7^20);                            | 1:2  | digits & --max-digits
          (p+q+r+s)^5000;                      | 1:10 | 20,858,342,501 terms & off exp & --max-terms
          on alfac;                            | 1:4  | no switch alfac & did you mean allfac?
          load_package linalge;                | 1:14 | no package linalge & did you mean linalg?
          load_package exclac;                 | 1:14 | did you mean excalc? glm lacks that one
          in "absent.red";                     | 1:4  | absent.red & no such file in /
          system "true";                       | 1:1  | system is refused
          lisp system "true";                  | 1:6  | system is refused
          """)
  void errorsTeach(String script, String place, String causes) {
    assertReports(Scripts.error(script.replace('#', '\n')), place + ": error", causes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '@',
      textBlock =
          """
          u:=v+3#w:=2;                         | 1:7  | seems to be missing & multiplied by `w`
          2^3^2;                               | 1:4  | groups to the left
          top:=3$ let d^(top+1)=>0;            | 1:9  | value of top & for k:=top:top do
          let f(~k)=>k, f(0)=>1;               | 1:1  | f(0) is hidden
          let f(0)=>1; let f(~k)=>k;           | 1:14 | f(0) is hidden
          let f(~k)=>k; for j:=1:3 do f(j):=0; | 1:29 | f(1) is hidden
          operator flux; flix(1);              | 1:16 | flix is not declared & did you mean flux?
          sinn x;                              | 1:1  | did you mean sin?
          opertor f;                           | 1:1  | did you mean operator?
          u=>1;                                | 1:2  | does nothing without let
          write “a”,2−1,–3;                    | 1:7  | pasted from a PDF
          """)
  void warningsComeOnceAndStrictMakesThemErrors(String script, String place, String causes) {
    String text = script.replace('#', '\n');
    String warnings = Scripts.run(text, settings -> {}).reports();
    assertReports(warnings, place + ": warning", causes);
    assertEquals(2, warnings.split("warning").length, warnings);
    Scripts.Run strict = Scripts.run(text, settings -> settings.strict = true);
    assertTrue(strict.failed());
    assertReports(strict.reports(), place + ": error", causes);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "let f(0)=>1, f(~k)=>k*f(k-1) when k>0;",
        "let f(0)=>1; (f(0) where f(~k)=>2);",
        "top:=3$ for k:=top:top do let d^k=>0;",
        "u:=2*\nv+\n(2^3)^2;",
        "array cf(1); cf(1):=5$ mass:=2$ order:=3$"
      })
  void soundScriptsGetNoWarning(String script) {
    assertEquals("", Scripts.warnings(script));
  }

  @Test
  void noPartOfARefusedStatementRuns() {
    Scripts.Run run =
        Scripts.run(
            "<<u:=−1; write \"inside\">>; write \"after\";",
            settings -> settings.strict = settings.keepsGoing = true);
    assertTrue(run.failed());
    assertEquals("after", run.output().strip());
  }

  @Test
  void aReportShowsTheLineAndAllThatIsInForce() {
    String script =
        """
        operator g; let g(~m)=>1/(m-2);
        procedure total(n);
        \tfor j:=1:n sum g(j)$
        total 3;
        """;
    String report =
        """
        script:1:25: error: division by zero: m - 2 is 0
            operator g; let g(~m)=>1/(m-2);
                                    ^
          in the rule for g(~m) at script:1:17, with m = 2
          with j = 2
          in total(3), called from script:4:1
        """;
    assertEquals(report, Scripts.error(script));
  }

  @Test
  void placesAreRightInIncludedAndTexFiles() throws IOException {
    Files.writeString(folder.resolve("outer.red"), "\n in_tex \"inner.tex\"$");
    Files.writeString(
        folder.resolve("inner.tex"), "Prose $x$;\n\\begin{reduce}\n  1/0;\n\\end{reduce}");
    String report = reportInFolder("in \"outer.red\"$");
    assertTrue(report.startsWith("inner.tex:3:4: error"), report);
    assertTrue(report.contains("read from outer.red:2:9"), report);
  }

  @Test
  void filesThatReadEachOtherAreNamed() throws IOException {
    Files.writeString(folder.resolve("a.red"), "in \"b.red\"$");
    Files.writeString(folder.resolve("b.red"), "in \"a.red\"$");
    assertTrue(reportInFolder("in \"a.red\"$").contains("a.red reads b.red reads a.red"));
  }

  private String reportInFolder(String script) {
    return Scripts.run(script, settings -> settings.folder = folder).reports();
  }

  private static void assertReports(String report, String opening, String causes) {
    assertTrue(report.startsWith("script:" + opening), report);
    assertFalse(report.contains("Exception"), report);
    for (String cause : causes.split(" & ")) {
      assertTrue(report.contains(cause), cause + " is not in " + report);
    }
  }
}
