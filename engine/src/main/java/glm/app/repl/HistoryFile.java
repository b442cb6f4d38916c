package glm.app.repl;

import glm.base.file.WholeFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** Where the prompt's inputs outlast a session. */
final class HistoryFile {
  /** A time in milliseconds and an input, with no byte that failed to decode. */
  private static final String ENTRY = "(?s)\\d{1,18}:[^\\x{FFFD}\\x00]*";

  private HistoryFile() {}

  /** The file, rid of any damaged lines, since JLine would not start with them. */
  static Path readable() throws IOException {
    String state = System.getenv().getOrDefault("XDG_STATE_HOME", "");
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    Path folder = state.isEmpty() ? Path.of(home, ".local/state/glm") : Path.of(state, "glm");
    Path file = Files.createDirectories(folder).resolve("history");
    if (Files.exists(file)) {
      String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      if (!text.lines().allMatch(line -> line.matches(ENTRY))) {
        WholeFile.write(
            file,
            text.lines()
                .filter(line -> line.matches(ENTRY))
                .map(line -> line + "\n")
                .collect(Collectors.joining()));
      }
    }
    return file;
  }
}
