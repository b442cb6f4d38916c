package glm.base.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Programs;
import glm.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No file is lost, whichever command writes. */
@DisabledOnOs(OS.WINDOWS)
class WholeFileTest {
  private static final String MODEL =
      "load_package macroscale; m:=macroscale({df(p,t)=-df(p,x)+q-p,df(q,t)=p-q},space={x},"
          + "amplitude={u=p+q})$ ";

  @TempDir Path folder;

  private Scripts.Run run(String script) {
    return Scripts.run(script, settings -> settings.folder = folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "out \"%s\";",
        "export(x,python,\"%s\");",
        "plot(x,output=\"%s\");",
        MODEL + "report(m,\"%s\");"
      })
  void aRunningFileIsRefusedUnderAnyName(String writer) throws IOException {
    Path script = Files.createFile(folder.resolve("script.png"));
    Files.createSymbolicLink(folder.resolve("soft.png"), script);
    Files.createLink(folder.resolve("hard.png"), script);
    for (String name : List.of("./script.png", "soft.png", "hard.png")) {
      Files.writeString(script, "in \"inner\"$");
      Files.writeString(folder.resolve("inner"), writer.formatted(name));
      String reports = run("in \"script.png\"$").reports();
      assertTrue(reports.contains("glm is running that file"), reports);
      assertEquals("in \"inner\"$", Files.readString(script));
    }
  }

  @Test
  void outKnowsItsFileUnderAnyName() throws IOException {
    Files.createSymbolicLink(folder.resolve("link"), Path.of("log"));
    String script = "out \"log\"; write 1; out \"link\"; write 2; export(x,c,\"log\");";
    assertTrue(run(script).reports().contains("out has it open"));
    assertEquals("1 2", Files.readString(folder.resolve("log")).strip().replaceAll("\\s+", " "));
  }

  @Test
  void linksAndPermissionsStay() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));
    WholeFile.write(link, "new");
    assertEquals("new", Files.readString(file));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void aFailureHalfwayKeepsTheOldFileAndGivesTheCause() throws IOException {
    Files.writeString(folder.resolve("f.py"), "old");
    Programs.writeLauncher(folder.resolve("glm"));
    String limited =
        "ulimit -f 2; GLM_OPTS=-XX:-UsePerfData LC_ALL=C"
            + " ./glm -e 'export((x+y+z)^20,python,\"f.py\");' || true";
    String report = Programs.run(folder, "sh", "-c", limited);
    assertTrue(report.contains("cannot write f.py: File too large"), report);
    assertEquals("old", Files.readString(folder.resolve("f.py")));
    try (Stream<Path> left = Files.list(folder)) {
      assertEquals(2, left.count());
    }
  }
}
