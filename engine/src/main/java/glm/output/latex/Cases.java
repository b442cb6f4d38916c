package glm.output.latex;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.value.ListValue;
import glm.output.print.Forms;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Sets {@code layers(x,{width,value},...)} as cases, each with its stretch of the period. */
final class Cases {
  private final FormulaSetter formulas;
  private final Form.Node call;

  Cases(FormulaSetter formulas, Form.Node call) {
    this.formulas = formulas;
    this.call = call;
  }

  static boolean suit(Form.Node call) {
    Kernel kernel = call.kernel();
    return isBuiltIn(call, "layers")
        && kernel != null
        && kernel.arguments().size() > 1
        && kernel.arguments().stream()
            .skip(1)
            .allMatch(
                layer ->
                    layer instanceof ListValue pair
                        && pair.size() == 2
                        && pair.get(0) instanceof Quotient);
  }

  static boolean isPhase(Form.Node call) {
    return isBuiltIn(call, "phase") && call.arguments().size() == 2;
  }

  private static boolean isBuiltIn(Form.Node call, String name) {
    Kernel kernel = call.kernel();
    return call.head().equals(name) && kernel != null && !kernel.isTaken();
  }

  static Box phase(FormulaSetter formulas, Form position, Form period) {
    return Box.row(formulas.factor(position), Box.of(" \\bmod ", 4), formulas.factor(period));
  }

  /** Cases that are too wide for a line are given one after another. */
  Box box() {
    List<Form> ends = ends();
    Box position = phase(formulas, Forms.argument(call, 0), ends.get(ends.size() - 1));
    List<String> rows = new ArrayList<>();
    List<Box> listed = new ArrayList<>();
    int width = 0;
    for (int i = 1; i < ends.size(); i++) {
      Box value = formulas.of(Forms.argument(Forms.argument(call, i), 1));
      Box less = Box.of(" < ", 3);
      Box range =
          Box.row(formulas.of(ends.get(i - 1)), less, position, less, formulas.of(ends.get(i)));
      rows.add(value.text() + ", & " + range.text());
      width = Math.max(width, value.width() + range.width() + 4);
      if (i > 1) {
        listed.addAll(List.of(Box.of(";", 1), Box.NEW_LINE));
      }
      listed.addAll(List.of(value, Box.BREAK, Box.of("\\text{ for }", 5), range));
    }
    String text = "\\begin{cases} " + String.join(" \\\\ ", rows) + " \\end{cases}";
    return new Box(text, width, true, Box.row(listed).fenced("\\{", "\\}").pieces());
  }

  /** From 0 to the period. */
  private List<Form> ends() {
    Arithmetic exact = new Arithmetic();
    List<Form> ends = new ArrayList<>(List.of(Form.whole(0)));
    Quotient end = Quotient.ZERO;
    Kernel kernel = Objects.requireNonNull(call.kernel());
    for (int i = 1; i < kernel.arguments().size(); i++) {
      end = exact.add(end, (Quotient) ((ListValue) kernel.arguments().get(i)).get(0));
      ends.add(end.form());
    }
    return ends;
  }
}
