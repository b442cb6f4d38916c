package glm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Packages depend one way, and each large library stays behind one package. */
class ArchitectureTest {
  /** A package, with its sub-packages, may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "syntax",
          "error",
          "switches",
          "num",
          "term",
          "algebra",
          "matrix",
          "value",
          "memo",
          "rules",
          "print",
          "lisp",
          "latex",
          "export",
          "chart",
          "simplify",
          "eval",
          "help",
          "library",
          "macroscale",
          "run",
          "api",
          "dialogue",
          "repl",
          "notebook",
          "cli");

  /** A class named in full, whether in an import or in the code. */
  private static final Pattern REFERENCE = Pattern.compile("\\bglm\\.([a-z]+)(\\.[a-z]+)*\\.[A-Z]");

  private static final Pattern COMMENT = Pattern.compile("(?m)^ *(/?\\*|//).*");

  private record SourceFile(Path path, String layer, String text) {}

  @Test
  void packagesUseOnlyEarlierOnes() throws IOException {
    List<String> faults = new ArrayList<>();
    for (SourceFile file : sourceFiles()) {
      if (!LAYERS.contains(file.layer())) {
        faults.add(file.path() + " is in no layer");
        continue;
      }
      Matcher reference = REFERENCE.matcher(file.text());
      while (reference.find()) {
        if (LAYERS.indexOf(reference.group(1)) > LAYERS.indexOf(file.layer())) {
          faults.add(file.path() + " uses " + reference.group(1));
        }
      }
    }
    assertEquals(List.of(), faults);
  }

  @Test
  void onlyAlgebraUsesRings() throws IOException {
    assertEquals(List.of(), usersOutside("algebra", "cc.redberry."));
  }

  @Test
  void onlySyntaxUsesAntlr() throws IOException {
    assertEquals(List.of(), usersOutside("syntax", "org.antlr."));
  }

  @Test
  void onlyThePromptUsesJlineAndOnlyTheKernelJupyter() throws IOException {
    assertEquals(List.of(), usersOutside("repl", "org.jline."));
    assertEquals(List.of(), usersOutside("notebook", "org.dflib."));
  }

  private static List<Path> usersOutside(String layer, String library) throws IOException {
    return sourceFiles().stream()
        .filter(file -> !file.layer().equals(layer) && file.text().contains(library))
        .map(SourceFile::path)
        .toList();
  }

  private static List<SourceFile> sourceFiles() throws IOException {
    List<SourceFile> files = new ArrayList<>();
    for (String module : List.of("grammar", "engine")) {
      Path root = Path.of("..", module, "src/main/java/glm");
      try (Stream<Path> paths = Files.walk(root)) {
        for (Path path : paths.filter(p -> p.toString().endsWith(".java")).toList()) {
          Path relative = root.relativize(path);
          String code = COMMENT.matcher(Files.readString(path)).replaceAll("");
          files.add(new SourceFile(relative, relative.getName(0).toString(), code));
        }
      }
    }
    assertFalse(files.isEmpty());
    return files;
  }
}
