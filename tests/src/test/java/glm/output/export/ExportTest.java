package glm.output.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import glm.Programs;
import glm.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs exported Python, Octave and C, and compares their values with the same formulas in Java. */
class ExportTest {
  private static final double X = 3;
  private static final double Y = 2;

  private static final String FORMULAS =
      "{1/3, -2, x/y, (x+1)/(2*y-7), -x^2, 1/x^3, sqrt(6*x), x^(2/3), e^(-x/2), pi*e, x^y, 2^(-x),"
          + " sin(x)^2/cos(y), log(x)*atan(y), sec(x)^2, coth(y), abs(y-x), sign(y-x), max(x,y,1),"
          + " (10^400+1)/(3*10^400)*x, 10^30*y, (-1)^x, sin((x/5+y/7+1)^15/10^4)}";

  private static final double[] VALUES = {
    1.0 / 3,
    -2,
    X / Y,
    (X + 1) / (2 * Y - 7),
    -X * X,
    1 / (X * X * X),
    Math.sqrt(6 * X),
    Math.cbrt(X * X),
    Math.exp(-X / 2),
    Math.PI * Math.E,
    Math.pow(X, Y),
    Math.pow(2, -X),
    Math.pow(Math.sin(X), 2) / Math.cos(Y),
    Math.log(X) * Math.atan(Y),
    Math.pow(Math.cos(X), -2),
    1 / Math.tanh(Y),
    1,
    -1,
    X,
    X / 3,
    1e30 * Y,
    -1,
    Math.sin(Math.pow(X / 5 + Y / 7 + 1, 15) / 1e4)
  };

  @TempDir Path folder;

  private void export(String setUp, String value, String file, String options) {
    Scripts.output(
        setUp + " export(" + value + ",\"" + folder.resolve(file) + "\"" + options + ");");
  }

  private double[] python(String printed) throws IOException {
    return numbers(
        Programs.run(folder, "python3", "-c", "from f import *\nprint(" + printed + ")"));
  }

  private double[] c(String body) throws IOException {
    String main = "#include <stdio.h>\n#include \"f.c\"\nint main(void) {" + body + "}\n";
    Files.writeString(folder.resolve("main.c"), main);
    Programs.run(folder, "cc", "-Wall", "-Werror", "-o", "main", "main.c", "-lm");
    return numbers(Programs.run(folder, folder.resolve("main").toString()));
  }

  /** The system's Python is the one that a packaged NumPy serves. */
  private double[] numpy(String printed) throws IOException {
    String probe =
        "for p in python3 /usr/bin/python3; do $p -c 'import numpy' 2>&- && echo $p; done";
    String pythons = Programs.run(folder, "sh", "-c", probe + "; true");
    assumeFalse(pythons.isBlank(), "NumPy is not installed");
    String program = "import numpy\nfrom f import f\nprint(" + printed + ")";
    return numbers(Programs.run(folder, pythons.lines().toList().get(0), "-c", program));
  }

  private String octave(String statements) throws IOException {
    return Programs.run(folder, "octave-cli", "-qfH", "--eval", statements);
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
  }

