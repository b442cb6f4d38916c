package glm.syntax.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.syntax.Source;
import glm.syntax.SourceLoader;
import glm.syntax.Statement;
import glm.syntax.SyntaxError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** One token of lookahead must read every script just as ANTLR's full search does. */
class GreedyPredictionTest {
  private static final Pattern EXAMPLE = Pattern.compile("```glm\\n(.*?)```", Pattern.DOTALL);

  @Test
  void agreesOnEveryScriptAndExampleInTheRepository() throws IOException {
    int statements = 0;
    for (String folder : List.of("bench", "docs", "dsl-examples", "engine/src", "tests/src")) {
      try (Stream<Path> paths = Files.walk(Path.of("..", folder))) {
        for (Path path : paths.filter(p -> p.toString().matches(".*\\.(red|glm|md)")).toList()) {
          statements += compare(path.toString(), scriptIn(path));
        }
      }
    }
    assertTrue(statements > 1500, statements + " statements");
  }

  @Test
  void agreesWhereTheGrammarIsAmbiguous() {
    String script =
        """
        if a then if b then c else d; if a then for k:=1:2 do if b then c else d;
        x where a=>b where c=>d; f(x where a=>b, c=>d); {write a, b}; for k:=1:n sum a+b where a=>1;
        procedure p(a:integer,b,c:real):real; if a then return b else return c; f g h(x) . y;
        repeat if a then b until c; symbolic procedure q x; lisp x+1; for all x let f x=1, g x=2;
        """;
    assertEquals(11, compare("ambiguous", script));
  }

  private static String scriptIn(Path path) throws IOException {
    String text = new String(Files.readAllBytes(path), StandardCharsets.UTF_8);
    return path.toString().endsWith(".md")
        ? EXAMPLE.matcher(text).results().map(found -> found.group(1)).collect(Collectors.joining())
        : text;
  }

  /** Gives the number of statements that were read. */
  private static int compare(String name, String text) {
    Source source = SourceLoader.of(name, text);
    StatementParser greedy = new StatementParser(source, new PlainHost(), true, true);
    StatementParser searching = new StatementParser(source, new PlainHost(), false, true);
    int count = 0;
    for (Object read = next(greedy); read != null; read = next(greedy)) {
      assertEquals(next(searching), read, name);
      count += read instanceof Statement ? 1 : 0;
    }
    return count;
  }

  private static @Nullable Object next(StatementParser parser) {
    try {
      return parser.next();
    } catch (SyntaxError error) {
      return "a syntax error";
    }
  }
}
