package glm.library.core;

import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.algebra.value.Text;
import glm.eval.Call;

/** Tests of what kind a value is. As values, their answers are 1 and 0. */
final class Predicates extends CoreLibrary {
  @Override
  public Value call(Call call) {
    call.expect(call.name().equals("ordp") ? 2 : 1);
    return holds(call) ? Quotient.ONE : Quotient.ZERO;
  }

  private static boolean holds(Call call) {
    Value value = call.value(0);
    return switch (call.name()) {
      case "numberp" ->
          value instanceof Quotient scalar && (scalar.isNumber() || isComplexNumber(scalar, call));
      case "fixp" -> value instanceof Quotient scalar && scalar.isInteger();
      case "evenp" ->
          value instanceof Quotient scalar
              && scalar.isInteger()
              && (scalar.isKnownInt()
                  ? scalar.top() % 2 == 0
                  : !scalar.numerator().constant().testBit(0));
      case "idp" ->
          value instanceof Quotient scalar
              && scalar.asKernel() != null
              && scalar.kernels()[0].isName();
      case "listp" -> value instanceof ListValue;
      case "stringp" -> value instanceof Text;
      default -> comesFirst(value, call.value(1), call);
    };
  }

  private static boolean isComplexNumber(Quotient value, Call call) {
    if (!call.algebra().numbers().isComplex()) {
      return false;
    }
    Kernel[] kernels = value.kernels();
    return kernels.length == 1 && kernels[0] == call.algebra().kernels().name("i");
  }

  private static boolean comesFirst(Value a, Value b, Call call) {
    Kernel first = a instanceof Quotient scalar ? scalar.asKernel() : null;
    Kernel second = b instanceof Quotient scalar ? scalar.asKernel() : null;
    return first != null && second != null
        ? call.algebra().arithmetic().order().compare(first, second) <= 0
        : KernelOrder.compareForms(a.form(), b.form()) <= 0;
  }
}
