package glm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the compilers and interpreters that judge what glm writes. */
public final class Programs {
  private Programs() {}

  /** The command that starts the Java of these tests, on their class path. */
  public static String[] java(String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8"));
    List<String> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      path.add(Path.of(entry).toAbsolutePath().toString());
    }
    command.addAll(List.of("-cp", String.join(File.pathSeparator, path)));
    command.addAll(List.of(arguments));
    return command.toArray(String[]::new);
  }

  /** Writes a shell script that runs the glm under test. */
  public static void writeLauncher(Path file) throws IOException {
    String java = "'" + String.join("' '", java()) + "'";
    String launcher =
        "#!/bin/sh\nexec %s -Dglm.launcher=\"$0\" $GLM_OPTS glm.app.cli.Main \"$@\"\n";
    assertTrue(Files.writeString(file, launcher.formatted(java)).toFile().setExecutable(true));
  }

  /** What a program prints. The test fails if the program does, and is skipped if it is absent. */
  public static String run(Path folder, String... command) throws IOException {
    Process process;
    try {
      process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    } catch (IOException absent) {
      return abort(command[0] + " is not installed");
    }
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.onExit().join().exitValue(), output);
    return output;
  }
}
