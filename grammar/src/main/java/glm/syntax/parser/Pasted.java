package glm.syntax.parser;

import java.text.Normalizer;
import java.util.Locale;

/** What was typed, where text that is pasted from a PDF or a web page has another character. */
final class Pasted {
  private static final String TYPESET = "−‐‑‒–—―‘’“”∗ˆ˜∼·⋅∙×÷∕⁄";
  private static final String TYPED = "-------''\"\"*^~~****///";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ";
  private static final String LOWERED = "0123456789+-n";

  /** From alpha to omega as Unicode has them, with the final sigma. */
  private static final String[] GREEK =
      ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
              + " sigma sigma tau upsilon phi chi psi omega")
          .split(" ");

  private Pasted() {}

  /** The sign or quote that a character stands for, or else the character itself. */
  static char sign(char c) {
    int found = TYPESET.indexOf(c);
    return found < 0 ? c : TYPED.charAt(found);
  }

  /** The relation that one character stands for, or an empty string. */
  static String relation(char c) {
    return switch (c) {
      case '≤', '⩽' -> "<=";
      case '≥', '⩾' -> ">=";
      case '⇒' -> "=>";
      default -> "";
    };
  }

  /**
   * Whether a superscript ends a factor of a product, as in {@code x²y}. In {@code sin²x} and
   * {@code f²(x)} it does not, so the base must be one letter or a bracket.
   */
  static boolean multipliesAfterPower(String text, int from, int to) {
    if (from == 0 || to == text.length()) {
      return false;
    }
    int base = text.codePointBefore(from);
    int next = text.codePointAt(to);
    if (base == ')') {
      return next == '(' || Character.isLetter(next);
    }
    int start = from - Character.charCount(base);
    return Character.isLetter(next)
        && Character.isLetter(base)
        && (start == 0 || !Character.isLetter(text.codePointBefore(start)));
  }

  /** The character of which this is the superscript, or else 0. */
  static char lowered(char c) {
    int found = RAISED.indexOf(c);
    return found < 0 ? 0 : LOWERED.charAt(found);
  }

  /** The spelling of a Greek letter, a ligature or a mathematical italic; empty for the rest. */
  static String letters(int code) {
    String plain = plainLetters(code);
    if (!isGreek(plain)) {
      return plain.isEmpty() || plain.charAt(0) > '~' ? "" : plain;
    }
    char letter = plain.charAt(0);
    String name = GREEK[Character.toLowerCase(letter) - 'α'];
    return Character.isUpperCase(letter)
        ? Character.toUpperCase(name.charAt(0)) + name.substring(1)
        : name;
  }

  static boolean isGreek(int code) {
    return isGreek(plainLetters(code));
  }

  private static boolean isGreek(String plain) {
    char small = plain.length() == 1 ? Character.toLowerCase(plain.charAt(0)) : 0;
    return small >= 'α' && small <= 'ω';
  }

  private static String plainLetters(int code) {
    if (code == '∆') {
      return "Δ";
    }
    int type = Character.getType(code);
    return type == Character.LOWERCASE_LETTER || type == Character.UPPERCASE_LETTER
        ? Normalizer.normalize(Character.toString(code), Normalizer.Form.NFKC)
        : "";
  }

  /** The error for a character that means nothing, with what to type in its place. */
  static String stray(int code) {
    String shown = Character.isISOControl(code) ? "" : "`" + Character.toString(code) + "` ";
    String remedy = remedy(code);
    return "stray character "
        + shown
        + String.format(Locale.ROOT, "(U+%04X)", code)
        + (remedy.isEmpty() ? "" : "; " + remedy);
  }

  private static String remedy(int code) {
    return switch (code) {
      case '[', ']' -> "use ( ) for grouping and indices, and { } for lists";
      case '#' -> "a comment starts with %";
      case '`' -> "remove the ``` lines that Markdown puts around code";
      case '\\' -> "type names without TeX's backslash; a paper's file must end in .tex";
      case '|' -> "type abs(x) for |x|";
      case '∂', '′', '″' -> "type df(u,x) for a derivative";
      case '∇' -> "type the derivatives, as in df(u,x,2)+df(u,y,2)";
      case '∫' -> "type int(f,x) for an integral";
      case '∑' -> "type sum(f,k,1,n), or for k:=1:n sum f";
      case '∏' -> "type prod(f,k,1,n), or for k:=1:n product f";
      case '√' -> "type sqrt(x)";
      case '∞' -> "type infinity";
      case '≠' -> "type neq";
      case '≔', '←' -> "type := to assign";
      case '→', '↦' -> "type => in a rule";
      case '±', '∓' -> "type one sign, + or -";
      case '≪', '«', '≫', '»' -> "type << and >> around a group";
      case '…' -> "type .. in a range";
      case '°' -> "angles are in radians: type *pi/180";
      case '½', '⅓', '⅔', '¼', '¾' -> "type a fraction as (1/2)";
      default ->
          code >= '₀' && code <= 'ₜ'
              ? "type a subscript as u1 or u(1)"
              : Character.isLetter(code) ? "a name takes this letter only after a !" : "";
    };
  }
}
