package glm.syntax.parser;

import static glm.syntax.parser.GlmParser.EOF;
import static glm.syntax.parser.GlmParser.INFIX;
import static glm.syntax.parser.GlmParser.LPAREN;
import static glm.syntax.parser.GlmParser.MINUS;
import static glm.syntax.parser.GlmParser.NUMBER;
import static glm.syntax.parser.GlmParser.QUOTE;
import static glm.syntax.parser.GlmParser.RPAREN;
import static glm.syntax.parser.GlmParser.STRING;

import glm.syntax.Datum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Reads the Lisp datum that follows a quote. */
final class DatumReader {
  private final Scanner scanner;

  DatumReader(Scanner scanner) {
    this.scanner = scanner;
  }

  Datum read() {
    return datum(scanner.nextOfData());
  }

  private Datum datum(Lexeme token) {
    return switch (token.type()) {
      case LPAREN -> items(token);
      case STRING -> new Datum.Text(token.text());
      case NUMBER -> new Datum.Whole(whole(token));
      case QUOTE -> new Datum.Items(List.of(new Datum.Atom("quote"), read()), null);
      case EOF, RPAREN ->
          throw scanner.error(token.start(), "quoted data is missing here", token.type() == EOF);
      default -> new Datum.Atom(token.text());
    };
  }

  private Datum items(Lexeme open) {
    List<Datum> items = new ArrayList<>();
    Lexeme previous = open;
    for (Lexeme token = within(open); token.type() != RPAREN; token = within(open)) {
      if (token.is(INFIX, ".") && !items.isEmpty()) {
        return dotted(open, items);
      }
      if (token.type() == NUMBER && previous.type() == MINUS && previous.end() == token.start()) {
        items.set(items.size() - 1, new Datum.Whole(whole(token).negate()));
      } else {
        items.add(datum(token));
      }
      previous = token;
    }
    return new Datum.Items(items, null);
  }

  private Datum dotted(Lexeme open, List<Datum> items) {
    Datum tail = datum(within(open));
    Lexeme close = within(open);
    if (close.type() != RPAREN) {
      throw scanner.error(close.start(), "only one item may follow the dot in a list", false);
    }
    return new Datum.Items(items, tail);
  }

  private Lexeme within(Lexeme open) {
    Lexeme token = scanner.nextOfData();
    if (token.type() == EOF) {
      throw scanner.error(open.start(), "this `(` is never closed", true);
    }
    return token;
  }

  private BigInteger whole(Lexeme number) {
    try {
      return new BigInteger(number.text());
    } catch (NumberFormatException e) {
      throw scanner.error(number.start(), "a number in quoted data must be an integer", false);
    }
  }
}
