package glm.output.lisp;

import glm.base.error.GlmError;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Lisp data. They are immutable, and the empty list is the symbol nil. */
public sealed interface Sexp {
  Sexp NIL = new Symbol("nil");
  Sexp T = new Symbol("t");

  /** An identifier. */
  record Symbol(String name) implements Sexp {}

  /** An integer. */
  record Int(BigInteger value) implements Sexp {}

  /** A string. */
  record Text(String text) implements Sexp {}

  /** A cons cell. */
  record Pair(Sexp first, Sexp rest) implements Sexp {}

  static Sexp of(long number) {
    return new Int(BigInteger.valueOf(number));
  }

  static Sexp of(boolean truth) {
    return truth ? T : NIL;
  }

  static Sexp list(List<Sexp> items) {
    return list(items, NIL);
  }

  static Sexp list(List<Sexp> items, Sexp tail) {
    Sexp list = tail;
    for (int i = items.size() - 1; i >= 0; i--) {
      list = new Pair(items.get(i), list);
    }
    return list;
  }

  /** Lisp's {@code eq}, by which numbers are compared by value. */
  static boolean same(Sexp a, Sexp b) {
    return a == b
        || a instanceof Symbol symbol && b.is(symbol.name())
        || a instanceof Int x && b instanceof Int y && x.value().equals(y.value());
  }

  /** Lisp's {@code equal}. */
  static boolean equal(Sexp first, Sexp second) {
    Sexp a = first;
    Sexp b = second;
    while (a instanceof Pair x && b instanceof Pair y) {
      if (!equal(x.first(), y.first())) {
        return false;
      }
      a = x.rest();
      b = y.rest();
    }
    return same(a, b) || a instanceof Text x && b instanceof Text y && x.text().equals(y.text());
  }

  default boolean is(String symbol) {
    return this instanceof Symbol own && own.name().equals(symbol);
  }

  default boolean isNil() {
    return is("nil");
  }

  default Sexp car() {
    return isNil() ? this : pair().first();
  }

  default Sexp cdr() {
    return isNil() ? this : pair().rest();
  }

  private Pair pair() {
    if (this instanceof Pair pair) {
      return pair;
    }
    throw isNot("a list");
  }

  /** The elements of a list. */
  default List<Sexp> items() {
    List<Sexp> items = new ArrayList<>();
    for (Sexp rest = this; !rest.isNil(); rest = rest.cdr()) {
      items.add(rest.car());
    }
    return items;
  }

  default String symbolName() {
    if (this instanceof Symbol symbol) {
      return symbol.name();
    }
    throw isNot("an identifier");
  }

  default BigInteger number() {
    if (this instanceof Int number) {
      return number.value();
    }
    throw isNot("a number");
  }

  default int smallNumber() {
    if (number().bitLength() >= Integer.SIZE) {
      throw isNot("a small number");
    }
    return number().intValue();
  }

  private GlmError isNot(String expected) {
    return new GlmError(Spelling.readable(this) + " is not " + expected);
  }
}
