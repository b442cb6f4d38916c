package glm.syntax.parser;

import static glm.syntax.parser.GlmParser.BEGIN;
import static glm.syntax.parser.GlmParser.COMMA;
import static glm.syntax.parser.GlmParser.COMMAND;
import static glm.syntax.parser.GlmParser.END;
import static glm.syntax.parser.GlmParser.INFIX;
import static glm.syntax.parser.GlmParser.LBRACE;
import static glm.syntax.parser.GlmParser.LGROUP;
import static glm.syntax.parser.GlmParser.LPAREN;
import static glm.syntax.parser.GlmParser.NAME;
import static glm.syntax.parser.GlmParser.RBRACE;
import static glm.syntax.parser.GlmParser.RGROUP;
import static glm.syntax.parser.GlmParser.RPAREN;

import glm.syntax.Expr;
import glm.syntax.Place;
import glm.syntax.Source;
import glm.syntax.SyntaxError;
import java.util.ArrayList;
import java.util.List;

/**
 * A top-level {@code infix}, {@code precedence} or {@code define}. These take tokens rather than
 * expressions, as in {@code precedence mm,-}, and take effect as they are read.
 */
final class NotationCommand {
  private final Source source;
  private final Notation notation;
  private final Lexeme keyword;
  private final List<List<Lexeme>> arguments = new ArrayList<>();

  NotationCommand(Source source, Notation notation, List<Lexeme> statement) {
    this.source = source;
    this.notation = notation;
    this.keyword = statement.get(0);
    List<Lexeme> argument = new ArrayList<>();
    int depth = 0;
    for (Lexeme token : statement.subList(1, statement.size() - 1)) {
      switch (token.type()) {
        case LPAREN, LBRACE, LGROUP, BEGIN -> depth++;
        case RPAREN, RBRACE, RGROUP, END -> depth--;
        default -> {}
      }
      if (token.type() == COMMA && depth == 0) {
        arguments.add(argument);
        argument = new ArrayList<>();
      } else {
        argument.add(token);
      }
    }
    arguments.add(argument);
  }

  static boolean begins(Lexeme first) {
    return first.is(COMMAND, "infix")
        || first.is(COMMAND, "precedence")
        || first.is(COMMAND, "define");
  }

  /** Changes the notation, and returns what is left for the interpreter to do. */
  Expr run() {
    Place place = new Place(source, keyword.start());
    if (keyword.isName("infix")) {
      return new Expr.Command(place, "operator", infix());
    }
    if (keyword.isName("precedence")) {
      precedence();
    } else {
      define();
    }
    return new Expr.Empty(place);
  }

  private List<Expr> infix() {
    List<Expr> names = new ArrayList<>();
    for (List<Lexeme> argument : arguments) {
      require(argument.size() == 1 && argument.get(0).type() == NAME, "infix name, name, ...");
      Lexeme name = argument.get(0);
      if (!notation.isInfix(name.text())) {
        notation.placeAfter(name.text(), ":=");
      }
      names.add(new Expr.Name(new Place(source, name.start()), name.text()));
    }
    return names;
  }

  private void precedence() {
    require(
        arguments.size() == 2 && isInfix(arguments.get(0)) && isInfix(arguments.get(1)),
        "precedence a, b` with infix operators `a` and `b");
    notation.placeAfter(arguments.get(0).get(0).text(), arguments.get(1).get(0).text());
  }

  private boolean isInfix(List<Lexeme> argument) {
    return argument.size() == 1 && notation.isInfix(argument.get(0).text());
  }

  private void define() {
    for (List<Lexeme> argument : arguments) {
      require(
          argument.size() > 2 && argument.get(0).type() == NAME && argument.get(1).is(INFIX, "="),
          "define name = meaning, ...");
      List<Lexeme> meaning = new ArrayList<>();
      for (Lexeme token : argument.subList(2, argument.size())) {
        if (!notation.replace(token, meaning)) {
          meaning.add(token);
        }
      }
      if (meaning.size() > 1) {
        meaning.add(0, new Lexeme(LPAREN, "(", 0, 0));
        meaning.add(new Lexeme(RPAREN, ")", 0, 0));
      }
      notation.define(argument.get(0).text(), meaning);
    }
  }

  private void require(boolean wellFormed, String form) {
    if (!wellFormed) {
      throw new SyntaxError(new Place(source, keyword.start()), "expected `" + form + "`");
    }
  }
}
