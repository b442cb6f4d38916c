package glm.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import glm.algebra.term.Value;
import glm.app.run.Settings;
import glm.app.run.StreamConsole;
import glm.app.run.Supervisor;
import glm.base.error.GlmError;
import glm.eval.Interpreter;
import glm.eval.Scripts;
import glm.output.print.OneLine;
import glm.output.print.Output;
import glm.output.print.Shaper;
import glm.syntax.Source;
import java.io.ByteArrayOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An engine that runs a page's glm blocks and checks what the page says of them. */
final class ScriptExample {
  private static final Pattern GIVES = Pattern.compile("(?m)% gives (.*)$");
  private static final Pattern REPORT = Pattern.compile("(?m)^(\\S+):\\d+:\\d+: (error|warning)");

  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final ByteArrayOutputStream merged = new ByteArrayOutputStream();
  private final Output output;
  private final StreamConsole console;
  private final Interpreter interpreter;
  private final Supervisor supervisor;

  ScriptExample(Path folder) {
    Settings settings = new Settings();
    settings.folder = folder;
    settings.timeoutMillis = 60_000;
    settings.watchesHeap = false;
    PrintStream both =
        new PrintStream(merged) {
          @Override
          public void write(byte[] bytes, int from, int length) {
            printed.write(bytes, from, length);
            super.write(bytes, from, length);
          }
        };
    output = new Output(new OutputStreamWriter(both, StandardCharsets.UTF_8));
    console =
        new StreamConsole(output, new PrintStream(merged, true, StandardCharsets.UTF_8), false);
    interpreter = settings.newInterpreter(output, console);
    supervisor = new Supervisor(interpreter, settings);
  }

  void check(Example example) {
    printed.reset();
    merged.reset();
    Matcher report = REPORT.matcher(example.output() == null ? "" : example.output());
    boolean reports = report.find();
    try {
      runCheckingValues(reports ? report.group(1) : "example", example.text());
    } catch (GlmError error) {
      console.error(error);
    } catch (Scripts.Quit quit) {
      // The example said bye.
    }
    output.close();
    String shown = (reports ? merged : printed).toString(StandardCharsets.UTF_8);
    assertFalse(!reports && console.failed(), () -> merged.toString(StandardCharsets.UTF_8));
    if (example.output() != null) {
      DocsTest.assertShows(example.output(), shown);
    }
  }

  /** Runs the text as far as each {@code % gives} in turn, keeping the numbers of its lines. */
  private void runCheckingValues(String name, String text) {
    int from = 0;
    for (Matcher gives = GIVES.matcher(text); gives.find(); from = gives.end()) {
      run(name, text, from, gives.start());
      Value value = interpreter.lastResult();
      String expected = squeezed(gives.group(1));
      if (!expected.equals(squeezed(OneLine.of(new Shaper(interpreter.style()).printed(value))))) {
        String line = text.substring(text.lastIndexOf('\n', gives.start()) + 1, gives.start());
        assertEquals(expected, squeezed(OneLine.of(value)), line);
      }
    }
    run(name, text, from, text.length());
  }

  private void run(String name, String text, int from, int to) {
    String before = text.substring(0, from).replaceAll("[^\n]", "");
    Source source = new Source(name, before + text.substring(from, to));
    supervisor.run(() -> interpreter.scripts().run(source));
  }

  private static String squeezed(String text) {
    return text.replaceAll("\\s", "").replace("**", "^");
  }
}