  private static void assertClose(double[] expected, double[] actual) {
    assertEquals(expected.length, actual.length);
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], actual[i], 1e-12 * Math.abs(expected[i]), "element " + i);
    }
  }

  @Test
  void pythonGivesTheValuesEvenForIntegerArguments() throws IOException {
    export("", FORMULAS, "f.py", "");
    assertClose(VALUES, python("*f(3,2)"));
  }

  @Test
  void cGivesTheValues() throws IOException {
    export("", FORMULAS, "f.c", "");
    String body = "double r[N]; f(3,2,r); for (int k=0;k<N;k++) printf(\"%.17g \",r[k]);";
    assertClose(VALUES, c(body.replace("N", String.valueOf(VALUES.length))));
  }

  @Test
  void numpyAndOctaveGiveTheValuesEvenForIntegerArrays() throws IOException {
    String formulas = "append(" + FORMULAS + ",{x^60})";
    double[] values = Arrays.copyOf(VALUES, VALUES.length + 1);
    values[VALUES.length] = Math.pow(X, 60);
    export("", formulas, "f.m", "");
    export("", formulas, "f.py", ",numpy");
    assertClose(values, numpy("*numpy.hstack(f(numpy.array([3]),numpy.array([2],'int8')))"));
    assertClose(values, numbers(octave("printf('%.17g ',f(int32(3),int8(2)))")));
  }

  @Test
  void cbrtAndAcotKeepTheirBranches() throws IOException {
    String calls = "{1/cbrt(x),acot(x/8)^2}";
    double[] values = {-0.5, Math.pow(3 * Math.PI / 4, 2)};
    export("", calls, "f.py", "");
    assertClose(values, python("*f(-8)"));
    export("", calls, "f.m", "");
    assertClose(values, numbers(octave("printf('%.17g ',f(-8))")));
  }

  @Test
  void oddRootsOfNegativeNumbersAreReal() throws IOException {
    String roots = "{x^(1/3),x^(2/3),x^(5/3),1/(4*x)^(3/5),(1-x^(1/3)*13)^(1/3),2/x^(1/3)}";
    double[] values = {-2, 4, -32, -0.125, 3, -1};
    export("", roots, "f.c", "");
    assertClose(values, c("double r[6]; f(-8,r); for (int k=0;k<6;k++) printf(\"%.17g \",r[k]);"));
    export("", roots, "f.py", "");
    assertClose(values, python("*f(-8)"));
    export("", roots, "f.py", ",numpy");
    assertClose(values, numpy("*numpy.hstack(f([-8]))"));
    export("", roots, "f.m", "");
    assertClose(values, numbers(octave("printf('%.17g ',f(-8))")));
  }

  @Test
  void oddRootsAmongComplexNumbersAreRealOrPrincipal() throws IOException {
    export("", "i*x^(1/3)", "f.py", "");
    export("", "i*x^(1/3)*cexp*exp(expl)", "f.c", "");
    double[] parts = {-2, Math.sqrt(3)};
    assertClose(parts, python("f(-8).imag,f(8j).imag"));
    assertClose(parts, c("printf(\"%.17g %.17g\",cimag(f(1,0,-8)),cimag(f(1,0,8*I)));"));
  }

  @Test
  void octaveRunsAnyNamesInAFileThatItCanCall() throws IOException {
    List<String> words =
        octave("printf('%s\\n',iskeyword(){:})").lines().filter(w -> !w.startsWith("_")).toList();
    String sum =
        words.stream()
            .map(word -> "mkid(!" + word.charAt(0) + ",\"" + word.substring(1) + "\")")
            .collect(Collectors.joining("+"));
    export("", sum + "+double", "my-model.m", "");
    String ones = "1,".repeat(words.size()) + "1";
    assertEquals(words.size() + 1, numbers(octave("disp(my_model(" + ones + "))"))[0]);
    Files.writeString(folder.resolve("my_model.m"), "mine");
    export("", "x", "my-model.m", "");
    assertEquals("mine", Files.readString(folder.resolve("my_model.m")));
  }

  @Test
  void matricesKeepTheirRowsAndArgumentsTheirOrder() throws IOException {
    String matrix = "mat((x,0,y),(1,x/y,-x))";
    export("", matrix, "f.py", ",args={y,x}");
    export("", matrix, "f.c", ",args={y,x}");
    assertArrayEquals(new double[] {3, 0, 2, 1, 1.5, -3}, python("*f(2,3)[0],*f(2,3)[1]"));
    assertArrayEquals(
        new double[] {2, 1.5}, c("double m[2][3]; f(2,3,m); printf(\"%g %g\",m[0][2],m[1][1]);"));
  }

  @Test
  void complexValues() throws IOException {
    export("", "e^(i*x)/(1+i*y)", "f.py", "");
    export("", "e^(i*x)/(1+i*y)", "f.c", "");
    double[] parts = {(Math.cos(X) + Y * Math.sin(X)) / 5, (Math.sin(X) - Y * Math.cos(X)) / 5};
    assertClose(parts, python("f(3,2).real,f(3,2).imag"));
    assertClose(parts, c("printf(\"%.17g %.17g\",creal(f(3,2)),cimag(f(3,2)));"));
  }

  @Test
  void awkwardNamesStayDistinctAndCannotBecomeCode() throws IOException {
    String setUp = "depend u,x; operator a;";
    String sum =
        "lambda + 2*lambda_ + 3*double + 4*math + 5*pow + 6*u_x + 7*df(u,x) + 8*a(-1) + 9*a(1)"
            + " + 10*!I + 11*!*!/!\\ + 12*f + 13*result + 14*!1 + 15*!M_!P!I + sin(0*x) + 16*cos";
    String ones = "1,".repeat(15) + "1";
    export(setUp, sum, "f.py", "");
    export(setUp, sum, "f.c", "");
    assertArrayEquals(new double[] {136}, python("f(" + ones + ")"));
    assertArrayEquals(new double[] {136}, c("printf(\"%g\",f(" + ones + "));"));
  }

  @Test
  void aSumOfManyThousandTermsCompiles() throws IOException {
    export("", "(x/7+y/5+z/3+1/4)^30", "f.py", "");
    assertClose(new double[] {Math.pow(X / 7 + Y / 5 + 1.0 / 3 + 0.25, 30)}, python("f(3,2,1)"));
  }

  @Test
  void matlabActsElementByElement() {
    assertEquals(
        """
        function out = f(end_, x)
            % end_ is end
            end_ = double(end_);
            x = double(x);
            r1 = 1./2.*x.^2./end_;
            r2 = exp(x).*1i;
            out = [r1; r2; 0];
        end
        """
            .strip(),
        Scripts.output("export({x^2/(2*mkid(en,d)),i*e^x,0},matlab);").strip());
  }

  @Test
  void juliaReturnsAMatrix() {
    assertEquals(
        """
        function m(im_)
            # im_ is im
            im_ = float(im_)
            r1_1 = 1.0/3.0*im_^2
            r2_2 = -sqrt(im_)
            return [r1_1 1.0;
                    0.0 r2_2]
        end
        """
            .strip(),
        Scripts.output("m:=mat((im^2/3,1),(0,-sqrt im))$ export(m,julia);").strip());
  }

  @Test
  void derivativesFollowTheirFunctionInRisingOrder() {
    String code =
        Scripts.output(
            "depend u,t,x,y; c:=2$"
                + " export(df(u,t)=df(u,y,2)+df(u,x,y)+c*df(u,x,2)+df(u,x)*u*a,c,name=g);");
    assertTrue(
        code.contains("g(double a, double u, double u_x, double u_xx, double u_xy, double u_yy)"),
        code);
  }

  @Test
  void aListedCallBecomesAnArgument() {
    String code = Scripts.output("operator h; export(h(x)^2,python,args={h(x)});");
    assertTrue(code.contains("result = h_x**2"), code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "operator h; export(h(x),c);|cannot write h(x) in c",
        "export(x+y,c,args={x});|depends on y",
        "export(x,c,args={x,x});|lists x twice",
        "export(x,c,args={x+1});|not x + 1",
        "export(x,cobol);|a language",
        "export(x,c,python);|only one language",
        "export(x,c,size=3);|name=NAME",
        "export(x,\"f.txt\");|needs a language",
        "export(sin x,\"sin.m\");|would hide sin",
        "export({},c);|empty list",
        "export({{1,2},{3}},c);|one length",
        "export(x^2=y,c);|left side",
        "export(10^400*x,c);|beyond the range",
        "export(x*infinity,c);|cannot write infinity",
        "operator p; noncom p; export(p(1)*p(2),c);|non-commuting"
      })
  void refusals(String script, String cause) {
    String report = Scripts.error(script);
    assertTrue(report.contains(cause), report);
  }

  @Test
  void aRefusalLeavesNoFile() {
    Path file = folder.resolve("f.c");
    Scripts.error("operator h; export(h(x),\"" + file + "\");");
    assertFalse(Files.exists(file));
  }
}
