package glm.output.print;

import glm.algebra.term.Form;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sets a matrix on lines of its own: as a bracketed table if it fits, or else as a call of mat. */
final class MatrixDisplay {
  private static final int GAP = 2;

  private final Page page;
  private final InfixLayout notation;

  MatrixDisplay(Page page, InfixLayout notation) {
    this.page = page;
    this.notation = notation;
  }

  void print(Form.Node matrix, @Nullable Form target) {
    if (!page.line.isEmpty()) {
      page.breakLine();
    }
    int indent = page.indent;
    Line table = page.twoDimensional ? table(matrix, target) : null;
    if (table != null) {
      page.line.put(table, page.line.column, 0);
    } else {
      if (target != null) {
        notation.assignment(target);
      }
      notation.rows(matrix);
      if (!page.twoDimensional) {
        page.token("$");
      }
    }
    page.indent = indent;
    page.breakLine();
  }

  private @Nullable Line table(Form.Node matrix, @Nullable Form target) {
    List<List<Line>> rows = new ArrayList<>();
    int[] widths = new int[((Form.Node) matrix.arguments().get(0)).arguments().size()];
    for (Form row : matrix.arguments()) {
      List<Line> cells = new ArrayList<>();
      for (Form entry : ((Form.Node) row).arguments()) {
        Line cell = notation.measure(entry, PrintedOperator.NONE, false);
        if (cell == null) {
          return null;
        }
        widths[cells.size()] = Math.max(widths[cells.size()], cell.column);
        cells.add(cell);
      }
      rows.add(cells);
    }
    Line label =
        target == null ? new Line(0) : notation.measure(target, PrintedOperator.NONE, false);
    if (label == null) {
      return null;
    }
    if (target != null) {
      label.append(PrintedOperator.ASSIGN.spelling, 0);
    }
    int inside = -GAP;
    for (int width : widths) {
      inside += width + GAP;
    }
    return page.fits(label.column + inside + 2) ? table(label, rows, widths, inside) : null;
  }

  private static Line table(Line label, List<List<Line>> rows, int[] widths, int inside) {
    Line body = new Line(0);
    int height = -1;
    for (List<Line> cells : rows) {
      int above = 0;
      int below = 0;
      for (Line cell : cells) {
        above = Math.max(above, cell.top());
        below = Math.max(below, -cell.bottom());
      }
      int column = 0;
      for (int i = 0; i < widths.length; i++) {
        Line cell = cells.get(i);
        body.put(cell, column + (widths[i] - cell.column) / 2, -(height + 1 + above));
        column += widths[i] + GAP;
      }
      height += above + below + 2;
    }
    int middle = height / 2;
    Line table = new Line(0);
    table.put(label, 0, 0);
    for (int row = 0; row < height; row++) {
      table.put("[", label.column, middle - row);
    }
    table.put(body, label.column + 1, middle);
    for (int row = 0; row < height; row++) {
      table.put("]", label.column + 1 + inside, middle - row);
    }
    return table;
  }
}
