package glm.library.core;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.eval.Call;
import glm.rewrite.rules.RuleValue;
import glm.rewrite.simplify.ArrayVariable;
import glm.rewrite.simplify.FormValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Builds and takes apart lists, equations and matrices. */
final class Lists extends CoreLibrary {
  @Override
  public Value call(Call call) {
    return switch (call.name()) {
      case "list" -> new ListValue(call.values());
      case "mat" -> FormValues.matrix(call.values());
      case "cons" -> {
        call.expect(2);
        yield ListValue.of(call.value(0)).followedBy(call.list(1));
      }
      case "append" -> append(call);
      default -> ofOne(call);
    };
  }

  private static Value ofOne(Call call) {
    call.expect(1);
    return switch (call.name()) {
      case "first" -> atLeast(1, call).get(0);
      case "second" -> atLeast(2, call).get(1);
      case "third" -> atLeast(3, call).get(2);
      case "last" -> atLeast(1, call).get(call.list(0).size() - 1);
      case "rest" -> atLeast(1, call).rest();
      case "reverse" -> reverse(call.list(0));
      case "lhs", "rhs" -> side(call);
      default -> length(call);
    };
  }

  private static Value side(Call call) {
    boolean left = call.name().equals("lhs");
    if (call.value(0) instanceof RuleValue rule) {
      return FormValues.of(left ? rule.left() : rule.right(), call.session().simplifier());
    }
    Equation equation = call.as(Equation.class, 0, "an equation");
    return left ? call.algebra().simplify(equation.left()) : equation.right();
  }

  private static ListValue atLeast(int size, Call call) {
    ListValue list = call.list(0);
    if (list.size() < size) {
      String actual = list.size() == 0 ? "is empty" : "has only " + list.size();
      throw new GlmError(
          call.name() + " needs a list of " + size + " or more items, but this one " + actual);
    }
    return list;
  }

  private static Value append(Call call) {
    call.expect(1, Integer.MAX_VALUE);
    ListValue joined = call.list(0);
    for (int i = 1; i < call.count(); i++) {
      joined = joined.followedBy(call.list(i));
    }
    return joined;
  }

  private static Value reverse(ListValue list) {
    List<Value> items = new ArrayList<>(list.parts());
    Collections.reverse(items);
    return new ListValue(items);
  }

  private static Value length(Call call) {
    Value value = call.value(0);
    if (value instanceof Matrix matrix) {
      return ListValue.of(Quotient.of(matrix.rows()), Quotient.of(matrix.columns()));
    }
    if (!(value instanceof Quotient scalar)) {
      return Quotient.of(value instanceof Compound compound ? compound.parts().size() : 1);
    }
    Kernel name = scalar.asKernel();
    if (name != null
        && name.isName()
        && call.session().simplifier().definition(name).callable() instanceof ArrayVariable array) {
      return array.sizes();
    }
    boolean numbersAreAtoms = call.algebra().numbers().hasFractions();
    boolean whole = scalar.isPolynomial() || numbersAreAtoms && scalar.denominator().isConstant();
    return Quotient.of(
        Math.max(1, terms(scalar.numerator(), call))
            + (whole ? 0L : terms(scalar.denominator(), call)));
  }

  /** Under {@code on complex} a coefficient such as 2+3*i is one number. */
  private static int terms(Polynomial polynomial, Call call) {
    if (!call.algebra().numbers().isComplex()) {
      return polynomial.size();
    }
    Set<Monomial> distinct = new HashSet<>();
    for (int i = 0; i < polynomial.size(); i++) {
      distinct.add(polynomial.monomial(i).without(call.algebra().kernels().name("i")));
    }
    return distinct.size();
  }
}
