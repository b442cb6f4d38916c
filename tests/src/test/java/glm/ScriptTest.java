package glm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each script under {@code resources/scripts}, with and without memos, against the output
 * beside it. That was recorded from Reduce, unless the script says otherwise.
 */
class ScriptTest {
  private static final Pattern NOISE = Pattern.compile("(?m)^(Time: |\\*\\*\\* ).*$");

  /** With -Dglm.only=TEXT, just the scripts whose path holds that text run. */
  private static final String ONLY = System.getProperty("glm.only", "");

  static List<Path> scripts() throws IOException {
    try (Stream<Path> paths = Files.walk(Path.of("src/test/resources/scripts"))) {
      return paths
          .filter(path -> path.toString().matches(".*\\.(red|glm)"))
          .filter(path -> path.toString().contains(ONLY))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void withMemos(Path script, @TempDir Path folder) throws IOException {
    check(script, folder, true);
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void withoutMemos(Path script, @TempDir Path folder) throws IOException {
    check(script, folder, false);
  }

  private static void check(Path script, Path folder, boolean remembers) throws IOException {
    String text = Files.readString(script);
    String expected = Files.readString(Path.of(script.toString().replaceAll("\\.\\w+$", ".out")));
    Scripts.Run run =
        Scripts.run(
            text,
            settings -> {
              settings.folder = folder;
              settings.remembers = remembers;
            });
    assertFalse(run.failed(), script + "\n" + run.reports());
    boolean exact = text.contains("% layout: exact");
    assertEquals(comparable(expected, exact), comparable(run.output(), exact), script.toString());
  }

  private static String comparable(String output, boolean exact) {
    String text = NOISE.matcher(output).replaceAll("");
    return exact
        ? text.replaceAll("(?m)[ \\t]+$", "").replaceAll("\\n+", "\n").replaceAll("^\\n|\\n$", "")
        : text.replaceAll("\\s", "").replace("$", "$\n");
  }
}
