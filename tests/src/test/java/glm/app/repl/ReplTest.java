package glm.app.repl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The prompt, driven through a pseudo-terminal. */
@DisabledOnOs(OS.WINDOWS)
class ReplTest {
  private static final String CTRL_C = "\003";
  private static final String CTRL_D = "\004";
  private static final String CTRL_R = "\022";
  private static final String UP = "\033OA";

  @TempDir Path folder;
  private PseudoTerminal terminal;

  @AfterEach
  void closeTerminal() {
    terminal.close();
  }

  @Test
  void editsCompletesAndSurvivesErrors() throws Exception {
    Files.writeString(folder.resolve("my model.red"), "fromfile:=77$ end;");
    assertShows("help df;", start());

    terminal.press("procedure cube(n);\r  begin scalar a; % a comment;\r");
    terminal.await(".. ");
    terminal.enter("  a:=n^2;\r  return a*n\rend$");
    assertShows("\n1331\n", terminal.enter("cube(10\r+1);"));

    terminal.enter("temperature:=5$");
    complete("temp", "erature");
    complete("*factoria", "l");
    assertShows("\n120\n", terminal.enter("(4);"));
    complete("in \"my m", "odel.red");
    terminal.enter("\"$");
    complete("on revp", "ri");
    terminal.enter(";");

    String error = terminal.enter("a:=6$ a/0; a:=7$");
    assertShows("input 7:1:8: error: division by zero", error);
    assertShows("the rest of the input was not run", error);
    assertShows("error: ", terminal.enter("(1+;"));
    terminal.press("a:=8" + CTRL_C);
    terminal.awaitPrompt();
    assertShows("\n1414\n", terminal.enter("ws(2)+a+fromfile;"));

    String answer = terminal.enter("(x+y)^14;").split(";", 2)[1];
    assertTrue(answer.lines().allMatch(line -> line.length() <= PseudoTerminal.COLUMNS), answer);
    terminal.press("bye;\r");
    assertEquals(0, terminal.status());
  }

  @Test
  void runsAPastedListingWithOrWithoutBrackets() throws Exception {
    String listing =
        "s:=0$\rfor k:=1:4 do <<\r\ts:=s+\tk;\r\r\ts:=s*2 >>;\rwrite \"\\!!\",s;\rend;";
    start();
    assertShows("\n\\!!52\n", terminal.enter("\033[200~" + listing + "\033[201~"));
    terminal.press(listing + "\r");
    terminal.await("\n\\!!52\r");
  }

  @Test
  void ctrlCStopsLongWorkAndKeepsEveryDefinition() throws Exception {
    start();
    terminal.enter("kept:=41$ operator f; let f(~n)=>n+1; p:=(1+x+y+z+w)^30$ m:=3^3000000+1$");
    for (String work :
        List.of(
            "p*(p+1)",
            "gcd(m,7^1700000+5)",
            "gcd((x^997+y^991*z+z^983+w^200*x+1)^3*(x^500*y+z^700+w+3)^2,"
                + "(x^997+y^991*z+z^983+w^200*x+1)^2*(y^500*w+x^700+z+5)^3)",
            "factorize(x^4000+x^1234+77*x^33+3)",
            "nextprime(10^9000)")) {
      terminal.press("for k:=1:10^6 do <<write 111^2; kept:=" + work + ">>;\r");
      terminal.await("12321");
      Thread.sleep(300);
      terminal.press(CTRL_C);
      String report = terminal.awaitPrompt();
      assertShows("error: interrupted", report);
      assertShows("k = 1", report);
      assertShows("\n47\n", terminal.enter("f(kept)+sub(x=0,y=0,z=0,w=0,p)+remainder(m,5)+2;"));
    }
  }

  @Test
  void survivesRunningOutOfMemory() throws Exception {
    start();
    terminal.enter("kept:=41$ big:=2^30000000$");
    assertShows("out of memory", terminal.enter("for k:=1:1000 collect big+k$"));
    assertShows("\n42\n", terminal.enter("kept+1;"));
  }

  @Test
  void staysAfterAScriptAndKeepsItsHistory() throws Exception {
    Files.writeString(folder.resolve("model.glm"), "a:=6$ write a+1; 1/0; a:=0$");
    String opening = start("-i", "model.glm");
    assertShows("7\nmodel.glm:1:19: error", opening);
    assertFalse(opening.contains("Ctrl-D"));
    assertShows("\n222\n", terminal.enter("a*\r37;"));
    terminal.enter("a^4;");
    terminal.press(CTRL_D);
    assertEquals(0, terminal.status());

    start("-i", "-e", "a:=3$");
    assertShows("\n81\n", terminal.enter(UP));
    assertShows("\n111\n", terminal.enter(CTRL_R + "37"));
  }

  @Test
  void aDamagedHistoryKeepsWhatCanBeRead() throws Exception {
    Path history = Files.createDirectories(folder.resolve("state/glm")).resolve("history");
    Files.writeString(history, "1:6*7;\nno time\n2:caf\u00e9;\n", StandardCharsets.ISO_8859_1);
    start();
    assertShows("\n42\n", terminal.enter(UP));
  }

  private String start(String... arguments) throws Exception {
    terminal = new PseudoTerminal(folder, arguments);
    return terminal.awaitPrompt();
  }

  private void complete(String typed, String rest) throws Exception {
    terminal.press(typed + "\t");
    terminal.await(rest);
  }

  private static void assertShows(String expected, String shown) {
    assertTrue(shown.contains(expected), shown);
  }
}
