package glm.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import glm.app.run.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/**
 * A built-in never takes a name from a script that was written without it. Each name that the first
 * release lacked must serve a script just as a name that glm has never heard of does.
 */
class OwnNamesTest {
  private static final String UNKNOWN = "zzown";

  /** The names of the first release, whose treatment is fixed by the other tests. */
  private static final Path RELEASED = Path.of("src/test/resources/released-names.txt");

  private static final Set<String> RELEASED_PACKAGES = Set.of("linalg", "specfn", "macroscale");

  /** Scripts in which @ is the name. Each ends in a value. */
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
    Map<String, String> openings = laterNames();
    assertTrue(openings.containsKey("svd"));
    for (String use : USES) {
      String expected = Scripts.value(use.replace("@", UNKNOWN) + ";");
      openings.forEach(
          (name, opening) -> {
            String script = opening + use.replace("@", name) + ";";
            // Terms are printed in the order of their names, so only the characters are compared.
            assertEquals(
                sorted(expected.replace(UNKNOWN, name)), sorted(Scripts.value(script)), script);
          });
    }
  }

  @Test
  void anElementExtendsAnOldOperatorAndTakesAFunction() {
    assertEquals("{a,2}", Scripts.value("gamma(1/3) := a$ {gamma(1/3),gamma 3};"));
    assertEquals("{a,rank(2)}", Scripts.value("rank(1) := a$ {rank 1,rank 2};"));
  }

  /** Each name, with the statement by which an old script could have loaded it. */
  private static Map<String, String> laterNames() throws IOException {
    Map<String, String> openings = new TreeMap<>();
    for (BuiltinGroup group : Catalogue.groups()) {
      String needed = group.requiredPackage();
      boolean released = needed != null && RELEASED_PACKAGES.contains(needed);
      for (String name : (group.functions() + " " + group.operators()).split(" ")) {
        openings.put(name, released ? "load_package " + needed + "$ " : "");
      }
    }
    Files.readAllLines(RELEASED).forEach(openings::remove);
    openings.keySet().removeIf(name -> !name.matches("[a-z]\\w*"));
    return openings;
  }

  private static String sorted(String text) {
    char[] characters = text.toCharArray();
    Arrays.sort(characters);
    return new String(characters);
  }
}
