package glm.output.latex;

import glm.output.lisp.Sexp;
import glm.output.lisp.Symbols;
import java.util.List;

/** The Lisp properties and variables by which rlfi typesets, before a script changes them. */
final class Defaults {
  static final List<String> SPECIAL_SYMBOLS =
      words(
          "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu"
              + " nu xi pi varpi rho varrho sigma varsigma tau upsilon phi varphi chi psi omega"
              + " Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega infty hbar");

  static final List<String> ACCENTS = words("hat check breve acute grave tilde bar vec dot ddot");

  /** The functions that LaTeX knows under the same name. */
  private static final String OWN_MACRO =
      "sin cos tan cot sec csc sinh tanh coth exp log ln max min arg sum";

  private static final String UPRIGHT =
      "abs acosh acot acoth acsc acsch arbcomplex arbint arbreal asec asech asinh atan2 atanh cbrt"
          + " ceiling cosh csch dilog erf expint factorial fix floor hypot impart log10 logb one_of"
          + " repart root_of round sech";

  private final Symbols symbols;

  private Defaults(Symbols symbols) {
    this.symbols = symbols;
  }

  static void install(Symbols symbols) {
    Defaults defaults = new Defaults(symbols);
    defaults.variables();
    defaults.names();
    defaults.operators();
    defaults.printers();
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  private void variables() {
    symbols.set("laline*", Sexp.of(72));
    symbols.set("linel*", new Sexp.Pair(Sexp.of(80), Sexp.of(72)));
    symbols.set("ncharspr*", Sexp.of(0));
    symbols.set("nochar*", Sexp.NIL);
    symbols.set("nochar1*", Sexp.NIL);
    symbols.set("mstyle*", new Sexp.Symbol("displaymath"));
    symbols.set("**a2sfn", new Sexp.Symbol("aeval"));
  }

  private void names() {
    for (String name : SPECIAL_SYMBOLS) {
      text(name, "name", "\\" + name + " ");
    }
    text("(", "name", "\\left(");
    text(")", "name", "\\right)");
    for (String name : words(OWN_MACRO)) {
      text(name, "lapop", "\\" + name);
    }
    for (String name : words(UPRIGHT)) {
      text(name, "lapop", "{\\mathrm{" + name + "}}");
    }
    for (String name : words("sin cos tan")) {
      text("a" + name, "lapop", "\\arc" + name);
    }
    text("product", "lapop", "\\prod");
    text("df", "lapop", "{\\rm d}");
    text("pdf", "lapop", "\\partial ");
    for (String name : words("arbcomplex arbint arbreal")) {
      symbols.put(name, "indexed", Sexp.list(List.of(new Sexp.Symbol("down"))));
    }
  }

  private void operators() {
    infix("setq", 3, "=");
    infix("replaceby", 8, "=>");
    infix("when", 9, "\\mathrel{\\mathrm{when}}");
    infix("or", 10, "\\lor ");
    infix("*interval*", 11, "..");
    infix("and", 12, "\\land ");
    infix("member", 13, "\\in ");
    infix("equal", 15, "=");
    infix("neq", 17, "\\neq ");
    infix("geq", 19, "\\geq ");
    infix("greaterp", 20, ">");
    infix("leq", 22, "\\leq ");
    infix("lessp", 23, "<");
    infix("plus", 29, "+");
    infix("minus", 31, "-");
    infix("difference", 31, "-");
    infix("times", 33, " ");
    infix("quotient", 35, "/");
    infix("expt", 38, "**");
  }

  private void printers() {
    printer("expt", "exptprla");
    printer("sqrt", "sqrtprla");
    printer("//", "prinfrac");
    printer("df", "dfprla");
    printer("pdf", "dfprla");
    printer("int", "intprla");
    printer("dint", "dintprla");
    printer("sum", "sumprla");
    printer("product", "sumprla");
    printer("list", "listprla");
    printer("mat", "matprla");
  }

  private void infix(String operator, int precedence, String spelling) {
    symbols.put(operator, "infix", Sexp.of(precedence));
    text(operator, "lapr", spelling);
  }

  private void printer(String operator, String function) {
    symbols.put(operator, "laprifn", new Sexp.Symbol(function));
  }

  private void text(String owner, String key, String value) {
    symbols.put(owner, key, new Sexp.Text(value));
  }
}
