package glm.syntax;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Guesses which name was meant. */
public final class Misspelling {
  /** The commands that scripts use most, which a slip turns into an operator or a syntax error. */
  public static final List<String> COMMANDS =
      List.of(
          "array",
          "clear",
          "clearrules",
          "depend",
          "factor",
          "let",
          "linear",
          "load_package",
          "matrix",
          "operator",
          "procedure",
          "return",
          "scalar",
          "write");

  private Misspelling() {}

  /** Text that offers the likeliest of some names, or none. */
  public static String suggestion(String name, Collection<String> candidates) {
    String near = nearest(name, candidates);
    return near == null ? "" : "; did you mean " + near + "?";
  }

  /** Of names equally near, one that begins the given name wins: sin for sinn, rather than sign. */
  public static @Nullable String nearest(String name, Collection<String> candidates) {
    String nearest = null;
    int most = name.length() < 2 ? 0 : name.length() < 6 ? 1 : 2;
    int best = 2 * most + 2;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - name.length()) <= most && !candidate.equals(name)) {
        int score = 2 * distance(name, candidate) + (name.startsWith(candidate) ? 0 : 1);
        nearest = score < best ? candidate : nearest;
        best = Math.min(best, score);
      }
    }
    return nearest;
  }

  /** The fewest insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
