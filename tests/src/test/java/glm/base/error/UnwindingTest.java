package glm.base.error;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.api.Engine;
import glm.api.GlmException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An interrupt passes every handler of errors, and arrives with its place and calls. */
class UnwindingTest {
  /** A handler that an interrupt would enter, with its variable and its body. */
  private static final Pattern WIDE_CATCH =
      Pattern.compile(
          "(?ms)^( *)} catch \\([^)]*\\b(?:Interruption|Unwinding|RuntimeException|Exception"
              + "|Throwable)\\b[^)]* (\\w+)\\) \\{$(.*?)^\\1}");

  /** These catch on a helper's thread, or around a library that never looks for an interrupt. */
  private static final Set<String> EXCUSED = Set.of("TwoThreads", "RingsBridge", "Lettering");

  @Test
  void noHandlerBelowTheWaysInKeepsAnInterrupt() throws IOException {
    Path root = Path.of("../engine/src/main/java/glm");
    Set<String> keepers = new TreeSet<>();
    int handlers = 0;
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        if (path.startsWith(root.resolve("app")) || path.startsWith(root.resolve("api"))) {
          continue;
        }
        for (Matcher found = WIDE_CATCH.matcher(Files.readString(path)); found.find(); handlers++) {
          if (!found.group(3).matches("(?s).*\\bthrow (?!new )[^;]*\\b" + found.group(2) + ".*")) {
            keepers.add(path.getFileName().toString().replace(".java", ""));
          }
        }
      }
    }
    keepers.removeAll(EXCUSED);
    assertEquals(Set.of(), keepers);
    assertTrue(handlers > 10);
  }

  @Test
  void anInterruptPassesErrcontAndNamesItsCalls() {
    OutputStream interruptsAtAWarning =
        new OutputStream() {
          @Override
          public void write(int unused) {
            Thread.currentThread().interrupt();
          }
        };
    Engine engine = new Engine(Path.of(""), new PrintStream(interruptsAtAWarning));
    String script =
        """
        on errcont; reached := 0$
        procedure spin(n); begin undeclared(n); repeat n := n+1 until n < 0 end$
        for k := 7:8 do spin(k);
        reached := 1$
        """;
    GlmException stop = assertThrows(GlmException.class, () -> engine.run(script));
    assertTrue(stop.wasInterrupted());
    assertEquals(2, stop.line());
    for (String part : List.of("interrupted", "spin(", "with k = 7")) {
      assertTrue(stop.getMessage().contains(part), stop.getMessage());
    }
    assertEquals("0", engine.evaluate("reached").toString());
  }
}
