package glm.syntax;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The syntax tree. As in Reduce, every statement is an expression. Brackets leave no node. */
public sealed interface Expr {
  /** Where an error in this node is reported: its operator, keyword or first character. */
  Place place();

  /** The commonest nodes hold their place in its parts, since a statement may have millions. */
  sealed interface Compact extends Expr {
    Source source();

    int offset();

    @Override
    default Place place() {
      return new Place(source(), offset());
    }
  }

  /** A name, with its {@code !} escapes removed and its case already folded. */
  record Name(Source source, int offset, String text) implements Compact {
    public Name(Place place, String text) {
      this(place.source(), place.offset(), text);
    }
  }

  /** The non-negative number {@code digits * 10^exponent}; decimal if written with a point or e. */
  record Numeral(Source source, int offset, BigInteger digits, int exponent, boolean decimal)
      implements Compact {
    public Numeral(Place place, BigInteger digits, int exponent, boolean decimal) {
      this(place.source(), place.offset(), digits, exponent, decimal);
    }
  }

  /** A string literal. */
  record Text(Place place, String text) implements Expr {}

  /** {@code ~x}, or the optional {@code ~~x}. */
  record Tilde(Place place, String name, boolean optional) implements Expr {}

  /** {@code f(a,b)}, {@code f()} or {@code f a}. The head is a {@link Name} or a {@link Tilde}. */
  record Call(Place place, Expr head, List<Expr> arguments) implements Expr {}

  /** Two or more terms; a subtracted one is a {@link Negation}. Flat, so long sums stay shallow. */
  record Sum(Place place, List<Expr> terms) implements Expr {}

  /** {@code -a}. */
  record Negation(Place place, Expr operand) implements Expr {}

  /** {@code not a}. */
  record Not(Place place, Expr operand) implements Expr {}

  /** Any other infix operation. */
  record Binary(Source source, int offset, Infix operator, Expr left, Expr right)
      implements Compact {
    public Binary(Place place, Infix operator, Expr left, Expr right) {
      this(place.source(), place.offset(), operator, left, right);
    }
  }

  /** {@code {a,b}}. */
  record ListOf(Place place, List<Expr> items) implements Expr {}

  /** {@code (a,b)} with two or more items, as in a row of {@code mat}. */
  record Tuple(Place place, List<Expr> items) implements Expr {}

  /** {@code target := value}. */
  record Assignment(Place place, Expr target, Expr value) implements Expr {}

  /** {@code body where rule, rule}. */
  record Where(Place place, Expr body, List<Expr> rules) implements Expr {}

  /** {@code if}; a missing branch is {@link Empty}. */
  record If(Place place, Expr condition, Expr then, Expr otherwise) implements Expr {}

  /** What a {@code for} loop does with the values of its body; {@code conc} reads as JOIN. */
  enum Action {
    DO,
    SUM,
    PRODUCT,
    COLLECT,
    JOIN
  }

  /** {@code for v := from step by until to}; {@code from:to} has no step. */
  record For(
      Place place,
      String variable,
      Expr from,
      @Nullable Expr step,
      Expr to,
      Action action,
      Expr body)
      implements Expr {}

  /** {@code for each v in list}, or {@code on list} when it walks the tails. */
  record ForEach(Place place, String variable, boolean tails, Expr list, Action action, Expr body)
      implements Expr {}

  /** {@code for all x,y such that condition let ...}; the command is let, match or clear. */
  record ForAll(Place place, List<String> variables, @Nullable Expr condition, Command command)
      implements Expr {}

  /** {@code while condition do body}. */
  record While(Place place, Expr condition, Expr body) implements Expr {}

  /** {@code repeat body until condition}. */
  record Repeat(Place place, Expr body, Expr condition) implements Expr {}

  /** {@code begin ... end}, with all its scalar, integer and real declarations gathered. */
  record Block(Place place, List<String> locals, List<Expr> statements) implements Expr {}

  /** {@code << ... >>}. After a trailing terminator its last statement is {@link Empty}. */
  record Group(Place place, List<Expr> statements) implements Expr {}

  /** {@code name:}, a statement of its own in a block. */
  record Label(Place place, String name) implements Expr {}

  /** {@code go to label}. */
  record GoTo(Place place, String label) implements Expr {}

  /** {@code return value}; a bare return has an {@link Empty} value. */
  record Return(Place place, Expr value) implements Expr {}

  /** A procedure definition. */
  record Procedure(Place place, String name, List<String> parameters, Expr body) implements Expr {}

  /** A keyword statement with a comma list, such as {@code let}, {@code on} or {@code write}. */
  record Command(Place place, String word, List<Expr> arguments) implements Expr {}

  /** {@code symbolic body} or {@code lisp body}; {@link Empty} for the change of mode. */
  record Symbolic(Place place, Expr body) implements Expr {}

  /** {@code algebraic body}; {@link Empty} for the change of mode. */
  record Algebraic(Place place, Expr body) implements Expr {}

  /** {@code 'datum}. */
  record Quote(Place place, Datum datum) implements Expr {}

  /** No statement at all. */
  record Empty(Place place) implements Expr {}
}
