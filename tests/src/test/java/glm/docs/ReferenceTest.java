package glm.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import glm.app.run.Catalogue;
import glm.base.switches.Switch;
import glm.eval.BuiltinGroup;
import glm.library.help.Manual;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The function reference covers the built-ins, and nothing that glm lacks. */
class ReferenceTest {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]*[+-]?");

  private final Set<String> documented = new Manual().names();

  @Test
  void everyBuiltInHasAnEntry() {
    Set<String> missing = builtIns();
    missing.removeAll(documented);
    assertEquals(Set.of(), missing);
  }

  @Test
  void everyEntryIsOfSomethingThatExists() throws IOException {
    Set<String> stale = new TreeSet<>(documented);
    stale.removeAll(builtIns());
    stale.removeIf(name -> Switch.named(name) != null);
    // Keywords, constants and special variables are in no list, but the source must spell them.
    for (String module : List.of("grammar", "engine")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String code = Files.readString(file);
          stale.removeIf(name -> code.contains('"' + name + '"'));
        }
      }
    }
    assertEquals(Set.of(), stale);
  }

  /** The names that a script can write; the others are the engine's own. */
  private static Set<String> builtIns() {
    Set<String> names = new TreeSet<>();
    for (BuiltinGroup group : Catalogue.groups()) {
      names.addAll(List.of((group.functions() + " " + group.operators()).split(" ")));
    }
    names.removeIf(name -> !NAME.matcher(name).matches());
    return names;
  }
}
