package glm.generated;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Spoils a few lines of the project's own scripts and examples, as careless editing would. */
final class Mutator {
  private static final Pattern EXAMPLE = Pattern.compile("(?s)```glm[^\\n]*\\n(.*?)```");
  private static final Pattern TOKEN = Pattern.compile("\\w+|:=|=>|<<|>>|\\S");
  private static final Pattern DECLARATION =
      Pattern.compile("(operator|load_package|depend|array|linear|noncom|matrix) [^;$]*[;$]");
  private static final Pattern WRITES_FILES = Pattern.compile("\\b(out|plot|export)\\b");
  private static final String[] FRAGMENTS =
      ("( ) { } << >> , ; $ : := => = < + - * / ^ ** . .. ~ ~~ ' \" ! % /* */ \\ \0 é − “ \ud835"
              + " 0 1 -1 1/2 2147483648 1e99 1.e .5 0x e i t nil {} () mat((1)) \"text\" x=1 ~x"
              + " begin end if then else for each all such that step until do sum join while repeat"
              + " go to return procedure scalar where when let match clear not and comment lisp"
              + " algebraic define infix precedence array matrix operator on off write df sub")
          .split(" ");

  private final List<List<String>> scripts = new ArrayList<>();

  Mutator(Path... folders) throws IOException {
    for (Path folder : folders) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path file : paths.sorted().toList()) {
          if (file.toString().endsWith(".red")) {
            add(Files.readString(file));
          } else if (file.toString().endsWith(".md")) {
            EXAMPLE.matcher(Files.readString(file)).results().forEach(found -> add(found.group(1)));
          }
        }
      }
    }
  }

  private void add(String script) {
    List<String> lines =
        script.lines().map(line -> line.replaceAll("%.*", "")).filter(l -> !l.isBlank()).toList();
    if (!lines.isEmpty()) {
      scripts.add(lines);
    }
  }

  String input(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> lines = scripts.get(random.nextInt(scripts.size()));
    int from = random.nextInt(lines.size());
    int to = Math.min(lines.size(), from + 1 + random.nextInt(3));
    StringBuilder text = new StringBuilder();
    DECLARATION
        .matcher(String.join("\n", lines.subList(0, from)))
        .results()
        .forEach(found -> text.append(found.group()));
    String piece = String.join("\n", lines.subList(from, to));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      piece = edited(piece, random);
    }
    return WRITES_FILES.matcher(text.append(piece)).replaceAll("write");
  }

  private static String edited(String text, SplittableRandom random) {
    List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
    if (tokens.isEmpty()) {
      return text;
    }
    MatchResult token = tokens.get(random.nextInt(tokens.size()));
    MatchResult other = tokens.get(random.nextInt(tokens.size()));
    String before = text.substring(0, token.start());
    String after = text.substring(token.end());
    String fragment = FRAGMENTS[random.nextInt(FRAGMENTS.length)];
    return switch (random.nextInt(8)) {
      case 0 -> before + after;
      case 1 -> before + " " + fragment + " " + token.group() + after;
      case 2, 3 -> before + " " + fragment + " " + after;
      case 4, 5 -> before + other.group() + after;
      case 6 -> before + text.substring(other.start());
      default -> before + fragment;
    };
  }
}
