package glm.app.dialogue;

import glm.algebra.term.Kernel;
import glm.base.switches.Switch;
import glm.eval.Interpreter;
import glm.library.help.Manual;
import glm.syntax.parser.Draft;
import glm.syntax.parser.Draft.Kind;
import glm.syntax.parser.Draft.Piece;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers an editor's questions about the text being typed. Ask only while the engine is idle. */
public final class Editing {
  /** What may replace the text from an offset up to the cursor. */
  public record Completions(int start, List<String> candidates) {}

  private static final Pattern WORD = Pattern.compile("[a-zA-Z][a-zA-Z0-9_]*");
  private static final Pattern COMMAND = Pattern.compile("\\s*(:\\w*)");
  private static final Pattern SAVING = Pattern.compile("\\s*:save +\"?(.*)");

  /** What a newcomer types without a terminator. */
  private static final Pattern PLEA = Pattern.compile("(?i) *(bye|quit|help( +[\\w\"]+)*) *");

  private static final List<String> WORDS_OF_STATEMENTS =
      List.of(
          ("begin collect each else integer join neq procedure product repeat return scalar step"
                  + " such that then until when where while")
              .split(" "));

  private final Interpreter interpreter;
  private @Nullable Manual manual;

  public Editing(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  /** Whether the text is ready to run, or else awaits another line. */
  public static boolean isComplete(String text) {
    return PLEA.matcher(text).matches() || Draft.isComplete(ColonCommands.statementsOf(text));
  }

  /** The offset at which the text that completion would replace begins. */
  public static int startOfCompletion(String before) {
    Matcher saving = SAVING.matcher(before);
    Matcher command = COMMAND.matcher(before);
    if (saving.matches() || command.matches()) {
      return saving.matches() ? saving.start(1) : command.start(1);
    }
    List<Piece> pieces = Draft.pieces(before);
    return endsInString(pieces)
        ? pieces.get(pieces.size() - 1).start() + 1
        : startOfWord(before, before.length());
  }

  /** The completions of the text before the cursor. */
  public Completions complete(String before) {
    int start = startOfCompletion(before);
    String typed = before.substring(start);
    List<Piece> pieces = Draft.pieces(before);
    if (SAVING.matcher(before).matches() || endsInString(pieces)) {
      return new Completions(start, files(typed));
    }
    Stream<String> words =
        COMMAND.matcher(before).matches()
            ? ColonCommands.NAMES.stream()
            : wordsAfter(wordBeforeList(pieces, start)).filter(WORD.asMatchPredicate());
    String wanted = typed.toLowerCase(Locale.ROOT);
    return new Completions(
        start, words.filter(word -> word.startsWith(wanted)).distinct().sorted().toList());
  }

  /** Markdown on the name at the cursor, or on the call around it; empty if there is none. */
  public String describe(String text, int cursor) {
    int end = cursor;
    while (end < text.length() && isOfWord(text.charAt(end))) {
      end++;
    }
    String about = about(text.substring(startOfWord(text, end), end).toLowerCase(Locale.ROOT));
    return about.isEmpty() ? about(enclosingCall(Draft.pieces(text.substring(0, cursor)))) : about;
  }

  private String about(String name) {
    String own = new Inventory(interpreter).names().get(name);
    if (own != null) {
      return "`" + name + "  " + own + "`";
    }
    StringBuilder text = new StringBuilder();
    for (Manual.Entry entry : manual().entriesFor(name)) {
      text.append("## ").append(entry.heading()).append('\n').append(entry.markdown()).append('\n');
    }
    return text.toString();
  }

  private static String enclosingCall(List<Piece> pieces) {
    int depth = 0;
    for (int i = pieces.size() - 1; i > 0; i--) {
      Kind kind = pieces.get(i).kind();
      depth += kind == Kind.CLOSER ? 1 : kind == Kind.OPENER ? -1 : 0;
      if (depth < 0) {
        return pieces.get(i - 1).text();
      }
    }
    return "";
  }

  private Stream<String> wordsAfter(String command) {
    Stream<String> switches = Arrays.stream(Switch.values()).map(Switch::word);
    Stream<String> pages = manual().pages().stream().map(Manual.Page::name);
    return switch (command) {
      case "on", "off" -> switches;
      case "load_package", "load" -> interpreter.builtins().packages().stream();
      case "help" -> Stream.concat(manual().names().stream(), Stream.concat(switches, pages));
      default -> {
        List<String> used =
            interpreter.simplifier().namesInUse().stream().map(Kernel::name).toList();
        yield Stream.of(used, interpreter.builtins().names(), manual().names(), WORDS_OF_STATEMENTS)
            .flatMap(names -> names.stream());
      }
    };
  }

  /** Such as the {@code on} of {@code on div, rev}. */
  private static String wordBeforeList(List<Piece> pieces, int start) {
    List<String> words = pieces.stream().filter(p -> p.end() <= start).map(Piece::text).toList();
    int at = words.size() - 1;
    while (at > 1 && words.get(at).equals(",")) {
      at -= 2;
    }
    return at < 0 ? "" : words.get(at);
  }

  private static List<String> files(String typed) {
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    String start = typed.substring(folder.length());
    File[] files = new File(folder.isEmpty() ? "." : folder).listFiles();
    return Arrays.stream(files == null ? new File[0] : files)
        .filter(file -> file.getName().startsWith(start) && !(start.isEmpty() && file.isHidden()))
        .map(file -> folder + file.getName() + (file.isDirectory() ? "/" : ""))
        .sorted()
        .toList();
  }

  private static boolean endsInString(List<Piece> pieces) {
    return !pieces.isEmpty() && pieces.get(pieces.size() - 1).kind() == Kind.UNCLOSED_STRING;
  }

  private static int startOfWord(String text, int end) {
    int start = end;
    while (start > 0 && isOfWord(text.charAt(start - 1))) {
      start--;
    }
    // In 3x, the name is x.
    while (start < end && Character.isDigit(text.charAt(start))) {
      start++;
    }
    return start;
  }

  private static boolean isOfWord(char character) {
    return Character.isLetterOrDigit(character) || character == '_';
  }

  private Manual manual() {
    if (manual == null) {
      manual = new Manual();
    }
    return manual;
  }
}
