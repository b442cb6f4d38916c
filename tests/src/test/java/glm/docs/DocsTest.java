package glm.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import glm.Programs;
import glm.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs every example of the README and the docs. A fenced block is labelled with one of these:
 *
 * <ul>
 *   <li>{@code glm}: a script, in a fresh engine unless the label adds {@code continued}. A comment
 *       {@code % gives TEXT} states a value, and {@code file=NAME} saves the script for later
 *       blocks.
 *   <li>{@code sh}: commands; or {@code console}: commands after {@code $ }, among their output.
 *   <li>{@code java}: a program that uses the API.
 *   <li>{@code output}: what the block before prints, with its errors and warnings if it shows any.
 *       In it, a line {@code ...} stands for any lines.
 *   <li>{@code text} or {@code math}: not an example.
 * </ul>
 *
 * <p>The system property {@code page} picks the pages whose paths contain it.
 */
class DocsTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  @TempDir Path folders;
  private ScriptExample engine;

  @TestFactory
  List<DynamicTest> examples() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    List<Path> pages = new ArrayList<>(files("docs", ".md"));
    pages.addAll(files("README.md", ".md"));
    for (Path page : pages) {
      Path folder = folderLikeTheCheckout();
      for (Example example : Example.of(page)) {
        tests.add(test(ROOT.relativize(page) + ":" + example.line(), () -> check(example, folder)));
      }
    }
    return tests;
  }

  @TestFactory
  List<DynamicTest> exampleScripts() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    Path folder = folderLikeTheCheckout();
    for (Path script : files("dsl-examples", ".glm")) {
      String name = ROOT.relativize(script).toString();
      tests.add(test(name, () -> runsCleanly(name, folder)));
    }
    return tests;
  }

  /** A script may announce one warning, in a comment that starts with "% warns: ". */
  private static void runsCleanly(String script, Path folder) throws IOException {
    List<String> announced =
        Files.readAllLines(ROOT.resolve(script)).stream()
            .filter(line -> line.startsWith("% warns: "))
            .map(line -> line.replace("% warns: ", ": warning: "))
            .toList();
    Scripts.Run run = Scripts.run("in \"" + script + "\"$", settings -> settings.folder = folder);
    boolean warnsAsAnnounced =
        announced.stream().allMatch(run.reports()::contains)
            && run.reports().lines().filter(line -> line.contains(": warning: ")).count()
                == announced.size();
    if (run.failed() || run.output().isBlank() || !warnsAsAnnounced) {
      fail("it should print results, and no error or warning: " + run.reports());
    }
  }

  /** A test whose failure says where the example is. */
  private static DynamicTest test(String place, Executable body) {
    return dynamicTest(
        place,
        () -> {
          try {
            body.execute();
          } catch (AssertionError failure) {
            throw new AssertionError(place + ": " + failure.getMessage());
          }
        });
  }

  private void check(Example example, Path folder) throws IOException {
    if (example.option("file") != null) {
      Files.writeString(folder.resolve(example.option("file")), example.text());
    }
    switch (example.language()) {
      case "glm" -> {
        engine = example.label().contains("continued") ? engine : new ScriptExample(folder);
        engine.check(example);
      }
      case "sh", "console" -> ShellExample.check(example, folder);
      case "java" -> {
        Files.writeString(folder.resolve("Example.java"), example.text());
        assertShows(example.output(), Programs.run(folder, Programs.java("Example.java")));
      }
      case "text", "math" -> assertEquals(null, example.output(), "nothing prints this output");
      default -> fail("the label `" + example.language() + "` is none of those in DocsTest");
    }
  }

  /** Compares texts but for blank lines and the spaces that end lines. */
  static void assertShows(String expected, String actual) {
    StringBuilder pattern = new StringBuilder();
    for (String line : tidy(expected).split("\n")) {
      pattern.append(line.strip().equals("...") ? "(?s:.*\n)?" : Pattern.quote(line + "\n"));
    }
    if (!(tidy(actual) + "\n").matches(pattern.toString())) {
      assertEquals(tidy(expected), tidy(actual));
    }
  }

  private static String tidy(String text) {
    return String.join(
        "\n", text.lines().map(String::stripTrailing).filter(line -> !line.isEmpty()).toList());
  }

  private Path folderLikeTheCheckout() throws IOException {
    Path folder = Files.createTempDirectory(folders, "page");
    for (String name : List.of("dsl-examples", "bench/scripts")) {
      try (Stream<Path> all = Files.walk(ROOT.resolve(name))) {
        for (Path file : all.filter(Files::isRegularFile).toList()) {
          Path copy = folder.resolve(ROOT.relativize(file));
          Files.createDirectories(copy.getParent());
          Files.copy(file, copy);
        }
      }
    }
    return folder;
  }

  private static List<Path> files(String under, String extension) throws IOException {
    if (!Files.exists(ROOT.resolve(under))) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(ROOT.resolve(under))) {
      return all.filter(path -> path.toString().endsWith(extension))
          .filter(path -> path.toString().contains(System.getProperty("page", "")))
          .sorted()
          .toList();
    }
  }
}
