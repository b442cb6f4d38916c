package glm.output.lisp;

import glm.output.print.Names;
import glm.output.print.Output;
import java.util.ArrayList;
import java.util.List;

/** Lisp data as text. */
public final class Spelling {
  private Spelling() {}

  /** As {@code prin2} shows it: no quotes and no escapes. */
  public static String plain(Sexp datum) {
    return String.join("", tokens(datum, false));
  }

  /** As {@code prin1} shows it, so that it reads back. */
  static String readable(Sexp datum) {
    return String.join("", tokens(datum, true));
  }

  /** Prints a datum; a list continues on a new line before an atom that does not fit. */
  static void print(Sexp datum, boolean readable, Output output) {
    for (String token : tokens(datum, readable)) {
      if (datum instanceof Sexp.Pair && output.column() + token.length() > output.lineLength()) {
        output.finishLine();
      }
      output.text(token);
    }
  }

  private static List<String> tokens(Sexp datum, boolean readable) {
    List<String> tokens = new ArrayList<>();
    add(datum, readable, tokens);
    return tokens;
  }

  private static void add(Sexp datum, boolean readable, List<String> tokens) {
    if (datum instanceof Sexp.Symbol symbol) {
      tokens.add(readable ? Names.escaped(symbol.name()) : symbol.name());
    } else if (datum instanceof Sexp.Text text) {
      tokens.add(readable ? Names.quoted(text.text()) : text.text());
    } else if (datum instanceof Sexp.Int number) {
      tokens.add(number.value().toString());
    } else {
      Sexp rest = datum;
      for (String before = "("; rest instanceof Sexp.Pair pair; before = " ") {
        tokens.add(before);
        add(pair.first(), readable, tokens);
        rest = pair.rest();
      }
      if (!rest.isNil()) {
        tokens.add(" . ");
        add(rest, readable, tokens);
      }
      tokens.add(")");
    }
  }
}
