package glm.output.lisp;

import glm.base.error.GlmError;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Lists, and the predicates on the kinds of data. */
final class ListFunctions implements LispLibrary {
  @Override
  public int arity(String function) {
    return switch (function) {
      case "list" -> ANY;
      case "atom", "null", "pairp", "idp", "stringp", "numberp", "fixp" -> 1;
      case "length", "reverse", "first", "second", "third", "rest" -> 1;
      case "explode", "explode2" -> 1;
      case "cons", "append", "member", "memq", "assoc", "delete", "nth" -> 2;
      case "eq", "equal", "neq", "eqcar" -> 2;
      default -> isSelector(function) ? 1 : ABSENT;
    };
  }

  /** From car and cdr to cddddr. */
  private static boolean isSelector(String function) {
    int last = function.length() - 1;
    boolean selector = last >= 2 && last <= 5 && function.startsWith("c") && function.endsWith("r");
    for (int i = 1; selector && i < last; i++) {
      selector = function.charAt(i) == 'a' || function.charAt(i) == 'd';
    }
    return selector;
  }

  @Override
  public Sexp call(String function, List<Sexp> arguments) {
    if (function.equals("list")) {
      return Sexp.list(arguments);
    }
    return arguments.size() == 1
        ? unary(function, arguments.get(0))
        : binary(function, arguments.get(0), arguments.get(1));
  }

  private static Sexp unary(String function, Sexp a) {
    return switch (function) {
      case "atom" -> Sexp.of(!(a instanceof Sexp.Pair));
      case "null" -> Sexp.of(a.isNil());
      case "pairp" -> Sexp.of(a instanceof Sexp.Pair);
      case "idp" -> Sexp.of(a instanceof Sexp.Symbol);
      case "stringp" -> Sexp.of(a instanceof Sexp.Text);
      case "numberp", "fixp" -> Sexp.of(a instanceof Sexp.Int);
      case "length" -> length(a);
      case "reverse" -> reversed(a);
      case "first" -> a.car();
      case "second" -> a.cdr().car();
      case "third" -> a.cdr().cdr().car();
      case "rest" -> a.cdr();
      case "explode" -> characters(Spelling.readable(a));
      case "explode2" -> characters(Spelling.plain(a));
      default -> selected(function, a);
    };
  }

  private static Sexp binary(String function, Sexp a, Sexp b) {
    return switch (function) {
      case "cons" -> new Sexp.Pair(a, b);
      case "append" -> Sexp.list(a.items(), b);
      case "member" -> tailFrom(a, b, false);
      case "memq" -> tailFrom(a, b, true);
      case "assoc" -> association(a, b);
      case "delete" -> without(a, b);
      case "nth" -> nth(a.items(), b.smallNumber());
      case "eq" -> Sexp.of(Sexp.same(a, b));
      case "equal" -> Sexp.of(Sexp.equal(a, b));
      case "neq" -> Sexp.of(!Sexp.equal(a, b));
      case "eqcar" -> Sexp.of(a instanceof Sexp.Pair && Sexp.same(a.car(), b));
      default -> throw new IllegalArgumentException(function);
    };
  }

  private static Sexp selected(String selector, Sexp list) {
    Sexp part = list;
    for (int i = selector.length() - 2; i > 0; i--) {
      part = selector.charAt(i) == 'a' ? part.car() : part.cdr();
    }
    return part;
  }

  private static Sexp length(Sexp list) {
    int length = 0;
    for (Sexp rest = list; rest instanceof Sexp.Pair; rest = rest.cdr()) {
      length++;
    }
    return Sexp.of(length);
  }

  private static Sexp reversed(Sexp list) {
    List<Sexp> items = list.items();
    Collections.reverse(items);
    return Sexp.list(items);
  }

  private static Sexp characters(String text) {
    List<Sexp> characters = new ArrayList<>();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      characters.add(new Sexp.Symbol(Character.toString(text.codePointAt(i))));
    }
    return Sexp.list(characters);
  }

  private static Sexp tailFrom(Sexp wanted, Sexp list, boolean identical) {
    Sexp rest = list;
    while (!rest.isNil()
        && !(identical ? Sexp.same(wanted, rest.car()) : Sexp.equal(wanted, rest.car()))) {
      rest = rest.cdr();
    }
    return rest;
  }

  private static Sexp association(Sexp key, Sexp pairs) {
    for (Sexp pair : pairs.items()) {
      if (pair instanceof Sexp.Pair && Sexp.equal(key, pair.car())) {
        return pair;
      }
    }
    return Sexp.NIL;
  }

  private static Sexp without(Sexp unwanted, Sexp list) {
    List<Sexp> items = list.items();
    Sexp from = tailFrom(unwanted, list, false);
    return Sexp.list(items.subList(0, items.size() - from.items().size()), from.cdr());
  }

  private static Sexp nth(List<Sexp> items, int position) {
    if (position < 1 || position > items.size()) {
      throw new GlmError("a list of " + items.size() + " has no element " + position);
    }
    return items.get(position - 1);
  }
}
