package glm.output.print;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.value.ListValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of {@code layers(x,{width,value},...)}, for writing it in another notation.
 *
 * @param ends from 0 to the period, with one more than there are values
 */
public record LayerForms(Form position, List<Form> ends, List<Form> values) {
  /** Null for any other call, and for one that is not well formed. */
  public static @Nullable LayerForms of(Form.Node call) {
    Kernel kernel = call.kernel();
    if (kernel == null || !isBuiltIn(call, "layers") || call.arguments().size() < 2) {
      return null;
    }
    Arithmetic exact = new Arithmetic();
    List<Form> ends = new ArrayList<>(List.of(Form.whole(0)));
    List<Form> values = new ArrayList<>();
    Quotient end = Quotient.ZERO;
    for (int i = 1; i < kernel.arguments().size(); i++) {
      if (!(kernel.arguments().get(i) instanceof ListValue pair
          && pair.size() == 2
          && pair.get(0) instanceof Quotient width)) {
        return null;
      }
      end = exact.add(end, width);
      ends.add(end.form());
      values.add(Forms.argument(Forms.argument(call, i), 1));
    }
    return new LayerForms(Forms.argument(call, 0), ends, values);
  }

  public static boolean isPhase(Form.Node call) {
    return isBuiltIn(call, "phase") && call.arguments().size() == 2;
  }

  private static boolean isBuiltIn(Form.Node call, String name) {
    Kernel kernel = call.kernel();
    return call.head().equals(name) && kernel != null && !kernel.isTaken();
  }

  public Form period() {
    return ends.get(values.size());
  }

  /**
   * A call of {@code layers} or {@code phase} in terms of {@code floor}; null for any other. It is
   * not multiplied out, which would lose all digits many periods away.
   */
  public static @Nullable Form byFloors(Form.Node call) {
    if (isPhase(call)) {
      Form position = Forms.argument(call, 0);
      Form period = Forms.argument(call, 1);
      return difference(position, Form.node("times", period, turns(position, period)));
    }
    LayerForms layers = of(call);
    if (layers == null) {
      return null;
    }
    List<Form> terms = new ArrayList<>();
    for (int i = 0; i < layers.values.size(); i++) {
      Form inside = difference(layers.turnsPast(i), layers.turnsPast(i + 1));
      terms.add(Form.node("times", inside, layers.values.get(i)));
    }
    return Form.node("plus", terms);
  }

  private Form turnsPast(int end) {
    return turns(end == 0 ? position : difference(position, ends.get(end)), period());
  }

  private static Form turns(Form position, Form period) {
    return Form.node("floor", Form.node("quotient", position, period));
  }

  private static Form difference(Form a, Form b) {
    return Form.node("plus", a, Form.node("minus", b));
  }
}
