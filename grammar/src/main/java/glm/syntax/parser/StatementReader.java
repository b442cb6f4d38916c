package glm.syntax.parser;

import glm.syntax.Source;
import glm.syntax.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Reads a script one statement at a time. It never looks past a statement's terminator, because
 * running one statement can change how the next is read.
 */
public final class StatementReader {
  private final StatementParser parser;

  public StatementReader(Source source, ReaderHost host) {
    this.parser = new StatementParser(source, host);
  }

  /**
   * The next statement, or null at the end of the text or at a top-level {@code end}.
   *
   * @throws SyntaxError after which the next call goes on with the following statement
   */
  public @Nullable Statement next() {
    return parser.next();
  }
}
