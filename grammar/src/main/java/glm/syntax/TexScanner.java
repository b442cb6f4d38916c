package glm.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Finds the blocks of code in one TeX file, and the commands that name other files. */
final class TexScanner {
  /** What is found. A setting gives the language of the listings that follow. */
  enum Kind {
    ENVIRONMENT,
    LISTING,
    LISTED_FILE,
    INPUT,
    SETTING
  }

  /**
   * A command at one offset, with its code or its file's name between two others.
   *
   * @param language in lower case; empty if it is not given
   * @param disabled whether TeX would skip it
   */
  record Find(Kind kind, int at, int from, int to, String language, boolean disabled) {}

  private final String text;
  private final List<Find> finds = new ArrayList<>();
  private int at;

  /** The conditionals that are open, counted from an {@code \iffalse}. */
  private int falseDepth;

  private boolean inComment;
  private boolean pastEnd;

  private TexScanner(String text) {
    this.text = text;
  }

  static List<Find> scan(String text) {
    TexScanner scanner = new TexScanner(text);
    while (scanner.at < text.length()) {
      char c = text.charAt(scanner.at++);
      if (c == '%') {
        scanner.at = scanner.find("\n", scanner.at);
      } else if (c == '\\') {
        scanner.command(scanner.at - 1);
      }
    }
    return scanner.finds;
  }

  private void command(int start) {
    while (Character.isLetter(charAt(at))) {
      at++;
    }
    String word = text.substring(start + 1, at);
    switch (word) {
      case "" -> at++;
      case "begin" -> begin(start, group('{', '}'));
      case "end" -> end(group('{', '}'));
      case "input", "include", "subfile" -> file(Kind.INPUT, start, "");
      case "lstinputlisting" -> file(Kind.LISTED_FILE, start, language(group('[', ']')));
      case "inputminted" -> file(Kind.LISTED_FILE, start, mintedLanguage());
      case "lstset" -> add(Kind.SETTING, start, at, at, language(group('{', '}')));
      case "verb" -> skipVerb();
      default -> conditional(word);
    }
  }

  private void conditional(String word) {
    if (falseDepth == 0) {
      falseDepth = word.equals("iffalse") ? 1 : 0;
    } else if (word.equals("fi") || word.equals("else") && falseDepth == 1) {
      falseDepth--;
    } else if (word.startsWith("if") && !word.equals("iff") && charAt(at) != '{') {
      falseDepth++;
    }
  }

  private void skipVerb() {
    int open = charAt(at) == '*' ? at + 1 : at;
    at = Math.min(find(String.valueOf(charAt(open)), open + 1), find("\n", open)) + 1;
  }

  private void begin(int start, String environment) {
    switch (environment) {
      case "reduce" -> {
        group('[', ']');
        block(Kind.ENVIRONMENT, start, environment, "");
      }
      case "lstlisting" -> block(Kind.LISTING, start, environment, language(group('[', ']')));
      case "minted" -> block(Kind.LISTING, start, environment, mintedLanguage());
      case "comment" -> inComment = true;
      default -> {}
    }
  }

  private void end(String environment) {
    inComment &= !environment.equals("comment");
    pastEnd |= environment.equals("document");
  }

  private void block(Kind kind, int start, String environment, String language) {
    String marker = "\\end{" + environment + "}";
    int to = find(marker, at);
    while (kind == Kind.ENVIRONMENT && to < text.length() && isCommentedOut(to)) {
      to = find(marker, to + 1);
    }
    add(kind, start, at, to, language);
    at = to;
  }

  private boolean isCommentedOut(int offset) {
    int next = Math.max(at, text.lastIndexOf('\n', offset) + 1);
    while (next < offset && text.charAt(next) != '%') {
      next += text.charAt(next) == '\\' ? 2 : 1;
    }
    return next < offset;
  }

  /** The name is in braces or, as plain TeX has it, ends at a blank. */
  private void file(Kind kind, int start, String language) {
    String braced = group('{', '}');
    int from = at - 1 - braced.length();
    int to = at - 1;
    if (braced.isEmpty() && charAt(at) == ' ') {
      from = ++at;
      while (charAt(at) > ' ' && charAt(at) != '%' && charAt(at) != '}') {
        at++;
      }
      to = at;
    }
    String name = text.substring(from, to);
    // In the definition of a macro, the name is a parameter.
    if (!name.isBlank() && name.indexOf('#') < 0) {
      add(kind, start, from, to, language);
    }
  }

  private void add(Kind kind, int start, int from, int to, String language) {
    finds.add(new Find(kind, start, from, to, language, falseDepth > 0 || inComment || pastEnd));
  }

  private String mintedLanguage() {
    group('[', ']');
    return group('{', '}').strip().toLowerCase(Locale.ROOT);
  }

  /** The language among a listing's options, or a style that is named after Reduce. */
  private static String language(String options) {
    String language = "";
    for (String option : options.toLowerCase(Locale.ROOT).split(",")) {
      String[] sides = option.replace('{', ' ').replace('}', ' ').split("=", 2);
      String key = sides[0].strip();
      String value = sides.length > 1 ? sides[1].substring(sides[1].indexOf(']') + 1).strip() : "";
      if (key.equals("language") || key.equals("style") && value.equals("reduce")) {
        language = value.isEmpty() ? "none" : value;
      }
    }
    return language;
  }

  /** Reads the argument in these brackets, if one comes next; braces protect a closing bracket. */
  private String group(char open, char close) {
    int start = at;
    while (charAt(start) == ' ' || charAt(start) == '\t') {
      start++;
    }
    int depth = 0;
    for (int next = start + 1; charAt(start) == open && next < text.length(); next++) {
      char c = text.charAt(next);
      if (c == close && depth == 0) {
        at = next + 1;
        return text.substring(start + 1, next);
      }
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      next += c == '\\' ? 1 : 0;
    }
    return "";
  }

  private int find(String wanted, int from) {
    int found = text.indexOf(wanted, from);
    return found < 0 ? text.length() : found;
  }

  private char charAt(int offset) {
    return offset < text.length() ? text.charAt(offset) : '\0';
  }
}
