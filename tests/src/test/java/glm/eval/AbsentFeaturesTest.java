package glm.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import glm.app.run.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What glm lacks of Reduce is an error that names it, and never passes for the script's own. */
class AbsentFeaturesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          load_package redlog;   | glm lacks Reduce's package redlog
          load_package cantens;  | glm lacks Reduce's package cantens
          rlset r;               | glm lacks Reduce's function rlset
          vector p,q;            | glm lacks Reduce's command vector
          df(struveh(0,x),x);    | glm lacks Reduce's function struveh
          on noarg;              | glm lacks Reduce's switch noarg
          """)
  void isNamed(String script, String message) {
    String error = Scripts.error(script);
    assertTrue(error.contains(message), error);
  }

  @Test
  void everyPackageLoadsOrSaysThatItIsAbsent() {
    Set<String> present = new Builtins(Catalogue.groups()).packages();
    for (String name : ReduceNames.packages()) {
      Scripts.Run run = Scripts.run("load_package " + name + ";", settings -> {});
      assertEquals(
          !present.contains(name), run.reports().contains("lacks Reduce's package " + name));
    }
  }

  @Test
  void theCompatibilityTableNamesEveryPackageThatMustBeLoaded() throws IOException {
    String page = Files.readString(Path.of("../docs/porting.md"));
    for (BuiltinGroup group : Catalogue.groups()) {
      String name = group.requiredPackage();
      assertTrue(name == null || page.contains("`" + name + "`"), name);
    }
  }
}
