package glm.output.latex;

import glm.algebra.term.Form;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.base.switches.Switch;
import glm.output.lisp.Conversion;
import glm.output.lisp.Lisp;
import glm.output.lisp.Sexp;
import glm.output.lisp.Symbols;
import glm.output.print.Forms;
import glm.output.print.Item;
import glm.output.print.Output;
import glm.output.print.Printer;
import glm.output.print.Shaper;
import glm.output.print.Style;
import java.util.ArrayList;
import java.util.List;

/**
 * Prints results as LaTeX, as Reduce's rlfi package does. Making one loads the package: its
 * functions and properties enter the Lisp, where a script may then replace them.
 */
public final class Rlfi implements Printer {
  private final Style style;
  private final Shaper shaper;
  private final Output output;
  private final Lisp lisp;
  private final Symbols symbols;

  public Rlfi(Style style, Output output, Lisp lisp) {
    this.style = style;
    this.shaper = new Shaper(style);
    this.output = output;
    this.lisp = lisp;
    symbols = lisp.symbols();
    Defaults.install(symbols);
    Typesetter typesetter = new Typesetter(lisp);
    lisp.load(new DocumentFrame(symbols, output));
    lisp.load(typesetter);
    lisp.load(new SpecialForms(typesetter, symbols, output));
  }

  /** For {@code on latex}: begins the document, and makes names case-sensitive. */
  public void switchOn() {
    lisp.call("latexon");
  }

  /** For {@code off latex}: ends the document, and folds the case of names again. */
  public void switchOff() {
    lisp.call("latexoff");
  }

  public void mathstyle(String environment) {
    check("mathstyle", environment, List.of("math", "displaymath", "equation"));
    symbols.set("mstyle*", new Sexp.Symbol(environment));
  }

  /** One {@code key=value} of a {@code defid} statement. */
  public void defid(String name, String key, String value, boolean valueIsString) {
    check("defid", key, List.of("name", "font", "accent"));
    String text;
    if (key.equals("font")) {
      check("font", value, List.of("bold", "roman"));
      text = value.equals("bold") ? "\\mathbf{" : "\\mathrm{";
    } else if (key.equals("accent")) {
      check("accent", value, Defaults.ACCENTS);
      text = "\\" + value + "{";
    } else {
      boolean special = !valueIsString && Defaults.SPECIAL_SYMBOLS.contains(value);
      text = special ? "\\" + value + " " : value;
    }
    symbols.put(name, key, new Sexp.Text(text));
  }

  /** Says where each argument of an operator goes. */
  public void defindex(String operator, List<String> positions) {
    List<Sexp> places = new ArrayList<>();
    for (String position : positions) {
      check("defindex", position, List.of("arg", "up", "down", "leftup", "leftdown"));
      places.add(new Sexp.Symbol(position));
    }
    symbols.put(operator, "indexed", Sexp.list(places));
  }

  private static void check(String what, String given, List<String> choices) {
    if (!choices.contains(given)) {
      throw new GlmError(what + " takes one of " + String.join(", ", choices) + ", not " + given);
    }
  }

  @Override
  public void result(Item item) {
    print(item, true);
  }

  /** Of a chain of assignments, only the first target is shown. */
  private void print(Item item, boolean first) {
    if (!style.isOn(Switch.LASIMP) || style.isOn(Switch.VERBATIM)) {
      String setting = style.isOn(Switch.VERBATIM) ? "on verbatim" : "off lasimp";
      throw new GlmError(setting + " is not supported: glm typesets results, not the input");
    }
    if (item.value() instanceof Quotient scalar && scalar.isInteger()) {
      if (scalar.isZero() && style.isOn(Switch.NERO)) {
        return;
      }
      if (first) {
        output.separate();
      }
    }
    List<Form> targets = item.targets().subList(0, Math.min(1, item.targets().size()));
    Sexp form = Conversion.of(Forms.assigned(targets, shaper.forRlfi(item.value())));
    lisp.call("prinlabegin");
    lisp.call("maprintla", form, Sexp.of(0));
    lisp.call("prinlaend");
  }

  @Override
  public void emptyStatement() {
    lisp.call("prinlabegin");
    lisp.call("prinlaend");
  }

  /** Each item is a formula of its own. */
  @Override
  public void write(List<Item> items) {
    for (int i = 0; i < items.size(); i++) {
      print(items.get(i), i == 0);
    }
  }
}
