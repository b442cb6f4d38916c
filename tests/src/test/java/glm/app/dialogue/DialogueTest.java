package glm.app.dialogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import glm.app.run.Input;
import glm.app.run.Reports;
import glm.app.run.Settings;
import glm.app.run.StreamConsole;
import glm.base.error.GlmError;
import glm.output.print.Output;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the prompt and the notebook have in common. */
class DialogueTest {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  @TempDir Path folder;
  private Dialogue dialogue;

  @BeforeEach
  void start() {
    Settings settings = new Settings();
    settings.folder = folder;
    Output output = new Output(new OutputStreamWriter(screen, UTF_8));
    StreamConsole console = new StreamConsole(output, new PrintStream(screen, true, UTF_8), false);
    dialogue = new Dialogue(settings, output, console, Dialogue.Numbering.EACH_STATEMENT);
  }

  @Test
  void numbersEveryStatementAndEvaluatesOldResultsAfresh() {
    assertEquals("x + 1\n\n3:\n5", enter("x+1; on div; 5;"));
    enter("1/0;");
    enter("x:=2$");
    assertEquals(6, dialogue.number());
    assertEquals("17", enter("ws(1)*ws 3+ws;"));
    assertTrue(enter("ws(2);").contains("no result numbered 2"));
  }

  @Test
  void shortensOnlyHugeResultsOnTheScreen() throws IOException {
    String shortened = enter("(x+y+z)^40;");
    assertTrue(shortened.endsWith("... 861 terms; to see it all: write ws(1);"), shortened);
    String whole = enter("write ws(1);");
    assertEquals(Scripts.output("(x+y+z)^40;").strip(), whole);
    assertTrue(whole.startsWith(shortened.substring(0, shortened.indexOf("..."))));
    enter("out \"all\"; ws(1); shut \"all\";");
    assertEquals(whole, Files.readString(folder.resolve("all")).strip());
    assertTrue(enter("10^2000000;").startsWith("... a number of about 200000"));
  }

  @Test
  void listsNamesAndRules() {
    enter("a:=x+1$ big:=(x+y)^50$ array c(2); operator f; linear f; procedure p n; n$");
    enter("let f(~n,x)=>n when n>1, small^3=>0; gone:=sin(y)$ clear gone;");
    assertEquals(
        """
        a    := x + 1
        big  := (51 terms)
        c    array with sizes {3}
        f    linear operator
        p    procedure""",
        enter(":names"));
    assertEquals("big  := (51 terms)", enter(":names B;"));
    assertEquals("f(~n,x) => n when n>1\nsmall**3 => 0", enter(":rules"));
    assertEquals("small**3 => 0", enter(":rules small"));
    assertTrue(enter("\n :rule").startsWith("input 10:2:2: error: there is no command :rule"));
  }

  @Test
  void tracesRulesWhoseResultsWereRemembered() {
    enter("operator f,g;\nlet f(~n)=>g(n+1),\ng(~k)=>k^2; f(2);");
    assertEquals(
        "Tracing the rules for g, until :trace off.\ninput 1:3: g(~k) with k = 3 gives 9\n\n9",
        enter(":trace g\nf(2);"));
    assertTrue(enter(":trace\nf(2);").contains("input 1:2: f(~n) with n = 2 gives 9"));
    assertTrue(enter("for j:=1:500 sum g(j)$").lines().count() < 250);
    assertEquals("Tracing is off.\n\n16", enter(":trace off\nf(3);"));
  }

  @Test
  void savesAScriptThatReplays() throws IOException {
    Files.writeString(folder.resolve("first.glm"), "a:=2$");
    dialogue.load(new Input(Input.Kind.FILE, "first.glm"));
    enter("m:=mat((a,1),(0,a)); {1,2,3}; a:=a/0; a:=100;");
    enter("b:=det ws(1) % not ws(9);");
    enter("k:=2$ write \"ws(1) \", b*length ws(k)");
    assertEquals("Saved 6 statements in my.glm.", enter(":save \"my.glm\";"));
    Scripts.Run replay = Scripts.run("in \"my.glm\"$", settings -> settings.folder = folder);
    assertFalse(replay.failed(), replay.reports());
    assertTrue(replay.output().endsWith("ws(1) 12\n"), replay.output());

    assertTrue(enter(":save my.glm").startsWith("Saved"));
    assertTrue(enter(":save first.glm").contains("error: first.glm exists"));
    assertEquals("a:=2$", Files.readString(folder.resolve("first.glm")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "% a", "a;", "a$ % b", "(a;", "a[1];", "end;", "help df", "bye", ":save a b"})
  void isComplete(String text) {
    assertTrue(Editing.isComplete(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a",
        "a; b",
        "a % b;",
        "\"a;",
        "a!;",
        "comment a",
        "procedure f;",
        "<<a;",
        "begin a[1];",
        "if a then b\n",
        ":trace\na"
      })
  void isIncomplete(String text) {
    assertFalse(Editing.isComplete(text));
  }

  @Test
  void completesByContext() throws IOException {
    enter("revenue:=1$");
    Editing editing = new Editing(dialogue.interpreter());
    assertEquals(
        new Editing.Completions(3, List.of("revenue", "reverse")), editing.complete("1+3REVE"));
    assertEquals(List.of("revpri"), editing.complete("a; on div, rev").candidates());
    assertEquals(List.of("macroscale"), editing.complete("load_package mac").candidates());
    assertEquals(List.of(":trace"), editing.complete(":t").candidates());
    Files.createDirectory(folder.resolve("my data"));
    for (String command : List.of("in \"", ":save ")) {
      assertEquals(
          new Editing.Completions(command.length(), List.of(folder + "/my data/")),
          editing.complete(command + folder + "/my"));
    }
  }

  @Test
  void describesTheNameOrCallAtTheCursor() {
    enter("a:=5$");
    Editing editing = new Editing(dialogue.interpreter());
    assertTrue(editing.describe("taylor(x", 2).startsWith("## taylor\n"));
    assertTrue(editing.describe("taylor(sin(x),", 14).startsWith("## taylor\n"));
    assertEquals("`a  := 5`", editing.describe("1+a", 3));
    assertEquals("", editing.describe("1+b", 3));
  }

  @Test
  void loadingAPackageMendsACallThatCameTooEarly() {
    String call = "evolution macroscale({df(p,t)=df(p,x)},space={x},amplitude={u=p});";
    String early = enter("off msg; " + call);
    assertTrue(early.contains("built in after load_package macroscale"));
    String mended = enter("off nat; load_package macroscale; " + call);
    assertTrue(mended.endsWith("{df(u,t)=df(u,x)}$"));
    assertFalse((early + mended).contains("first say"), early + mended);
  }

  private String enter(String text) {
    screen.reset();
    try {
      dialogue.enter(text);
    } catch (GlmError error) {
      return Reports.of(error);
    }
    return screen.toString(UTF_8).strip();
  }
}
