package glm.app.dialogue;

import glm.app.run.Sizes;
import glm.base.error.GlmError;
import glm.base.file.WholeFile;
import glm.eval.Interpreter;
import glm.syntax.Misspelling;
import glm.syntax.Place;
import glm.syntax.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The commands about the session. They begin with a colon, as no statement can. */
final class ColonCommands {
  static final List<String> NAMES = List.of(":help", ":names", ":rules", ":save", ":trace");

  private static final Pattern LINE =
      Pattern.compile("\\s*(:[a-zA-Z]\\w*)[ \t]*(.*?)[;$ \t]*(?=\n|\\z)");

  private static final String HELP =
      """
      End a statement with ; to see its result, or with $ to hide it.
        help df;        describe a function or command; help; lists the manual
        ws, ws(3)       the last result, and result number 3
        in "FILE"$      run a script
        :names [START]  list your names, or those that start so
        :rules [NAME]   list the rules in force, or those for a name
        :trace [NAME]   show which rule fires on what, until :trace off
        :save FILE      write the statements that succeeded as a script""";

  private final Interpreter interpreter;
  private final Transcript transcript;
  private final Trace trace;
  private final Inventory inventory;
  private final Set<Path> saved = new HashSet<>();

  ColonCommands(Interpreter interpreter, Transcript transcript, Trace trace) {
    this.interpreter = interpreter;
    this.transcript = transcript;
    this.trace = trace;
    this.inventory = new Inventory(interpreter);
  }

  /** The text after the leading lines of commands, on the lines that it had. */
  static String statementsOf(String text) {
    Matcher line = LINE.matcher(text);
    int end = 0;
    while (line.region(end, text.length()).lookingAt()) {
      end = line.end();
    }
    return text.substring(0, end).replaceAll("[^\n]", "") + text.substring(end);
  }

  /** Obeys the leading lines of commands, and gives the statements that follow. */
  String obeyLeading(Source source) {
    Matcher line = LINE.matcher(source.text());
    for (int at = 0; line.region(at, source.text().length()).lookingAt(); at = line.end()) {
      try {
        interpreter.note(obey(line.group(1), line.group(2)));
      } catch (GlmError error) {
        throw error.at(new Place(source, line.start(1)));
      }
    }
    return statementsOf(source.text());
  }

  private String obey(String command, String argument) {
    String word = argument.toLowerCase(Locale.ROOT);
    String name = word.isEmpty() ? null : word;
    return switch (command) {
      case ":help" -> HELP;
      case ":names" -> names(word);
      case ":rules" -> linesOr(inventory.rules(name), "There are no such rules.");
      case ":trace" -> trace(name);
      case ":save" -> save(argument.replaceAll("^\"|\"$", ""));
      default -> {
        String hint = Misspelling.suggestion(command, NAMES);
        throw new GlmError(
            "there is no command " + command + (hint.isEmpty() ? "; :help lists them" : hint));
      }
    };
  }

  private String names(String start) {
    Map<String, String> names = inventory.names().subMap(start, start + Character.MAX_VALUE);
    int width = names.keySet().stream().mapToInt(String::length).max().orElse(1);
    String layout = "%-" + width + "s  %s";
    return linesOr(
        names.entrySet().stream().map(e -> layout.formatted(e.getKey(), e.getValue())).toList(),
        "There are no such names.");
  }

  private static String linesOr(List<String> lines, String none) {
    return lines.isEmpty() ? none : String.join("\n", lines);
  }

  private String trace(@Nullable String name) {
    if ("off".equals(name)) {
      trace.stop();
      return "Tracing is off.";
    }
    boolean all = name == null || name.equals("on");
    trace.start(all ? null : name);
    return "Tracing " + (all ? "all rules" : "the rules for " + name) + ", until :trace off.";
  }

  private String save(String name) {
    if (name.isEmpty()) {
      throw new GlmError(":save needs the name of a file");
    }
    Path file = interpreter.file(name).toAbsolutePath().normalize();
    if (Files.exists(file) && !saved.contains(file)) {
      throw new GlmError(name + " exists, and :save replaces only a file that this session saved");
    }
    WholeFile.write(file, transcript.script());
    saved.add(file);
    return "Saved " + Sizes.count(transcript.size(), "statement") + " in " + name + ".";
  }
}
