package glm.output.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A user's names and strings in LaTeX. Nothing in them can act as markup. */
final class Letters {
  private static final String GREEK = "αβγδϵεζηθϑικλμνξπϖρϱσςτυϕφχψωΓΔΘΛΞΠΣΥΦΨΩ∞ħ";

  /** The letters of Latin-1 that LaTeX's default fonts lack, and the two signs among them. */
  private static final String MISSING_LATIN = "ÐðÞþ×÷";

  private Letters() {}

  /** A name: Greek if it spells a letter, with digits and what follows _ as subscripts. */
  static Box name(String name, boolean operator) {
    List<String> parts = new ArrayList<>(List.of(name.split("_", -1)));
    for (String part : parts) {
      if (!isAlphanumeric(part)) {
        return text(name);
      }
    }
    String first = parts.remove(0);
    int letters = first.length();
    while (letters > 1 && Character.isDigit(first.charAt(letters - 1))) {
      letters--;
    }
    if (letters < first.length()) {
      parts.add(0, first.substring(letters));
    }
    Box base = word(first.substring(0, letters), operator ? "\\mathrm{" : "\\mathit{");
    if (parts.isEmpty()) {
      return base;
    }
    List<Box> indices = new ArrayList<>();
    for (String part : parts) {
      if (!indices.isEmpty()) {
        indices.add(Box.of(",", 1));
      }
      indices.add(word(part, null));
    }
    Box whole = Box.row(base, Box.row(indices).subscript());
    return Box.of(whole.text(), whole.width());
  }

  private static boolean isAlphanumeric(String word) {
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c < 128
          ? !Character.isLetterOrDigit(c)
          : word.length() > 1 && i > 0 || greek(c) == null) {
        return false;
      }
    }
    return !word.isEmpty();
  }

  private static Box word(String word, @Nullable String font) {
    String spelt = word.equals("eps") ? "varepsilon" : word.equals("infinity") ? "infty" : word;
    if (Defaults.SPECIAL_SYMBOLS.contains(spelt)) {
      return Box.of("\\" + spelt, 1);
    }
    String symbol = greek(word.charAt(0));
    if (symbol != null) {
      return Box.of(word.length() == 1 ? symbol : symbol + " " + word.substring(1), word.length());
    }
    return Box.of(font == null || word.length() == 1 ? word : font + word + "}", word.length());
  }

  private static @Nullable String greek(int character) {
    int at = GREEK.indexOf(character);
    return at < 0 ? null : "\\" + Defaults.SPECIAL_SYMBOLS.get(at);
  }

  /** Text inside a formula. Signs stay outside \text, where MathJax would not read their macros. */
  static Box text(String text) {
    StringBuilder latex = new StringBuilder();
    boolean open = false;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int character = text.codePointAt(i);
      String sign = sign(character);
      if (open != (sign == null)) {
        latex.append(open ? "}" : "\\text{");
        open = !open;
      }
      latex.append(sign == null ? letter(character) : "{" + sign + "}");
    }
    return Box.of(text.isEmpty() ? "{}" : latex + (open ? "}" : ""), text.length());
  }

  /** Text in a paragraph. */
  static String escape(String text) {
    StringBuilder latex = new StringBuilder();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int character = text.codePointAt(i);
      String sign = sign(character);
      latex.append(
          switch (character) {
            case '#', '$', '%', '&', '_', '{', '}' -> sign;
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            // After \\ or \item these would begin an optional argument.
            case '[', ']' -> "{" + (char) character + "}";
            default -> sign == null ? letter(character) : "\\(" + sign + "\\)";
          });
    }
    return latex.toString();
  }

  private static @Nullable String sign(int character) {
    return switch (character) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) character;
      case '<', '>', '|' -> Character.toString(character);
      case '\\' -> "\\backslash";
      case '^' -> "\\wedge";
      case '~' -> "\\sim";
      default -> greek(character);
    };
  }

  /** A character that pdflatex cannot set is shown by its code. */
  private static String letter(int character) {
    if (character <= ' ') {
      return " ";
    }
    boolean accented = character >= 'À' && character <= 'ÿ' && MISSING_LATIN.indexOf(character) < 0;
    return character < 127 || accented
        ? Character.toString(character)
        : "(U+" + Integer.toHexString(character).toUpperCase(Locale.ROOT) + ")";
  }
}
