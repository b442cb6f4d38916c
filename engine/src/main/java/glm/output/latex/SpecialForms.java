package glm.output.latex;

import glm.output.lisp.LispLibrary;
import glm.output.lisp.Sexp;
import glm.output.lisp.Symbols;
import glm.output.print.Output;
import java.util.List;

/** The printers that laprifn properties name. Each takes a form and the outer precedence. */
final class SpecialForms implements LispLibrary {
  private final Typesetter typesetter;
  private final Symbols symbols;
  private final Output output;

  SpecialForms(Typesetter typesetter, Symbols symbols, Output output) {
    this.typesetter = typesetter;
    this.symbols = symbols;
    this.output = output;
  }

  @Override
  public int arity(String function) {
    return switch (function) {
      case "exptprla",
          "sqrtprla",
          "prinfrac",
          "dfprla",
          "intprla",
          "dintprla",
          "sumprla",
          "listprla",
          "matprla" ->
          2;
      default -> ABSENT;
    };
  }

  @Override
  public Sexp call(String function, List<Sexp> arguments) {
    Sexp form = arguments.get(0);
    int outer = arguments.get(1).smallNumber();
    Sexp first = form.cdr().car();
    Sexp rest = form.cdr().cdr();
    switch (function) {
      case "exptprla" -> power(first, rest.car(), outer);
      case "sqrtprla" -> typesetter.braced("\\sqrt {", first);
      case "prinfrac" -> fraction(first, rest.car());
      case "dfprla" -> derivative(typesetter.get(form.car(), "lapop"), first, rest.items());
      case "intprla" -> integral(form);
      case "dintprla" -> definiteIntegral(first, rest.car(), rest.cdr());
      case "sumprla" -> series(form);
      case "listprla" -> list(form.cdr().items());
      default -> matrix(form.cdr().items());
    }
    return form;
  }

  private void power(Sexp base, Sexp exponent, int outer) {
    if (exponent instanceof Sexp.Pair
        && exponent.car().is("quotient")
        && Sexp.same(exponent.cdr().car(), Sexp.of(1))) {
      typesetter.token("\\sqrt[");
      typesetter.print(exponent.cdr().cdr().car(), 0);
      typesetter.braced("]{", base);
    } else if (base instanceof Sexp.Pair
        && typesetter.isSimple(base)
        && !typesetter.has(base.car(), "indexed")
        && !(exponent instanceof Sexp.Pair)) {
      typesetter.application(base, exponent, outer);
    } else {
      boolean bracketed = needsBracketsAsBase(base);
      typesetter.open(bracketed);
      typesetter.print(base, 0);
      typesetter.close(bracketed);
      typesetter.braced("^{", exponent);
    }
  }

  private boolean needsBracketsAsBase(Sexp base) {
    if (!(base instanceof Sexp.Pair)) {
      return base instanceof Sexp.Int && base.number().signum() < 0;
    }
    return !typesetter.has(base.car(), "indexed")
        || !typesetter.placed("up", base.car(), base.cdr().items()).isEmpty();
  }

  private void fraction(Sexp top, Sexp bottom) {
    typesetter.token("\\frac{");
    typesetter.print(top, 0);
    typesetter.braced("}{", bottom);
  }

  private void derivative(Sexp sign, Sexp function, List<Sexp> variables) {
    int order = 0;
    for (Sexp variable : variables) {
      order += variable instanceof Sexp.Int ? variable.smallNumber() - 1 : 1;
    }
    typesetter.token("\\frac{");
    typesetter.token(sign);
    if (order == 1) {
      typesetter.token("\\,");
    } else {
      typesetter.braced("^{", Sexp.of(order));
    }
    boolean onTheBar = typesetter.isSimple(function);
    if (onTheBar) {
      typesetter.print(function, 0);
    }
    typesetter.token("}{");
    for (int i = 0; i < variables.size(); i++) {
      boolean repeated = i + 1 < variables.size() && variables.get(i + 1) instanceof Sexp.Int;
      differential(sign, variables.get(i), repeated ? variables.get(++i) : Sexp.NIL);
    }
    typesetter.token("}");
    if (!onTheBar) {
      typesetter.print(function, typesetter.precedence("quotient"));
    }
  }

  private void differential(Sexp sign, Sexp variable, Sexp order) {
    boolean bracketed = !order.isNil() && variable instanceof Sexp.Pair;
    if (bracketed) {
      typesetter.token("(");
    }
    typesetter.token(sign);
    if (order.isNil()) {
      typesetter.token("\\,");
    }
    typesetter.print(variable, 0);
    if (bracketed) {
      typesetter.token(")");
    }
    if (!order.isNil()) {
      typesetter.braced("^{", order);
    }
  }

  private void integral(Sexp form) {
    List<Sexp> arguments = form.cdr().items();
    if (arguments.size() == 4) {
      definiteIntegral(arguments.get(2), arguments.get(3), form.cdr());
    } else {
      typesetter.token("\\int ");
      integrand(form.cdr());
    }
  }

  private void definiteIntegral(Sexp from, Sexp to, Sexp functionAndVariable) {
    typesetter.token("\\int");
    limits(from, to);
    integrand(functionAndVariable);
  }

  private void integrand(Sexp functionAndVariable) {
    typesetter.print(functionAndVariable.car(), 0);
    typesetter.token("\\:d\\,");
    typesetter.print(functionAndVariable.cdr().car(), 0);
  }

  private void limits(Sexp from, Sexp to) {
    typesetter.token("_");
    typesetter.braced("{", from);
    typesetter.braced("^{", to);
  }

  /** rlfi's {@code sum(from,to,term)}, or the algebraic {@code sum(term,k,from,to)}. */
  private void series(Sexp form) {
    List<Sexp> arguments = form.cdr().items();
    boolean algebraic = arguments.size() == 4;
    if (!algebraic && arguments.size() != 3) {
      typesetter.application(form, Sexp.NIL, 0);
      return;
    }
    typesetter.operator(form.car());
    if (algebraic) {
      Sexp start = Sexp.list(List.of(new Sexp.Symbol("equal"), arguments.get(1), arguments.get(2)));
      limits(start, arguments.get(3));
    } else {
      limits(arguments.get(0), arguments.get(1));
    }
    typesetter.print(arguments.get(algebraic ? 0 : 2), typesetter.precedence("minus"));
  }

  private void list(List<Sexp> elements) {
    if (elements.isEmpty()) {
      output.text("\\{\\}");
      return;
    }
    output.text("\\left\\{");
    output.newline();
    separated(elements, " , ");
    output.newline();
    output.text("\\right\\}");
  }

  private void matrix(List<Sexp> rows) {
    typesetter.token("\\left(");
    endLineWith("\\begin{array}{" + "c".repeat(rows.get(0).items().size()) + "}");
    for (int i = 0; i < rows.size(); i++) {
      separated(rows.get(i).items(), " & ");
      endLineWith(i + 1 < rows.size() ? " \\\\" : "");
    }
    typesetter.token("\\end{array}\\right)");
  }

  private void separated(List<Sexp> forms, String separator) {
    for (int i = 0; i < forms.size(); i++) {
      if (i > 0) {
        typesetter.token(separator);
      }
      typesetter.print(forms.get(i), 0);
    }
  }

  private void endLineWith(String text) {
    output.text(text);
    output.newline();
    symbols.set("ncharspr*", Sexp.of(0));
  }
}
