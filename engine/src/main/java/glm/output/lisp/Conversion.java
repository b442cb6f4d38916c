package glm.output.lisp;

import glm.algebra.term.Form;
import glm.algebra.term.KernelTable;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.algebra.value.Nothing;
import glm.algebra.value.Text;
import glm.syntax.Datum;
import java.util.ArrayList;
import java.util.List;

/** Between Lisp data and the rest of the engine. */
public final class Conversion {
  private Conversion() {}

  static Sexp of(Datum datum) {
    if (datum instanceof Datum.Atom atom) {
      return new Sexp.Symbol(atom.name());
    }
    if (datum instanceof Datum.Whole whole) {
      return new Sexp.Int(whole.value());
    }
    if (datum instanceof Datum.Text text) {
      return new Sexp.Text(text.text());
    }
    Datum.Items list = (Datum.Items) datum;
    List<Sexp> items = new ArrayList<>();
    for (Datum item : list.items()) {
      items.add(of(item));
    }
    Datum tail = list.tail();
    return Sexp.list(items, tail == null ? Sexp.NIL : of(tail));
  }

  /** Reduce's prefix form, in which the rows of a matrix are bare lists. */
  public static Sexp of(Form form) {
    if (form instanceof Form.Name name) {
      return new Sexp.Symbol(name.text());
    }
    if (form instanceof Form.Whole whole) {
      return new Sexp.Int(whole.value());
    }
    if (form instanceof Form.Text text) {
      return new Sexp.Text(text.text());
    }
    if (form instanceof Form.Decimal decimal) {
      return new Sexp.Text(decimal.digits());
    }
    Form.Node node = (Form.Node) form;
    List<Sexp> arguments = new ArrayList<>();
    for (Form argument : node.arguments()) {
      arguments.add(node.head().equals("mat") ? of(argument).cdr() : of(argument));
    }
    return new Sexp.Pair(new Sexp.Symbol(node.head()), Sexp.list(arguments));
  }

  static Value value(Sexp datum, KernelTable kernels) {
    if (datum instanceof Sexp.Symbol symbol) {
      return datum.isNil() ? Nothing.NOTHING : kernels.name(symbol.name()).value();
    }
    if (datum instanceof Sexp.Int number) {
      return Quotient.of(number.value());
    }
    if (datum instanceof Sexp.Text text) {
      return new Text(text.text());
    }
    List<Value> items = new ArrayList<>();
    Sexp rest = datum;
    for (; rest instanceof Sexp.Pair; rest = rest.cdr()) {
      items.add(value(rest.car(), kernels));
    }
    if (!rest.isNil()) {
      items.add(value(rest, kernels));
    }
    return new ListValue(items);
  }
}
