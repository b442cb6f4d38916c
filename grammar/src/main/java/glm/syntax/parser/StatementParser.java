package glm.syntax.parser;

import glm.syntax.Expr;
import glm.syntax.Place;
import glm.syntax.Source;
import glm.syntax.Statement;
import glm.syntax.SyntaxError;
import org.jspecify.annotations.Nullable;

/** The stages behind {@link glm.syntax.parser.StatementReader}: split, find the keywords, parse. */
public final class StatementParser {
  private final Source source;
  private final ReaderHost host;
  private final StatementSplitter splitter;

  private final boolean greedy;

  public StatementParser(Source source, ReaderHost host) {
    this(source, host, true, true);
  }

  /**
   * The tests compare with ANTLR's own prediction, and with reading {@link Products} token by
   * token.
   */
  StatementParser(Source source, ReaderHost host, boolean greedy, boolean joinsProducts) {
    this.greedy = greedy;
    this.source = source;
    this.host = host;
    this.splitter = new StatementSplitter(source, host, joinsProducts);
  }

  public @Nullable Statement next() {
    int start = splitter.offset();
    int first = start;
    try {
      Lexemes tokens = splitter.next();
      if (tokens.isEmpty()) {
        return null;
      }
      first = tokens.get(0).start();
      Lexeme terminator = tokens.get(tokens.size() - 1);
      Lexemes resolved = Keywords.resolve(source, host, tokens);
      Expr expr =
          NotationCommand.begins(resolved.get(0))
              ? new NotationCommand(source, host.notation(), tokens).run()
              : parse(source, host, resolved, greedy);
      return new Statement(expr, !terminator.text().equals("$"), start, terminator.end());
    } catch (StackOverflowError e) {
      throw new SyntaxError(new Place(source, first), "this statement is nested too deeply");
    }
  }

  static Expr parse(Source source, ReaderHost host, Lexemes tokens, boolean greedy) {
    GlmParser parser = new GlmParser(new LexemeStream(tokens));
    parser.nodes = new Nodes(source, host);
    parser.notation = host.notation();
    parser.setBuildParseTree(false);
    if (greedy) {
      parser.setInterpreter(new GreedyPrediction(parser));
    }
    parser.setErrorHandler(new Diagnosis(source));
    return parser.topLevel().e;
  }
}
