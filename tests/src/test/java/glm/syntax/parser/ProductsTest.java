package glm.syntax.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.syntax.Children;
import glm.syntax.Expr;
import glm.syntax.Source;
import glm.syntax.Statement;
import glm.syntax.SyntaxError;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A long formula reads the same by whole terms as token by token. */
class ProductsTest {
  private static final String LONG_START = "y:=" + "a+".repeat(120);

  private static final List<String> PLAIN =
      List.of(
          "x",
          "y2",
          "Ab_1",
          "3",
          "120",
          "0",
          "x**2",
          "x^12",
          "2**k",
          "x**(-1)",
          "sin(w)",
          "df(u,x,2)",
          "cos(2*t-1)**3",
          "f(g(1),2/3)",
          "0.5",
          "2e3",
          "order",
          "write",
          "eq(1,2)",
          "mod");

  private static final List<String> AWKWARD =
      List.of(
          "1.5e-3",
          "2x",
          "x***2",
          "a//b",
          "a/*c*/",
          "a mod b",
          "a mod -b",
          "sin x",
          "(a+b)",
          "0x1f",
          "12\\\n34",
          "a!+b",
          "x^-1",
          "x^2^3",
          "a . b",
          "a plus b",
          "if a then b",
          "not a",
          "f()",
          "f(if a then b else c)",
          "a%note\n",
          "comment c; a",
          "f(comment c; a)",
          "x²",
          "1.",
          ".5",
          "f(a:=1)",
          "{a}",
          "for k:=1:2+x sum k",
          "a where b=>c",
          "freeof(a,b)",
          "x* *2",
          "a\tb");

  private static final List<String> FAULTY = List.of("f(a b 3 4)", "f(a,", "end", "x**", ")", "");

  @Test
  void agreesWithThePlainWay() {
    int parsed = 0;
    for (int seed = 0; seed < 1500; seed++) {
      String text = formula(new Random(seed));
      String plain = read(text, false);
      assertEquals(plain, read(text, true), text);
      parsed += plain.startsWith("Assignment") ? 1 : 0;
    }
    assertTrue(parsed > 700, parsed + " parsed");
  }

  @Test
  void termsShareAFactorWhereverALineBreaksIt() {
    Statement statement = reader(LONG_START + "b*x**2+c*x**\n2;\n", true).next();
    List<Expr> terms = Children.of(((Expr.Assignment) statement.expr()).value());
    assertSame(((Expr.Binary) terms.get(120)).right(), ((Expr.Binary) terms.get(121)).right());
  }

  private static String formula(Random random) {
    StringBuilder text = new StringBuilder();
    for (int factor = 0; factor < 14; factor++) {
      int kind = random.nextInt(150);
      List<String> factors = kind == 0 ? FAULTY : kind < 15 ? AWKWARD : PLAIN;
      text.append(factor == 0 ? "" : List.of("*", "*", "/", " + ", "-").get(random.nextInt(5)));
      text.append(factors.get(random.nextInt(factors.size())));
    }
    for (int breaks = random.nextInt(3); breaks > 0; breaks--) {
      text.insert(random.nextInt(text.length()), '\n');
    }
    return LONG_START + text + List.of(";", "$ z;", "").get(random.nextInt(3));
  }

  private static StatementParser reader(String text, boolean quick) {
    return new StatementParser(new Source("", text), new PlainHost(), true, quick);
  }

  private static String read(String text, boolean quick) {
    try {
      return shape(reader(text, quick).next().expr());
    } catch (SyntaxError error) {
      return error.place() + error.getMessage();
    }
  }

  /** A shared factor has the place of its first use, so places are left out. */
  private static String shape(Expr expr) {
    if (expr instanceof Expr.Name name) {
      return name.text();
    } else if (expr instanceof Expr.Numeral number) {
      return number.digits() + "e" + number.exponent() + number.decimal();
    }
    return (expr instanceof Expr.Binary binary
            ? binary.operator()
            : expr.getClass().getSimpleName())
        + Children.of(expr).stream()
            .map(ProductsTest::shape)
            .collect(Collectors.joining(",", "(", ")"));
  }
}
