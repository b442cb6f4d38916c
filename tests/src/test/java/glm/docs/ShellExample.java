package glm.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import glm.Programs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Runs a page's shell commands in a folder that looks like the checkout. */
final class ShellExample {
  /** The commands that get and build glm, which .ci/install runs for real. */
  private static final Pattern INSTALLING =
      Pattern.compile(
          "(git|cd|mvn|tar|unzip|jupyter|export|\\.ci/\\S+|bench/\\S+|\\S+/bin/glm)( .*)?");

  private ShellExample() {}

  static void check(Example example, Path folder) throws IOException {
    Path launcher = folder.resolve("glm");
    if (!Files.exists(launcher)) {
      Programs.writeLauncher(launcher);
    }
    boolean prompted = example.language().equals("console");
    StringBuilder commands = new StringBuilder();
    StringBuilder expected = new StringBuilder(example.output() == null ? "" : example.output());
    for (String line : example.text().replace("\\\n", " ").split("\n")) {
      String command = !prompted ? line : line.startsWith("$ ") ? line.substring(2) : null;
      if (command == null) {
        expected.append(line).append('\n');
      } else if (!INSTALLING.matcher(command).matches()) {
        commands.append(command).append('\n');
      }
    }
    // A command may fail if the page shows what it then says.
    String flags = expected.isEmpty() ? "-ec" : "-c";
    ProcessBuilder shell = new ProcessBuilder("sh", flags, commands.toString());
    shell.environment().put("PATH", folder + ":" + System.getenv("PATH"));
    shell.environment().put("JUPYTER_DATA_DIR", folder.resolve("jupyter").toString());
    Process process = shell.directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String shown = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (expected.isEmpty()) {
      assertEquals(0, process.onExit().join().exitValue(), shown);
    } else {
      DocsTest.assertShows(expected.toString(), shown);
    }
  }
}
