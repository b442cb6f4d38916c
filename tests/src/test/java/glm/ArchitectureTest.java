package glm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Wings and the packages in them depend one way, and each large library stays in one place. */
class ArchitectureTest {
  /** A wing may use only those before it. The API is a facade over the ways in. */
  private static final List<String> WINGS =
      List.of(
          "syntax",
          "base",
          "algebra",
          "output",
          "rewrite",
          "domain",
          "eval",
          "library",
          "macroscale",
          "app",
          "api");

  /** A class named in full, whether in an import or in the code. */
  private static final Pattern REFERENCE = Pattern.compile("\\bglm\\.([a-z][a-z.]*)\\.[A-Z]");

  private static final Pattern COMMENT = Pattern.compile("(?m)^ *(/?\\*|//).*");

  private static final List<SourceFile> FILES = new ArrayList<>();

  /** The package is given without the leading {@code glm}. */
  private record SourceFile(String inPackage, String name, String code) {
    Set<String> uses() {
      Set<String> packages = new TreeSet<>();
      for (Matcher reference = REFERENCE.matcher(code); reference.find(); ) {
        packages.add(reference.group(1));
      }
      packages.remove(inPackage);
      return packages;
    }

    @Override
    public String toString() {
      return inPackage + "." + name;
    }
  }

  @BeforeAll
  static void readSource() throws IOException {
    for (String module : List.of("grammar", "engine")) {
      Path root = Path.of("..", module, "src/main/java/glm");
      try (Stream<Path> paths = Files.walk(root)) {
        for (Path path : paths.filter(p -> p.toString().endsWith(".java")).toList()) {
          String folder = root.relativize(path.getParent()).toString().replaceAll("[/\\\\]", ".");
          String name = path.getFileName().toString().replace(".java", "");
          FILES.add(
              new SourceFile(folder, name, COMMENT.matcher(Files.readString(path)).replaceAll("")));
        }
      }
    }
    assertFalse(FILES.isEmpty());
  }

  @Test
  void wingsUseOnlyEarlierOnes() {
    assertEquals(List.of(), wrongWays(FILES));
  }

  @Test
  void noPackagesUseEachOtherInACircle() {
    assertEquals(List.of(), circle(FILES));
  }

  @Test
  void aReachTheWrongWayIsSeen() {
    SourceFile upwards = new SourceFile("domain.field", "A", "import glm.eval.Call;");
    SourceFile across = new SourceFile("macroscale", "B", "import glm.library.solve.Solve;");
    assertEquals(2, wrongWays(List.of(upwards, across)).size());
    SourceFile there = new SourceFile("library.a", "A", "import glm.library.b.B;");
    SourceFile back = new SourceFile("library.b", "B", "import glm.library.a.A;");
    assertEquals(List.of("library.a", "library.b", "library.a"), circle(List.of(there, back)));
  }

  @Test
  void noTwoClassesShareAName() {
    Set<String> names = new HashSet<>();
    assertEquals(
        List.of(),
        FILES.stream()
            .filter(f -> !f.name().equals("package-info") && !names.add(f.name()))
            .toList());
  }

  @Test
  void eachLargeLibraryStaysInOnePlace() {
    assertEquals(List.of(), usersOutside("algebra.polynomial", "cc.redberry."));
    assertEquals(List.of(), usersOutside("syntax", "org.antlr."));
    assertEquals(List.of(), usersOutside("app.repl", "org.jline."));
    assertEquals(List.of(), usersOutside("app.notebook", "org.dflib."));
  }

  private static List<String> wrongWays(List<SourceFile> files) {
    List<String> faults = new ArrayList<>();
    for (SourceFile file : files) {
      String wing = wing(file.inPackage());
      if (!WINGS.contains(wing)) {
        faults.add(file + " is in no wing");
      }
      for (String used : file.uses()) {
        if (WINGS.indexOf(wing(used)) > WINGS.indexOf(wing)
            || wing.equals("macroscale") && wing(used).equals("library")) {
          faults.add(file + " uses " + used);
        }
      }
    }
    return faults;
  }

  private static String wing(String packageName) {
    return packageName.split("\\.")[0];
  }

  /** Some packages that lead back to the first of them, or none. */
  private static List<String> circle(List<SourceFile> files) {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (SourceFile file : files) {
      uses.computeIfAbsent(file.inPackage(), name -> new TreeSet<>()).addAll(file.uses());
    }
    return circle(uses.keySet(), uses, new ArrayList<>(), new HashSet<>());
  }

  private static List<String> circle(
      Set<String> next, Map<String, Set<String>> uses, List<String> path, Set<String> seen) {
    for (String name : next) {
      boolean closes = path.contains(name);
      path.add(name);
      if (closes) {
        return path.subList(path.indexOf(name), path.size());
      }
      if (seen.add(name)) {
        List<String> found = circle(uses.getOrDefault(name, Set.of()), uses, path, seen);
        if (!found.isEmpty()) {
          return found;
        }
      }
      path.remove(path.size() - 1);
    }
    return List.of();
  }

  private static List<SourceFile> usersOutside(String home, String library) {
    return FILES.stream()
        .filter(file -> !file.inPackage().startsWith(home) && file.code().contains(library))
        .toList();
  }
}
