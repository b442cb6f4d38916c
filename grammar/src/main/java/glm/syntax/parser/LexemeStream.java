package glm.syntax.parser;

import java.util.Collections;
import org.antlr.v4.runtime.BufferedTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** One statement's tokens, which end with EOF. All are there at once, so a look needs no checks. */
final class LexemeStream extends BufferedTokenStream {
  private final Lexemes all;
  private Lexeme current;
  private @Nullable Lexeme previous;

  LexemeStream(Lexemes statement) {
    super(new ListTokenSource(statement));
    all = statement;
    tokens = Collections.unmodifiableList(statement);
    fetchedEOF = true;
    p = 0;
    current = all.get(0);
  }

  @Override
  public @Nullable Token LT(int distance) {
    return distance == 1 ? current : distance == -1 ? previous : super.LT(distance);
  }

  @Override
  public int LA(int distance) {
    return distance == 1 ? current.type() : super.LA(distance);
  }

  @Override
  public void consume() {
    previous = current;
    current = all.get(++p);
  }

  /** Only ANTLR's own prediction goes back. */
  @Override
  public void seek(int index) {
    p = index;
    previous = index == 0 ? null : all.get(index - 1);
    current = all.get(index);
  }
}
