package glm.app.cli;

import java.io.Console;

/** Which standard streams are terminals. Java cannot tell them apart, so the launcher says. */
final class Terminals {
  private Terminals() {}

  static boolean isInput() {
    return includes('0');
  }

  /** Whether standard input was closed. Java would then read one of its own files in its place. */
  static boolean lacksInput() {
    return System.getProperty("glm.terminals", "").startsWith("-");
  }

  /** Whether standard error can show a line and take it back. */
  static boolean showsProgress() {
    return includes('2') && !"dumb".equals(System.getenv("TERM"));
  }

  private static boolean includes(char descriptor) {
    String descriptors = System.getProperty("glm.terminals");
    return descriptors == null ? hasConsole() : descriptors.indexOf(descriptor) >= 0;
  }

  /** From Java 22, a console exists without a terminal, and a new method tells the difference. */
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }
}
