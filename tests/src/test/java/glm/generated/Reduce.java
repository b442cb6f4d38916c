package glm.generated;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * Runs generated scripts in Reduce. It cannot be put back as it started, so scripts that share a
 * process get names of their own, by a suffix that keeps their alphabetical order.
 */
record Reduce(Path folder) implements Reference {
  private static final Pattern NAME = Pattern.compile("\\b([a-df-hl-z]|d1|once|twice)\\b");
  private static final String NEXT_SCRIPT = "=====";
  private static final String RESET =
      "off gcd,div,revpri,rat$ on allfac$ order nil$ korder nil$"
          + " clearrules cos(~j)^2=>0,cos(~j)*sin(~k)=>0$ write \""
          + NEXT_SCRIPT
          + "\"$\n";
  private static final int SECONDS_ALLOWED = 4;

  static boolean isOnPath() {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "reduce")));
  }

  @Override
  public List<Transcript> run(List<List<Phrase>> scripts) {
    StringBuilder text = new StringBuilder("on errcont$\n");
    for (int i = 0; i < scripts.size(); i++) {
      text.append(RESET);
      text.append(NAME.matcher(Transcript.textOf(scripts.get(i))).replaceAll("$1" + suffix(i)));
    }
    String[] parts = output(text + RESET + "bye;").split(NEXT_SCRIPT, -1);
    List<Transcript> transcripts = new ArrayList<>();
    for (int i = 0; i < parts.length - 2; i++) {
      transcripts.add(transcript(parts[i + 1].replace("!_", "_").replace(suffix(i), "")));
    }
    if (transcripts.size() < scripts.size()) {
      transcripts.add(new Transcript(List.of(Transcript.GAVE_UP)));
    }
    if (transcripts.size() < scripts.size()) {
      transcripts.addAll(run(scripts.subList(transcripts.size(), scripts.size())));
    }
    return transcripts;
  }

  private static String suffix(int script) {
    return "0_" + script + "_";
  }

  private static Transcript transcript(String printed) {
    List<String> results = Transcript.split(printed.replaceAll("(?m)^\\*\\*\\* .*", ""));
    for (int i = 0; i < results.size(); i++) {
      if (results.get(i).contains("*****")) {
        boolean limited = results.get(i).matches(".*(toodeep|[Hh]eap|[Ss]tack).*");
        results.set(i, limited ? Transcript.GAVE_UP : Transcript.ERROR);
        return new Transcript(results.subList(0, i + 1));
      }
    }
    return new Transcript(results);
  }

  private String output(String script) {
    try {
      Files.writeString(folder.resolve("script"), script);
      Path input = Files.writeString(folder.resolve("input"), "off int$ in script$");
      Path output = folder.resolve("output");
      Process process =
          new ProcessBuilder("reduce")
              .directory(folder.toFile())
              .redirectInput(input.toFile())
              .redirectOutput(output.toFile())
              .redirectErrorStream(true)
              .start();
      if (!process.waitFor(SECONDS_ALLOWED, TimeUnit.SECONDS)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
      }
      return Files.readString(output);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (InterruptedException request) {
      throw new AssertionError(request);
    }
  }
}
