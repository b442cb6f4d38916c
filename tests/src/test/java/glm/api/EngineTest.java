package glm.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Programs;
import glm.api.Expression.Formula;
import glm.api.Expression.Fraction;
import glm.api.Expression.Items;
import glm.api.Expression.Power;
import glm.api.Expression.Term;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EngineTest {
  private final Engine engine = new Engine();

  @Test
  void runGivesWhatEachTextPrints() {
    assertEquals("a := 3\n", engine.run("a:=3; b:=4$"));
    assertEquals("12\n", engine.run("a*b; bye; a;"));
  }

  @Test
  void numbersAreExact() {
    assertEquals(fraction(-11, 6), engine.evaluate("-(for k:=1:3 sum 1/k)"));
    assertEquals(new Fraction(BigInteger.TWO.pow(200), BigInteger.ONE), engine.evaluate("2^200;"));
  }

  @Test
  void formulasHaveTheirTerms() {
    Formula formula = (Formula) engine.evaluate("df(x^3/5 + log y, x) - 7*sin(x)");
    assertEquals(
        Set.of(term(3, new Power("x", 2)), term(-35, new Power("sin(x)", 1))),
        Set.copyOf(formula.numerator()));
    assertEquals(List.of(term(5)), formula.denominator());
  }

  @Test
  void compoundValuesHaveTheirParts() {
    Expression.Matrix inverse = (Expression.Matrix) engine.evaluate("1/mat((1,2),(3,4))");
    assertEquals(List.of(fraction(3, 2), fraction(-1, 2)), inverse.rows().get(1));
    Items roots = (Items) engine.evaluate("solve(3*x=2,x)");
    assertEquals(fraction(2, 3), ((Expression.Equation) roots.items().get(0)).right());
    assertEquals(new Expression.Text("x^{2}"), engine.evaluate("latex(x^2)"));
  }

  @Test
  void textReadsBackWhateverTheSwitches() {
    engine.run("on div, revpri; factor x;");
    for (String text : List.of("{(x-1/3)^3/y, \"a\"\"b\", y=-1/2, {}}", "mat((x,-2),(e^x,i))")) {
      Expression value = engine.evaluate(text);
      assertEquals(value.toString(), engine.evaluate(value.toString()).toString());
    }
    assertEquals(fraction(0, 1), engine.evaluate("(x-1/3)^3 - " + engine.evaluate("(x-1/3)^3")));
  }

  @Test
  void anErrorHasItsPlaceAndKeepsEarlierWork() {
    GlmException error = assertThrows(GlmException.class, () -> engine.run("a:=2;\n  a/0; a:=5;"));
    assertEquals(List.of(2, 4), List.of(error.line(), error.column()));
    assertTrue(error.getMessage().contains(error.reason() + "\n      a/0;"), error.getMessage());
    assertEquals("a := 2\n", error.output());
    assertFalse(error.wasInterrupted());
    assertEquals(fraction(2, 1), engine.evaluate("a"));
    assertThrows(GlmException.class, () -> engine.evaluate("a; clear a"));
  }

  @Test
  void evaluateNeverGivesTheValueOfAnEarlierStatement() {
    Engine forgiving = new Engine(Path.of(""), new PrintStream(new ByteArrayOutputStream()));
    forgiving.run("on errcont;");
    assertThrows(GlmException.class, () -> forgiving.evaluate("1; 1/0"));
    assertThrows(GlmException.class, () -> forgiving.evaluate("1; 2+)"));
  }

  @Test
  void interruptStopsTheCallAndKeepsDefinitions() throws InterruptedException {
    engine.run("a:=7$");
    CompletableFuture<GlmException> stopped =
        CompletableFuture.supplyAsync(
            () -> assertThrows(GlmException.class, () -> engine.run("while 1=1 do b:=a;")));
    while (!stopped.isDone()) {
      engine.interrupt();
      Thread.sleep(10);
    }
    assertTrue(stopped.join().wasInterrupted());
    engine.interrupt();
    assertEquals(fraction(7, 1), engine.evaluate("a"));
  }

  @Test
  void expressionsCompareByValueAcrossEngines() {
    String value = "{(x+y+sin(z+x))^3/(y-x),p(2)*p(1)*x}";
    Engine other = new Engine();
    engine.run("operator p; noncom p;");
    other.run("z*y*x$ sin(x+z)$ operator p; noncom p;");
    Expression same = other.evaluate("{-(sin(x+z)+y+x)^3/(x-y),x*p(2)*p(1)}");
    assertEquals(engine.evaluate(value), same);
    assertEquals(engine.evaluate(value).hashCode(), same.hashCode());
    assertFalse(engine.evaluate("p(1)*p(2)").equals(engine.evaluate("p(2)*p(1)")));
  }

  @Test
  void aValueTooDeepForTheCallersStackIsAnError() {
    String nested = "l:=1$ for k:=1:%d do l:={l}; l";
    assertThrows(GlmException.class, () -> engine.evaluate(nested.formatted(3000)));
    assertEquals(399, engine.evaluate(nested.formatted(199)).toString().length());
  }

  @Test
  void aThreadThatWaitsItsTurnCanBeInterrupted() throws InterruptedException {
    CountDownLatch running = new CountDownLatch(1);
    OutputStream atAWarning =
        new OutputStream() {
          @Override
          public void write(int unused) {
            running.countDown();
          }
        };
    Engine busy = new Engine(Path.of(""), new PrintStream(atAWarning));
    Thread first =
        new Thread(() -> assertThrows(GlmException.class, () -> busy.run("g(1)$ while 1 do;")));
    first.start();
    running.await();
    Thread.currentThread().interrupt();
    assertTrue(assertThrows(GlmException.class, () -> busy.run("1;")).wasInterrupted());
    assertTrue(Thread.interrupted() && first.isAlive());
    first.interrupt();
    assertEquals(fraction(2, 1), busy.evaluate("1+1"));
  }

  @Test
  void manyDigitsOfPiInOneEngineDoNotHoldUpAnother() throws InterruptedException {
    Engine slow = new Engine();
    slow.run("on rounded; precision 900000$");
    Thread first =
        new Thread(() -> assertThrows(GlmException.class, () -> slow.run("pi$ while 1 do;")));
    first.start();
    while (!isComputingNumbers()) {
      Thread.sleep(5);
    }
    assertEquals("3.14159265359", engine.run("on rounded; pi;").strip());
    assertTrue(isComputingNumbers());
    first.interrupt();
    first.join();
  }

  private static boolean isComputingNumbers() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(frame -> frame.getClassName().startsWith("glm.domain.ball."));
  }

  @Test
  void goesOnAfterRunningOutOfMemory(@TempDir Path folder) throws IOException {
    String[] java = Programs.java("-Xmx32m", FillsTheHeap.class.getName());
    assertEquals("out of memory 2\n".repeat(2), Programs.run(folder, java));
  }

  /** Runs in a small heap of its own. */
  static final class FillsTheHeap {
    public static void main(String[] arguments) {
      Engine engine = new Engine();
      for (int round = 0; round < 2; round++) {
        String grows = "l:={}$ for i:=1:10^9 do l:=((x+i)^40) . l;";
        String reason = assertThrows(GlmException.class, () -> engine.run(grows)).reason();
        System.out.println(reason.split(",")[0] + " " + engine.evaluate("clear l; 1+1"));
      }
    }
  }

  @Test
  void enginesShareNothing() {
    engine.run("a:=1$ let x^2=>0; operator f; on rounded; noncom f; define y=3; off nat;");
    assertEquals("         2\na + y + z\n", new Engine().run("order a,y; a+y+z^2;"));
    assertEquals("x**2/3", new Engine().evaluate("x^2/3").toString());
  }

  @Test
  void enginesWorkSideBySide() {
    IntStream.range(2, 8)
        .parallel()
        .forEach(
            order -> {
              // The sum of the binomial coefficients of 12 below the order.
              String text = "let x^%d=>0; p:=(1+x)^12$ clear x^%d; sub(x=1,p)";
              long[] sums = {0, 1, 13, 79, 299, 794, 1586, 2510};
              assertEquals(
                  fraction(sums[order], 1), new Engine().evaluate(text.formatted(order, order)));
            });
  }

  @Test
  void filesAndWarningsGoWhereTheCallerSays(@TempDir Path folder) throws IOException {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    Engine own = new Engine(folder, new PrintStream(messages, true, UTF_8));
    own.evaluate("out \"result\"; write 6\u22122; 0$");
    own.close();
    assertEquals("4", Files.readString(folder.resolve("result")).strip());
    assertTrue(messages.toString(UTF_8).startsWith("text 1:1:22: warning: "));
    assertThrows(IllegalStateException.class, () -> own.run("1;"));
  }

  private static Fraction fraction(long numerator, long denominator) {
    return new Fraction(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  private static Term term(long coefficient, Power... powers) {
    return new Term(BigInteger.valueOf(coefficient), List.of(powers));
  }
}
