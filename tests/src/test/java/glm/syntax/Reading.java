package glm.syntax;

import glm.syntax.parser.Notation;
import glm.syntax.parser.ReaderHost;
import glm.syntax.parser.StatementReader;
import java.util.ArrayList;
import java.util.List;

/** A script read to its end, with all that the reader reported. */
final class Reading implements ReaderHost {
  final List<Statement> statements = new ArrayList<>();
  final List<SyntaxError> errors = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  private final Notation notation = new Notation();
  private boolean foldsCase = true;

  Reading(String script) {
    StatementReader reader = new StatementReader(SourceLoader.of("test", script), this);
    while (true) {
      try {
        Statement statement = reader.next();
        if (statement == null) {
          return;
        }
        statements.add(statement);
        if (statement.expr() instanceof Expr.Command command && command.word().equals("off")) {
          foldsCase &= !Trees.show(command).equals("[off raise]");
        }
      } catch (SyntaxError error) {
        errors.add(error);
      }
    }
  }

  /** The statements in prefix form, separated by spaces. */
  String trees() {
    return String.join(" ", statements.stream().map(s -> Trees.show(s.expr())).toList());
  }

  @Override
  public boolean foldsCase() {
    return foldsCase;
  }

  @Override
  public Notation notation() {
    return notation;
  }

  @Override
  public void warn(Place place, String message) {
    warnings.add(place + " " + message);
  }
}
