package glm.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Terminators, errors, warnings and extreme input. */
class StatementReaderTest {
  @Test
  void recordsTerminatorsAndExtents() {
    List<String> found =
        new Reading("a; b$ c")
            .statements.stream().map(s -> s.prints() + " " + s.start() + " " + s.end()).toList();
    assertEquals(List.of("true 0 2", "false 2 5", "true 5 7"), found);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f:=(1+x*(2+y)^2     | 4  | this `(` is never closed
          f({a,b)             | 3  | this `{` is never closed
          a+b)                | 4  | this `)` has no matching `(`
          begin <<a; b end    | 7  | this `<<` is never closed by `>>`
          begin a); b end     | 8  | this `)` has no matching `(`
          a end               | 3  | this `end` has no matching `begin`
          a+#b                | 3  | stray character `#` (U+0023)
          a+*b                | 3  | expected an expression after `+` but found `*`
          f(a,)               | 5  | expected an expression after `,` but found `)`
          (a)(b)              | 4  | an operator or terminator is missing before `(`
          else b              | 1  | this `else` has no `if`
          if a, b             | 5  | expected `then` but found `,`
          while a then b      | 9  | expected `do` but found `then`
          for i:=1 do a       | 10 | expected `:` or `step` but found `do`
          for i:=1:2 then a   | 12 | expected `do`, `sum`, `product`, `collect` or `join`
          for i=1:2 do a      | 6  | expected `:=` but found `=`
          begin scalar a+1 end| 15 | a local variable must be a plain name
          <<scalar a; a>>     | 3  | `scalar` must be directly inside `begin ... end`
          1e99999999999       | 1  | the exponent of this number is too large
          precedence m,+      | 1  | expected `precedence a, b` with infix operators
          """)
  void namesTheFaultAndGoesOn(String statement, int column, String message) {
    Reading reading = new Reading("before;\n" + statement + ";\nafter;");
    assertEquals(1, reading.errors.size());
    SyntaxError error = reading.errors.get(0);
    assertTrue(error.getMessage().startsWith(message), error.getMessage());
    assertEquals("test:2:" + column, error.place().toString());
    assertFalse(error.incomplete());
    assertEquals("before after", reading.trees());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a+",
        "f(a",
        "begin a;",
        "<<a;",
        "\"a;",
        "comment a",
        "/* a;",
        "procedure f x;",
        "if a",
        "'(a",
        "for i:=1:3"
      })
  void knowsWhenMoreTextCouldHelp(String start) {
    assertTrue(new Reading(start).errors.get(0).incomplete());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a^b^c                   | test:1:4 `a^b^c` groups to the left
          a:=x+1\\nb:=2           | test:1:7 a `;` or `$` seems to be missing
          a:=x\\nwrite a          | test:1:5 a `;` or `$` seems to be missing
          begin a end\\nb:=f(2)   | test:1:9 the text after this `end` is skipped
          """)
  void warnsOfLikelyMistakes(String script, String warning) {
    List<String> warnings = new Reading(script.replace("\\n", "\n")).warnings;
    assertEquals(1, warnings.size(), warnings.toString());
    assertTrue(warnings.get(0).startsWith(warning), warnings.get(0));
  }

  @Test
  void doesNotWarnOfSoundText() {
    String script = "(a^b)^c; a^(b^c); f\n(x); for i:=1:n\nsum i; a\nand b; begin end loop;";
    assertEquals(List.of(), new Reading(script).warnings);
  }

  @Test
  void readsTypesetCharactersWithOneWarning() {
    Reading reading = new Reading("x\u00a0− 1; write “a”,−x;");
    assertEquals("(+ x (- 1)) [write <a> (- x)]", reading.trees());
    assertEquals(1, reading.warnings.size());
  }

  @Test
  void readsLongNumerals() {
    BigInteger number = BigInteger.valueOf(7).pow(999);
    assertEquals(number.toString(), new Reading(number + ";").trees());
  }

  @Test
  void keepsLongSumsFlat() {
    Expr sum = new Reading("x" + "+2*x".repeat(50_000)).statements.get(0).expr();
    assertEquals(50_001, assertInstanceOf(Expr.Sum.class, sum).terms().size());
  }

  @Test
  void readsDeepBracketsGivenTheStack() throws Exception {
    var task = new FutureTask<>(() -> new Reading("(".repeat(5000) + "x" + ")".repeat(5000)));
    new Thread(null, task, "deep", 1 << 26).start();
    assertEquals("x", task.get().trees());
  }

  @Test
  void refusesBracketsBeyondTheLimit() {
    Reading reading = new Reading("(".repeat(200_000) + "x" + ")".repeat(200_000) + "; y");
    assertTrue(reading.errors.get(0).getMessage().contains("nested"));
    assertEquals("y", reading.trees());
  }

  @Test
  void answersRandomTokensWithStatementsOrPlacedErrors() {
    String[] words =
        ("a f 1 .5 2e \" ' ! ~ ( ) ( ) { } << >> , ; $ : := + - * / ^ . = => begin end if then else"
                + " for each all in sum do step until such that let write order procedure scalar"
                + " go to return where not and lisp comment define infix precedence while repeat")
            .split(" ");
    Random random = new Random(1);
    for (int trial = 0; trial < 20_000; trial++) {
      StringBuilder script = new StringBuilder("z;");
      for (int count = random.nextInt(9); count >= 0; count--) {
        script.append(words[random.nextInt(words.length)]).append(' ');
      }
      Reading reading = new Reading(script.toString());
      assertTrue(reading.trees().startsWith("z"), script::toString);
      for (SyntaxError error : reading.errors) {
        int offset = error.place().offset();
        assertTrue(offset >= 2 && offset <= script.length(), script::toString);
      }
    }
  }
}
