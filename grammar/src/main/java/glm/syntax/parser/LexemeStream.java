package glm.syntax.parser;

import java.util.Arrays;
import java.util.List;
import org.antlr.v4.runtime.BufferedTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;

/** One statement's tokens, which end with EOF. All are there at once, so a look needs no checks. */
final class LexemeStream extends BufferedTokenStream {
  private final Lexeme[] all;

  LexemeStream(List<Lexeme> statement) {
    super(new ListTokenSource(statement));
    all = statement.toArray(new Lexeme[0]);
    tokens = Arrays.asList((Token[]) all);
    fetchedEOF = true;
    p = 0;
  }

  @Override
  public Token LT(int distance) {
    return distance == 1 ? all[p] : super.LT(distance);
  }

  @Override
  public int LA(int distance) {
    return distance == 1 ? all[p].type() : super.LA(distance);
  }

  @Override
  public void consume() {
    p++;
  }
}
