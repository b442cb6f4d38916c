package glm.output.print;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Form;
import glm.algebra.term.Quotient;
import glm.base.switches.Switch;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Prints as Reduce does: in two dimensions, or with {@code off nat} as text that reads back. */
public final class ReducePrinter implements Printer {
  private final Style style;
  private final Shaper shaper;
  private final Output output;

  public ReducePrinter(Style style, Output output) {
    this.style = style;
    this.shaper = new Shaper(style);
    this.output = output;
  }

  @Override
  public void result(Item item) {
    write(List.of(item));
  }

  @Override
  public void write(List<Item> items) {
    if (items.size() == 1 && isHiddenZero(items.get(0))) {
      return;
    }
    if (style.isOn(Switch.FORT)) {
      new Fortran(style, output).write(items);
      return;
    }
    output.separate();
    Page page = new Page(output, output.lineLength(), style.isOn(Switch.NAT));
    boolean terminated = false;
    boolean verbatim = false;
    for (Item item : items) {
      if (!isHiddenZero(item)) {
        print(item, page);
        terminated = item.value() instanceof Matrix;
        verbatim |= item.value() instanceof Verbatim;
      }
    }
    if (!terminated) {
      if (!page.twoDimensional && !verbatim) {
        page.token("$");
      }
      page.endLine();
    }
  }

  private boolean isHiddenZero(Item item) {
    return style.isOn(Switch.NERO) && item.value() instanceof Quotient scalar && scalar.isZero();
  }

  private void print(Item item, Page page) {
    Form shape = shaper.printed(item.value());
    Set<Form> longLists = Collections.newSetFromMap(new IdentityHashMap<>());
    LongLists.collect(item.value(), shape, longLists);
    // A string on its own is a message, or a piece of the script that the file is to be.
    boolean isMessage = shape instanceof Form.Text && item.targets().isEmpty();
    boolean toReadBack = !page.twoDimensional && output.file() != null && !isMessage;
    InfixLayout notation = new InfixLayout(page, style, longLists, toReadBack);
    if (item.value() instanceof Matrix) {
      Form target = item.targets().isEmpty() ? null : item.targets().get(0);
      new MatrixDisplay(page, notation).print((Form.Node) shape, target);
    } else if (item.value() instanceof Verbatim verbatim) {
      for (Form target : item.targets()) {
        notation.assignment(target);
      }
      page.line.append(verbatim.text(), 0);
    } else {
      notation.value(Forms.assigned(item.targets(), shape));
    }
  }
}
