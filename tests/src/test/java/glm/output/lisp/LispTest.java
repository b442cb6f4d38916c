package glm.output.lisp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import glm.syntax.Datum;
import glm.syntax.Expr;
import glm.syntax.Place;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What lies beyond the subset. The scripts under symbolic/ cover what lies within it. */
class LispTest {
  private static final Place HERE = Place.NOWHERE;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "lisp mapcar('(a),'car);|the Lisp function mapcar",
        "lisp simp 'x;|the Lisp function simp",
        "lisp put('f,'simpfn,'g);|the property simpfn",
        "lisp (1.5);|a decimal number",
        "lisp system \"ls\";|system is refused",
        "lisp car 3;|3 is not a list",
        "lisp cons(1);|cons takes 2 arguments, not 1",
        "lisp unset;|the Lisp variable unset has no value",
        "lisp (!*rounded := t);|by on or off",
        "symbolic procedure f x; f x; lisp f 1;|recurses without end"
      })
  void refusalsNameTheConstruct(String script, String cause) {
    String report = Scripts.error(script);
    assertTrue(report.contains(cause), report);
  }

  private static Expr call(String function, Expr... arguments) {
    return new Expr.Call(HERE, new Expr.Name(HERE, function), List.of(arguments));
  }

  private static Expr quoted(String name) {
    return new Expr.Quote(HERE, new Datum.Atom(name));
  }

  @Test
  void aSurveyListsAllThatIsLackingAndNothingElse() {
    Expr body =
        new Expr.Group(
            HERE,
            List.of(
                call("prin2la", call("cadr", call("own"), call("itself"))),
                new Expr.If(HERE, call("reval"), call("mapcar"), new Expr.Empty(HERE)),
                call("put", quoted("f"), quoted("name"), quoted("g")),
                call("put", quoted("f"), quoted("simpfn"), quoted("g")),
                new Expr.Algebraic(HERE, call("df"))));
    List<Unsupported> found =
        Lisp.unsupportedIn(new Expr.Procedure(HERE, "itself", List.of(), body), Set.of("own"));
    assertEquals(
        List.of(
            "the Lisp function reval",
            "the Lisp function mapcar",
            "the property simpfn",
            "algebraic"),
        found.stream().map(Unsupported::name).toList());
  }

  @Test
  void theSurveyNamesOnlyFunctionsThatRlfiHas() {
    for (String function : Survey.RLFI) {
      String report = Scripts.error("load_package rlfi; lisp " + function + "(1,2,3);");
      assertFalse(report.contains("beyond"), report);
    }
  }
}
