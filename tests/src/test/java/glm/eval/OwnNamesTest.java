package glm.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;

import glm.Scripts;
import glm.app.run.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/**
 * A built-in never takes a name from a script that was written without it. Each name that the first
 * release lacked must serve a script just as a name that glm has never heard of does.
 */
class OwnNamesTest {
  private static final String UNKNOWN = "zzown";

  /** The names of the first release, whose treatment is fixed by the other tests. */
  private static final Path RELEASED = Path.of("src/test/resources/released-names.txt");

  private static final String PACKAGES = "load_package linalg,specfn,macroscale,rlfi$ ";

  /** Scripts in which @ is the name. They end in a value, and leave no rule or switch behind. */
  private static final List<String> USES =
      List.of(
          """
          operator @$ on rounded$ r1 := {@(0),@(1/2),@(1,2),@(0,1/2,2)}$ off rounded$
          {r1,@(0),@(-x),@(1,x,3),df(@(x),x),df(@(0,x),x),int(@(x),x),int(@(1,x),x),
           sub(x=0,@(x)),sign(@(1)),solve(@(x)=y,y),conj(@(i))}""",
          "operator @$ let @(~p) => p+1$ {@(2),@(2,3)}",
          "procedure @(p,q); p+2*q$ @(1,x)",
          "array @(2)$ @(1) := 5$ {@(0),@(1)}",
          "matrix @(2,2)$ @(1,2) := 3$ {@(1,2),@*@}",
          "@(1) := 7$ {@(1),@(0),@(1,2),df(@(x),x)}",
          "linear @$ @(2*x+y,x)",
          "for all p,q,r,s,u let @(p,q,r,s,u) = p+u$ @(1,2,3,4,5)",
          "infix @$ (1 @ x) - @(1,x)",
          "depend @,x$ r1 := df(@^2,x)$ @ := x^2$ {r1,@}",
          "begin scalar @; @ := 2; return for @ := 1:@ sum @ end");

  @Test
  void aScriptKeepsItsOwnNames() throws IOException {
    Set<String> names = laterNames();
    for (String opening : List.of("", PACKAGES)) {
      for (String use : USES) {
        String expected = Scripts.value(opening + use.replace("@", UNKNOWN) + ";");
        for (String name : names) {
          String script = opening + use.replace("@", name) + ";";
          // Terms are printed in the order of their names, so only the characters are compared.
          assertEquals(
              sorted(expected.replace(UNKNOWN, name)), sorted(Scripts.value(script)), script);
        }
      }
    }
  }

  @Test
  void anElementExtendsAnOldOperatorAndTakesAFunction() {
    assertEquals("{a,2}", Scripts.value("gamma(1/3) := a$ {gamma(1/3),gamma 3};"));
    assertEquals("{a,rank(2)}", Scripts.value("rank(1) := a$ {rank 1,rank 2};"));
  }

  private static Set<String> laterNames() throws IOException {
    Set<String> names = new TreeSet<>();
    for (BuiltinGroup group : Catalogue.groups()) {
      names.addAll(List.of((group.functions() + " " + group.operators()).split(" ")));
    }
    names.removeAll(new HashSet<>(Files.readAllLines(RELEASED)));
    names.removeIf(name -> !name.matches("[a-z]\\w*"));
    return names;
  }

  private static String sorted(String text) {
    char[] characters = text.toCharArray();
    Arrays.sort(characters);
    return new String(characters);
  }
}
