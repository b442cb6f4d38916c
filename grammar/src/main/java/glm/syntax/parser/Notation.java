package glm.syntax.parser;

import static glm.syntax.parser.GlmParser.NAME;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The infix operators and their precedences, and the names that stand for other text. A script
 * extends these with {@code infix}, {@code precedence} and {@code define}.
 */
public final class Notation {
  /** From the loosest to the tightest. */
  private static final List<String> OPERATORS =
      List.of(
          ":=",
          "=>",
          "when",
          "or",
          "and",
          "member",
          "memq",
          "=",
          "neq",
          "eq",
          ">=",
          ">",
          "<=",
          "<",
          "freeof",
          "..",
          "mod",
          "divide",
          "poly_quotient",
          "+",
          "*",
          "/",
          "^",
          ".");

  private final Map<String, Integer> levels = new HashMap<>();
  private final Map<String, List<Lexeme>> definitions = new HashMap<>();

  private boolean hasVectors;
  private boolean isChanged;

  /** Reduce's own notation. */
  public Notation() {
    for (String operator : OPERATORS) {
      levels.put(operator, levels.size());
    }
    levels.put("-", level("+"));
    levels.put("**", level("^"));
    levels.put("***", level("^"));
    levels.put("//", level("/"));
  }

  /** Whether this is still Reduce's own. */
  boolean isPlain() {
    return !isChanged;
  }

  boolean isInfix(String spelling) {
    return levels.containsKey(spelling);
  }

  /** How tightly an infix operator binds; the loosest is 0. */
  int level(String operator) {
    return Objects.requireNonNull(levels.get(operator));
  }

  /** Brings in the infix operators and commands of a package, if it has any. */
  public void load(String packageName) {
    if (packageName.equals("avector") && !hasVectors) {
      hasVectors = true;
      placeAfter("dot", "/");
      placeAfter("cross", "dot");
    }
  }

  /** Whether a word begins a command of a package that has been loaded. */
  boolean isCommand(String word) {
    return hasVectors && (word.equals("vec") || word.equals("coordinates"));
  }

  /** Makes a name an infix operator that binds just tighter than another. */
  void placeAfter(String name, String operator) {
    isChanged = true;
    int below = level(operator);
    for (Map.Entry<String, Integer> entry : levels.entrySet()) {
      if (entry.getValue() > below) {
        entry.setValue(entry.getValue() + 1);
      }
    }
    levels.put(name, below + 1);
  }

  void define(String name, List<Lexeme> meaning) {
    isChanged = true;
    definitions.put(name, meaning);
  }

  /** If this token is a defined name, adds what it stands for and returns true. */
  boolean replace(Lexeme token, Collection<Lexeme> replacement) {
    List<Lexeme> meaning =
        token.type() == NAME && !definitions.isEmpty() ? definitions.get(token.text()) : null;
    if (meaning == null) {
      return false;
    }
    for (Lexeme part : meaning) {
      replacement.add(part.movedTo(token));
    }
    return true;
  }
}
