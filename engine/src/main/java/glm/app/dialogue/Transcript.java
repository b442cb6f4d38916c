package glm.app.dialogue;

import glm.syntax.TexPaper;
import glm.syntax.parser.Draft;
import glm.syntax.parser.Draft.Kind;
import glm.syntax.parser.Draft.Piece;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The statements that have succeeded, as a script that runs them again. */
final class Transcript {
  /** A script has no numbered results, so this array stands in for {@code ws(n)}. */
  private static final String RESULTS = "ws_saved";

  /** Among the numbers that are asked for, one that is computed, and so may be any. */
  private static final String ANY = "any";

  private record Entry(String text, int result) {}

  private final List<Entry> entries = new ArrayList<>();

  /** Adds a statement with the number of its result, or 0 if it has none. */
  void add(String statement, int result) {
    String text = statement.strip();
    if (!Draft.isComplete(text)) {
      text += Draft.isComplete(text + ";") ? ";" : "\n;";
    }
    entries.add(new Entry(text, result));
  }

  void addFile(String name) {
    add(
        (TexPaper.isNamedAsOne(name) ? "in_tex \"" : "in \"") + name.replace("\"", "\"\"") + "\"$",
        0);
  }

  int size() {
    return entries.size();
  }

  String script() {
    Set<String> asked = new HashSet<>();
    List<String> texts = entries.stream().map(e -> withoutNumberedWs(e.text(), asked)).toList();
    StringBuilder script = new StringBuilder();
    int highest = 0;
    for (int i = 0; i < texts.size(); i++) {
      script.append(texts.get(i)).append('\n');
      int result = entries.get(i).result();
      if (result > 0 && (asked.contains(ANY) || asked.contains(String.valueOf(result)))) {
        script.append(RESULTS).append('(').append(result).append("):=ws$\n");
        highest = result;
      }
    }
    return (asked.isEmpty() ? "" : "array " + RESULTS + "(" + highest + ")$\n") + script + "end;\n";
  }

  private static String withoutNumberedWs(String text, Set<String> asked) {
    List<Piece> tokens = Draft.pieces(text).stream().filter(p -> p.kind() != Kind.COMMENT).toList();
    StringBuilder rewritten = new StringBuilder(text);
    for (int i = tokens.size() - 2; i >= 0; i--) {
      Piece token = tokens.get(i);
      Piece next = tokens.get(i + 1);
      if (token.kind() == Kind.NAME && token.text().equals("ws") && beginsArgument(next)) {
        asked.add(numberAsked(tokens.subList(i + 1, tokens.size())));
        rewritten.replace(token.start(), token.end(), RESULTS);
      }
    }
    return rewritten.toString();
  }

  private static boolean beginsArgument(Piece piece) {
    return piece.kind() == Kind.NUMBER || piece.kind() == Kind.OPENER && piece.text().equals("(");
  }

  private static String numberAsked(List<Piece> argument) {
    boolean bracketed = argument.size() > 2 && argument.get(2).kind() == Kind.CLOSER;
    String number = argument.get(bracketed && argument.get(0).kind() == Kind.OPENER ? 1 : 0).text();
    return number.matches("[1-9][0-9]*") ? number : ANY;
  }
}
