package glm.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A fenced block of a Markdown page.
 *
 * @param label the words after the opening fence: a language, then any options
 * @param output the text of the output block that follows, or null
 */
record Example(int line, List<String> label, String text, String output) {
  String language() {
    return label.get(0);
  }

  /** The value of an option {@code name=value}, or null. */
  String option(String name) {
    return label.stream()
        .filter(word -> word.startsWith(name + "="))
        .map(word -> word.substring(name.length() + 1))
        .findFirst()
        .orElse(null);
  }

  static List<Example> of(Path page) throws IOException {
    List<String> lines = Files.readAllLines(page);
    List<Example> examples = new ArrayList<>();
    for (int at = 0; at < lines.size(); at++) {
      int indent = lines.get(at).indexOf("```");
      if (!lines.get(at).strip().startsWith("```")) {
        continue;
      }
      int line = at + 1;
      List<String> label = List.of(lines.get(at).substring(indent + 3).strip().split(" +"));
      StringBuilder text = new StringBuilder();
      while (!lines.get(++at).strip().equals("```")) {
        text.append(lines.get(at).substring(Math.min(indent, lines.get(at).length()))).append('\n');
      }
      int last = examples.size() - 1;
      if (label.get(0).equals("output") && last >= 0 && examples.get(last).output() == null) {
        Example before = examples.get(last);
        examples.set(last, new Example(before.line, before.label, before.text, text.toString()));
      } else {
        examples.add(new Example(line, label, text.toString(), null));
      }
    }
    return examples;
  }
}
