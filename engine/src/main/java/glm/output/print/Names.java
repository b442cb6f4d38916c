package glm.output.print;

/** The spelling of names and strings in text that is to be read back. */
public final class Names {
  private Names() {}

  /** A name with {@code !} before each character that would not be read as part of it. */
  public static String escaped(String name) {
    int plain = 0;
    while (plain < name.length() && isPlain(name, plain)) {
      plain++;
    }
    if (plain == name.length()) {
      return name;
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      text.append(isPlain(name, i) ? "" : "!").append(name.charAt(i));
    }
    return text.toString();
  }

  /** A string as a literal. */
  public static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  private static boolean isPlain(String name, int at) {
    char c = name.charAt(at);
    if (c > 127) {
      return Character.isLowSurrogate(c);
    }
    return c >= 'a' && c <= 'z' || at > 0 && (c == '_' || c >= '0' && c <= '9');
  }
}
