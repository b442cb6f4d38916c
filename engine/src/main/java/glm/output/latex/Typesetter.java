package glm.output.latex;

import glm.base.error.Interruption;
import glm.output.lisp.Lisp;
import glm.output.lisp.LispLibrary;
import glm.output.lisp.Sexp;
import java.util.ArrayList;
import java.util.List;

/**
 * rlfi's {@code maprintla}: typesets names, infix operators and calls as their Lisp properties say.
 * It calls through {@link Lisp}, so that a script's own procedures take part.
 */
final class Typesetter implements LispLibrary {
  private final Lisp lisp;

  Typesetter(Lisp lisp) {
    this.lisp = lisp;
  }

  @Override
  public int arity(String function) {
    return function.equals("maprintla") ? 2 : ABSENT;
  }

  @Override
  public Sexp call(String function, List<Sexp> arguments) {
    Sexp form = arguments.get(0);
    int outer = arguments.get(1).smallNumber();
    Interruption.check();
    if (!(form instanceof Sexp.Pair)) {
      atom(form, outer);
    } else if (has(form.car(), "laprifn")) {
      lisp.call(get(form.car(), "laprifn").symbolName(), form, Sexp.of(outer));
    } else if (has(form.car(), "infix")) {
      infix(form.car(), form.cdr().items(), outer);
    } else {
      application(form, Sexp.NIL, outer);
    }
    return form;
  }

  /** Typesets a form as an operand of an operator of the given precedence. */
  void print(Sexp form, int outer) {
    lisp.call("maprintla", form, Sexp.of(outer));
  }

  void token(String text) {
    token(new Sexp.Text(text));
  }

  void token(Sexp text) {
    lisp.call("prin2la", text);
  }

  Sexp get(Sexp owner, String key) {
    return lisp.symbols().get(owner, key);
  }

  boolean has(Sexp owner, String key) {
    return !get(owner, key).isNil();
  }

  int precedence(String operator) {
    return get(new Sexp.Symbol(operator), "infix").smallNumber();
  }

  /** Whether a form is an atom, or a call with no notation of its own. */
  boolean isSimple(Sexp form) {
    return !(form instanceof Sexp.Pair) || !has(form.car(), "infix") && !has(form.car(), "laprifn");
  }

  void open(boolean bracketed) {
    if (bracketed) {
      name(new Sexp.Symbol("("));
    }
  }

  void close(boolean bracketed) {
    if (bracketed) {
      name(new Sexp.Symbol(")"));
    }
  }

  /** {@code before}, a form, and a closing brace. */
  void braced(String before, Sexp form) {
    token(before);
    print(form, 0);
    token("}");
  }

  private void atom(Sexp atom, int outer) {
    if (atom instanceof Sexp.Int number) {
      boolean bracketed = number.value().signum() < 0 && outer >= precedence("minus");
      open(bracketed);
      if (number.value().signum() < 0 && outer == precedence("plus")) {
        token("-");
        token(new Sexp.Int(number.value().negate()));
      } else {
        token(atom);
      }
      close(bracketed);
    } else {
      name(atom);
    }
  }

  private void name(Sexp name) {
    int braces = 0;
    for (String decoration : List.of("font", "accent")) {
      if (has(name, decoration)) {
        token(get(name, decoration));
        braces++;
      }
    }
    token(has(name, "name") ? get(name, "name") : name);
    for (; braces > 0; braces--) {
      token("}");
    }
  }

  private void infix(Sexp operator, List<Sexp> operands, int outer) {
    int precedence = get(operator, "infix").smallNumber();
    open(precedence <= outer);
    for (int i = 0; i < operands.size(); i++) {
      Sexp operand = operands.get(i);
      boolean signed =
          operator.is("plus")
              && (operand instanceof Sexp.Pair && operand.car().is("minus")
                  || operand instanceof Sexp.Int && operand.number().signum() < 0);
      if (i > 0 && !signed || operands.size() == 1) {
        token(has(operator, "lapr") ? get(operator, "lapr") : operator);
      }
      print(operand, precedence);
    }
    close(precedence <= outer);
  }

  /** A call; an exponent that is not nil goes directly after the operator, as in sin^2 x. */
  void application(Sexp call, Sexp exponent, int outer) {
    Sexp operator = call.car();
    List<Sexp> arguments = call.cdr().items();
    if (has(operator, "indexed")) {
      indexed(operator, arguments);
      return;
    }
    operator(operator);
    if (!exponent.isNil()) {
      braced("^{", exponent);
    }
    if (arguments.size() != 1 || arguments.get(0) instanceof Sexp.Pair) {
      arguments(arguments);
      return;
    }
    token("\\,");
    print(arguments.get(0), 0);
    if (outer == precedence("times")) {
      token("\\:");
    }
  }

  void operator(Sexp operator) {
    if (has(operator, "lapop")) {
      token(get(operator, "lapop"));
      token(" ");
    } else {
      name(operator);
    }
  }

  private void arguments(List<Sexp> arguments) {
    open(true);
    for (int i = 0; i < arguments.size(); i++) {
      if (i > 0) {
        token(",");
      }
      print(arguments.get(i), 0);
    }
    close(true);
  }

  private void indexed(Sexp operator, List<Sexp> arguments) {
    List<Sexp> leftUp = placed("leftup", operator, arguments);
    List<Sexp> leftDown = placed("leftdown", operator, arguments);
    if (!leftUp.isEmpty() || !leftDown.isEmpty()) {
      token("\\:");
      scripts(leftUp, leftDown);
    }
    operator(operator);
    scripts(placed("up", operator, arguments), placed("down", operator, arguments));
    List<Sexp> plain = placed("arg", operator, arguments);
    if (!plain.isEmpty()) {
      arguments(plain);
    }
  }

  /** The arguments that defindex puts in one position; any that it leaves out are plain. */
  List<Sexp> placed(String position, Sexp operator, List<Sexp> arguments) {
    List<Sexp> placed = new ArrayList<>();
    Sexp positions = get(operator, "indexed");
    for (Sexp argument : arguments) {
      if (positions.isNil() ? position.equals("arg") : positions.car().is(position)) {
        placed.add(argument);
      }
      positions = positions.cdr();
    }
    return placed;
  }

  private void scripts(List<Sexp> above, List<Sexp> below) {
    script(above, "^{");
    script(below, "_", "{");
  }

  /** Indices run together unless one of them is compound. */
  private void script(List<Sexp> indices, String... opening) {
    if (!indices.isEmpty()) {
      for (String text : opening) {
        token(text);
      }
      boolean compound = false;
      for (Sexp index : indices) {
        compound |= index instanceof Sexp.Pair;
      }
      for (int i = 0; i < indices.size(); i++) {
        if (compound && i > 0) {
          token(",");
        }
        print(indices.get(i), 0);
      }
      token("}");
    }
  }
}
