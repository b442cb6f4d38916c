package glm.generated;

import glm.Scripts;
import java.util.ArrayList;
import java.util.List;

/** What each statement of a generated script printed, up to the first that failed. */
record Transcript(List<String> results) {
  static final String ERROR = "error";

  /** Stands for a statement that was too large or never ended, which decides nothing. */
  static final String GAVE_UP = "gave up";

  private static final String MARK = "@@";
  private static final int MOST_TERMS = 300;
  private static final int MOST_DEPTH = 60;

  static Transcript ofGlm(List<Phrase> script, boolean remembers) {
    Scripts.Run run =
        Scripts.run(
            textOf(script),
            settings -> {
              settings.remembers = remembers;
              settings.mostTerms = MOST_TERMS;
              settings.mostDepth = MOST_DEPTH;
            });
    List<String> results = split(run.output());
    if (run.failed()) {
      boolean limited = run.reports().contains("--max-") || run.reports().contains("never finish");
      results.set(results.size() - 1, limited ? GAVE_UP : ERROR);
    }
    return new Transcript(results);
  }

  /** How many statements have an outcome. */
  int decided() {
    return results.size() - (results.contains(GAVE_UP) ? 1 : 0);
  }

  /** A whole script that prints a mark before each statement. */
  static String textOf(List<Phrase> script) {
    StringBuilder text = new StringBuilder("off nat$ linelength 2000$ " + Vocabulary.DECLARATIONS);
    for (Phrase statement : script) {
      text.append("\nwrite \"" + MARK + "\"$\n").append(statement);
    }
    return text.append('\n').toString();
  }

  /** The output after each mark, without blanks. */
  static List<String> split(String output) {
    List<String> parts = List.of(output.replaceAll("[\\s$]", "").split(MARK, -1));
    return new ArrayList<>(parts.subList(1, parts.size()));
  }
}
