package glm.macroscale;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.function.FunctionTable;
import glm.eval.Call;
import glm.rewrite.simplify.Algebra;
import glm.syntax.Expr;
import glm.syntax.Infix;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the fields of a stored model as they are written. The reader's values and rules must not
 * reach them, nor may a derivative or a mean be carried out.
 */
final class StoredFields {
  private final Call call;
  private final Algebra algebra;
  private final Arithmetic exact;

  private StoredFields(Call call) {
    this.call = call;
    this.algebra = call.algebra();
    this.exact = Arithmetic.exact(algebra.arithmetic().order());
  }

  static Map<String, Value> of(Call call) {
    StoredFields reader = new StoredFields(call);
    Map<String, Value> fields = new LinkedHashMap<>();
    for (int i = 0; i < call.count(); i++) {
      String name = CallReader.optionName(call.written(i));
      if (name == null) {
        throw new GlmError(call.written(i).place(), "a stored model has only named fields");
      }
      fields.put(name, reader.value(((Expr.Binary) call.written(i)).right()));
    }
    return fields;
  }

  private Value value(Expr expr) {
    Interruption.check();
    if (expr instanceof Expr.Name name) {
      return algebra.kernels().name(name.text()).value();
    } else if (expr instanceof Expr.Numeral number && !number.decimal()) {
      return Quotient.of(number.digits());
    } else if (expr instanceof Expr.ListOf list) {
      return ListValue.of(values(list.items()));
    } else if (expr instanceof Expr.Sum sum) {
      return exact.sum(sum.terms().stream().map(this::scalar).toList());
    } else if (expr instanceof Expr.Negation negation) {
      return scalar(negation.operand()).negate();
    } else if (expr instanceof Expr.Binary binary && binary.operator() != Infix.RANGE) {
      return binary(binary);
    } else if (expr instanceof Expr.Call application
        && application.head() instanceof Expr.Name head
        && !head.text().equals("mat")) {
      return application(head.text(), values(application.arguments()));
    }
    return call.evaluate(expr);
  }

  private Value binary(Expr.Binary binary) {
    if (binary.operator() == Infix.EQUAL) {
      return new Equation(value(binary.left()), value(binary.right()));
    }
    Quotient left = scalar(binary.left());
    Quotient right = scalar(binary.right());
    return switch (binary.operator()) {
      case TIMES -> exact.multiply(left, right);
      case DIVIDE -> exact.divide(left, right);
      case POWER ->
          right.isInt() ? exact.power(left, right.intValue()) : algebra.power(left, right);
      default -> call.evaluate(binary);
    };
  }

  /**
   * Only a mathematical function is evaluated, since another release may keep it in another form.
   */
  private Quotient application(String name, List<Value> arguments) {
    Kernel kernel = algebra.kernels().call(algebra.kernels().name(name), arguments);
    return name.equals("sqrt") || FunctionTable.of(kernel) != null
        ? algebra.call(name, arguments.toArray(new Value[0]))
        : kernel.value();
  }

  private List<Value> values(List<Expr> exprs) {
    List<Value> values = new ArrayList<>();
    exprs.forEach(expr -> values.add(value(expr)));
    return values;
  }

  private Quotient scalar(Expr expr) {
    if (value(expr) instanceof Quotient scalar) {
      return scalar;
    }
    throw new GlmError(expr.place(), "this stored model is damaged: a scalar belongs here");
  }
}
