package glm.library.help;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import org.junit.jupiter.api.Test;

class HelpTest {
  @Test
  void showsUsageAndAnExample() {
    String text = Scripts.output("help int;");
    assertTrue(text.startsWith("int\n\nint(f,x) is an antiderivative"), text);
    assertTrue(text.contains("\n    int(x*cos(x),x);"), text);
    assertEquals(text, Scripts.output("int:=3$ help(INT)$"));
  }

  @Test
  void listsPagesAndSearches() {
    assertTrue(Scripts.output("help;").contains("calculus: Calculus"));
    assertTrue(Scripts.output("help calculus;").contains("taylorcombine"));
    assertTrue(Scripts.output("help \"antiderivative\";").contains("mentioned under int"));
    assertTrue(Scripts.output("off nat; help nat;").contains("The switch nat is now off."));
  }

  @Test
  void takesReservedWordsAsNames() {
    String text = "help for; help procedure; help begin; help end; 1+1;";
    Scripts.Run run = Scripts.run(text, settings -> settings.keepsGoing = true);
    assertEquals("2", run.value());
    assertEquals("", run.reports().replaceAll(".*the manual has nothing on .*\n.*\n.*\n", ""));
  }

  @Test
  void suggestsANearName() {
    assertTrue(Scripts.error("help tailor;").contains("did you mean taylor?"));
  }

  @Test
  void leavesAScriptItsOwnUseOfTheName() {
    assertEquals("3", Scripts.value("help:=3$ help;"));
    assertEquals("help(x)", Scripts.value("operator help; help(x);"));
  }

  @Test
  void wrapsProseButNotExamples() {
    assertEquals(
        "one two\nthree\n\n    a long example;\n\n  a: b",
        PlainText.of(
            "one `two`\n[three](x.md)\n```glm\na long example;\n```\n| a | b |\n|-|-|", 9));
  }
}
