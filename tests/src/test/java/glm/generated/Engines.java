package glm.generated;

import glm.Scripts;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a generated script, and gives what each statement printed, up to the first that failed. */
final class Engines {
  static final String ERROR = "error";

  /** Stands for a statement that was too large or never ended, which decides nothing. */
  static final String GAVE_UP = "gave up";

  private static final String MARK = "@@";
  private static final int MOST_TERMS = 300;
  private static final int MOST_DEPTH = 60;
  private static final int SECONDS_FOR_REDUCE = 5;

  private Engines() {}

  static List<String> glm(List<Phrase> script, boolean remembers) {
    Scripts.Run run =
        Scripts.run(
            text(script),
            settings -> {
              settings.remembers = remembers;
              settings.mostTerms = MOST_TERMS;
              settings.mostDepth = MOST_DEPTH;
            });
    List<String> results = results(run.output());
    if (run.failed()) {
      boolean limited = run.reports().contains("--max-") || run.reports().contains("never finish");
      results.set(results.size() - 1, limited ? GAVE_UP : ERROR);
    }
    return results;
  }

  static boolean hasReduce() {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "reduce")));
  }

  /** Each script has a process of its own, since Reduce cannot be put back as it started. */
  static List<String> reduce(List<Phrase> script, Path folder) {
    try {
      Files.writeString(folder.resolve("script"), text(script) + "bye;");
      Path input = Files.writeString(folder.resolve("input"), "off int$ in script$");
      Path output = folder.resolve("output");
      Process process =
          new ProcessBuilder("reduce")
              .directory(folder.toFile())
              .redirectInput(input.toFile())
              .redirectOutput(output.toFile())
              .redirectErrorStream(true)
              .start();
      if (!process.waitFor(SECONDS_FOR_REDUCE, TimeUnit.SECONDS)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
        return List.of(GAVE_UP);
      }
      String printed = Files.readString(output).replaceAll("(?m)^(Quitting|\\*\\*\\* .*)", "");
      List<String> results = results(printed);
      for (int i = 0; i < results.size(); i++) {
        if (results.get(i).contains("*****")) {
          results.set(i, results.get(i).contains("toodeep") ? GAVE_UP : ERROR);
          return results.subList(0, i + 1);
        }
      }
      return results;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (InterruptedException request) {
      throw new AssertionError(request);
    }
  }

  private static String text(List<Phrase> script) {
    StringBuilder text = new StringBuilder("off nat$ linelength 2000$ " + Vocabulary.DECLARATIONS);
    for (Phrase statement : script) {
      text.append("\nwrite \"" + MARK + "\"$\n").append(statement);
    }
    return text.append('\n').toString();
  }

  private static List<String> results(String output) {
    List<String> parts = List.of(output.replaceAll("[\\s$]", "").split(MARK, -1));
    return new ArrayList<>(parts.subList(1, parts.size()));
  }
}
