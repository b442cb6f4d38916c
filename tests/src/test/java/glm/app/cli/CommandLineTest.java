package glm.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command line, in a Java of its own. */
class CommandLineTest {
  @TempDir Path folder;

  private record Run(int status, String out, String err) {}

  @Test
  void runsFilesStatementsAndInputInTheirOrder() throws IOException {
    Files.writeString(folder.resolve("-file"), "a:=a+1$ a; end; a:=0$");
    assertEquals(new Run(0, "21\n", ""), glm("a:=10*a$", "-e", "a:=2$", "-", "--", "-file"));
  }

  @Test
  void runsWhatIsPipedIn() throws IOException {
    assertEquals(new Run(0, "42\n", ""), glm("6*7; bye; 1/0;"));
  }

  @Test
  void stopsAtAnErrorUnlessToldToKeepGoing() throws IOException {
    Run stopped = glm("1;\n1/0; 2;");
    assertEquals(List.of(1, "1\n"), List.of(stopped.status(), stopped.out()));
    assertTrue(stopped.err().startsWith("<stdin>:2:2: error: "), stopped.err());
    Run going = glm("1;\n1/0; 2;", "--keep-going");
    assertEquals(new Run(1, "1\n\n2\n", stopped.err()), going);
  }

  @Test
  void tellsAMissingFileFromWrongUsage() throws IOException {
    Run missing = glm("", "absent.glm");
    assertEquals(1, missing.status());
    assertTrue(missing.err().startsWith("glm: error: cannot read absent.glm"), missing.err());
    Run misused = glm("", "--strikt");
    assertEquals(List.of(2, ""), List.of(misused.status(), misused.out()));
    assertTrue(misused.err().contains("--strict"), misused.err());
  }

  @Test
  void checkRunsNothing() throws IOException {
    assertEquals(new Run(0, "", ""), glm("out f; 1/0;", "--check"));
    assertFalse(Files.exists(folder.resolve("f")));
    Run faulty = glm("(1;\n2+*3;", "--check");
    assertEquals(1, faulty.status());
    assertTrue(faulty.out().endsWith("2 problems found\n"), faulty.out());
  }

  @Test
  void thePromptReadsAPipeToItsEnd() throws IOException {
    Run run = glm("1/0;\nws(1;\na*\n7;\na+\n", "-i", "-e", "a:=6$");
    assertEquals(0, run.status());
    assertTrue(run.out().contains("\n42\n"), run.out());
    assertTrue(run.err().contains("input 4:"), run.err());
  }

  @Test
  void installsTheKernelUnderAPrefix() throws IOException {
    assertEquals(0, glm("", "--install-kernel", "--prefix=my env").status());
    String spec = Files.readString(folder.resolve("my env/share/jupyter/kernels/glm/kernel.json"));
    assertTrue(spec.replaceAll("\\s", "").contains("/glm\",\"--kernel\",\"{connection_file}\"]"));
    Run unconnected = glm("", "--kernel", "absent.json");
    assertEquals(1, unconnected.status());
    assertEquals(1, unconnected.err().lines().count(), unconnected.err());
  }

  @Test
  void aScriptLoadsNeitherPromptNorKernel() throws IOException {
    String[] command = Programs.java("-verbose:class", "glm.app.cli.Main", "-e", "df(x^3,x);");
    String classes = Programs.run(folder, command);
    assertTrue(classes.contains(" glm.app.cli.Batch "));
    Pattern unwanted =
        Pattern.compile(" (glm\\.(repl|notebook|dialogue|api)|org\\.(jline|dflib))\\S*");
    assertEquals(List.of(), unwanted.matcher(classes).results().map(MatchResult::group).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-e | -e needs statements",
        "--timeout 0 | --timeout needs a positive number of seconds, not 0",
        "--max-terms=1.5 | --max-terms needs a positive whole number, not 1.5",
        "--strict=yes | --strict takes no value",
        "--prefix a | --prefix goes only with --install-kernel",
        "--check -i | -i goes only with a run of scripts",
        "--install-kernel a | the kernel takes no script"
      })
  void refusesOptionsThatMakeNoSense(String arguments, String message) {
    CommandLineOptions.Misuse misuse =
        assertThrows(
            CommandLineOptions.Misuse.class, () -> new CommandLineOptions(arguments.split(" ")));
    assertEquals(message, misuse.getMessage());
  }

  @Test
  void theManualHasEveryOption() throws IOException {
    String manual = Files.readString(Path.of("../docs/running.md"));
    Pattern.compile("--[a-z-]+")
        .matcher(CommandLineOptions.USAGE)
        .results()
        .forEach(option -> assertTrue(manual.contains("`" + option.group()), option.group()));
  }

  private Run glm(String input, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(Programs.java("-Dglm.launcher=glm", "glm.app.cli.Main")));
    command.addAll(List.of(arguments));
    Path errors = folder.resolve("errors");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectInput(Files.writeString(folder.resolve("input"), input).toFile())
            .redirectError(errors.toFile())
            .start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.onExit().join().exitValue(), out, Files.readString(errors));
  }
}
