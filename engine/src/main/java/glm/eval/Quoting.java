package glm.eval;

import glm.algebra.number.Rational;
import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.output.print.DecimalText;
import glm.syntax.Expr;
import glm.syntax.Infix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns an expression, unevaluated, into a prefix form. */
class Quoting {
  /** A numeral with a larger exponent is not worked out just to be quoted. */
  private static final int LARGEST_EXPONENT = 1000;

  /** The form of an expression just as it was written. */
  static Form of(Expr expr) {
    return new Quoting().form(expr);
  }

  /** The value to put in place of a name, or null to leave it. */
  @Nullable Value local(String name) {
    return null;
  }

  /** The form of something that has none of its own, such as a loop. */
  Form other(Expr expr) {
    return new Form.Name("...");
  }

  /** The form of a call whose operator has this name. */
  Form call(String operator, Expr.Call call) {
    if (operator.equals("mat")) {
      List<Form> rows = new ArrayList<>();
      for (Expr row : call.arguments()) {
        rows.add(
            Form.node(
                "list", forms(row instanceof Expr.Tuple tuple ? tuple.items() : List.of(row))));
      }
      return Form.node(operator, rows);
    }
    return Form.node(operator, forms(call.arguments()));
  }

  final Form form(Expr expr) {
    if (expr instanceof Expr.Name name) {
      Value value = local(name.text());
      return value == null ? new Form.Name(name.text()) : value.form();
    }
    if (expr instanceof Expr.Numeral numeral) {
      return numeral.exponent() == 0 ? new Form.Whole(numeral.digits()) : decimal(numeral);
    }
    if (expr instanceof Expr.Text text) {
      return new Form.Text(text.text());
    }
    if (expr instanceof Expr.Tilde tilde) {
      return Form.node(tilde.optional() ? "~~" : "~", new Form.Name(tilde.name()));
    }
    if (expr instanceof Expr.Call call) {
      return call(operatorOf(call), call);
    }
    if (expr instanceof Expr.Sum sum) {
      return Form.node("plus", forms(sum.terms()));
    }
    if (expr instanceof Expr.Negation negation) {
      return Form.node("minus", form(negation.operand()));
    }
    if (expr instanceof Expr.Not not) {
      return Form.node("not", form(not.operand()));
    }
    if (expr instanceof Expr.Binary binary) {
      return binary(binary);
    }
    return expr instanceof Expr.ListOf list ? Form.node("list", forms(list.items())) : other(expr);
  }

  private static Form decimal(Expr.Numeral numeral) {
    if (Math.abs(numeral.exponent()) <= LARGEST_EXPONENT) {
      Rational value = Rational.of(numeral.digits()).times(Rational.of(10).pow(numeral.exponent()));
      return DecimalText.of(value, numeral.digits().toString().length());
    }
    Form scale =
        Form.node(
            "expt", Form.whole(10), new Form.Whole(BigInteger.valueOf(numeral.exponent()).abs()));
    return Form.node(
        numeral.exponent() > 0 ? "times" : "quotient", new Form.Whole(numeral.digits()), scale);
  }

  private String operatorOf(Expr.Call call) {
    String name = headName(call);
    Kernel held = local(name) instanceof Quotient scalar ? scalar.asKernel() : null;
    return held != null && held.isName() ? held.name() : name;
  }

  static String headName(Expr.Call call) {
    return call.head() instanceof Expr.Tilde tilde
        ? tilde.name()
        : ((Expr.Name) call.head()).text();
  }

  private Form binary(Expr.Binary binary) {
    String head = head(binary.operator());
    List<Form> parts = new ArrayList<>();
    for (Expr side : List.of(binary.left(), binary.right())) {
      Form form = form(side);
      if (head.equals("times") && form instanceof Form.Node inner && inner.head().equals(head)) {
        parts.addAll(inner.arguments());
      } else {
        parts.add(form);
      }
    }
    return Form.node(head, parts);
  }

  private static String head(Infix operator) {
    return switch (operator) {
      case RULE -> "replaceby";
      case EQUAL -> "equal";
      case GREATER_OR_EQUAL -> "geq";
      case GREATER -> "greaterp";
      case LESS_OR_EQUAL -> "leq";
      case LESS -> "lessp";
      case RANGE -> Compiler.INTERVAL;
      case TIMES -> "times";
      case DIVIDE -> "quotient";
      case POWER -> "expt";
      case CONS -> "cons";
      default -> operator.spelling();
    };
  }

  private List<Form> forms(List<Expr> exprs) {
    List<Form> forms = new ArrayList<>();
    for (Expr expr : exprs) {
      forms.add(form(expr));
    }
    return forms;
  }
}
