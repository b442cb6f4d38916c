package glm.output.latex;

import glm.algebra.term.Form;
import glm.output.print.LayerForms;
import java.util.ArrayList;
import java.util.List;

/** Sets {@code layers(x,{width,value},...)} as cases, each with its stretch of the period. */
final class Cases {
  private final FormulaSetter formulas;
  private final LayerForms layers;

  Cases(FormulaSetter formulas, LayerForms layers) {
    this.formulas = formulas;
    this.layers = layers;
  }

  static Box phase(FormulaSetter formulas, Form position, Form period) {
    return Box.row(formulas.factor(position), Box.of(" \\bmod ", 4), formulas.factor(period));
  }

  /** Cases that are too wide for a line are given one after another. */
  Box box() {
    List<Form> ends = layers.ends();
    Box position = phase(formulas, layers.position(), layers.period());
    List<String> rows = new ArrayList<>();
    List<Box> listed = new ArrayList<>();
    int width = 0;
    for (int i = 1; i < ends.size(); i++) {
      Box value = formulas.of(layers.values().get(i - 1));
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
}
