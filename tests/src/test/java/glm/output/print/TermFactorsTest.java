package glm.output.print;

import static org.junit.jupiter.api.Assertions.assertEquals;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Samples;
import glm.base.switches.Switch;
import glm.base.switches.Switches;
import java.io.StringWriter;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Terms that share the settings of their powers are laid out as any other products are. */
class TermFactorsTest {
  private static final List<Switch> VARIED =
      List.of(
          Switch.NAT,
          Switch.DIV,
          Switch.RATPRI,
          Switch.NOSPLIT,
          Switch.ALLFAC,
          Switch.DFPRINT,
          Switch.REVPRI);

  private final Samples samples = new Samples(21);

  private static Form withPlainLists(Form form) {
    return form instanceof Form.Node node
        ? new Form.Node(
            node.head(),
            node.arguments().stream().map(TermFactorsTest::withPlainLists).toList(),
            node.kernel())
        : form;
  }

  private static String laidOut(Form form, Style style, int width) {
    StringWriter text = new StringWriter();
    Page page = new Page(new Output(text), width, style.isOn(Switch.NAT));
    new InfixLayout(page, style, Set.of(), false).value(form);
    page.endLine();
    return text.toString();
  }

  private Quotient sum() {
    Quotient x = samples.kernel(0).value();
    Kernel[] calls = {
      samples.table.call("df", samples.table.name("u").value(), x, Quotient.of(2)),
      samples.table.call("f", x, Quotient.of(10)),
      samples.table.name("A long name"),
    };
    Polynomial top = samples.polynomial(12, 3, 12, 1 + samples.random.nextInt(70));
    for (Kernel call : calls) {
      top = top.times(call.value().numerator().plus(Polynomial.of(2)));
    }
    return new Arithmetic().quotient(top, Polynomial.of(1 + samples.random.nextInt(2000)));
  }

  @Test
  void atAnyWidthAndUnderAnySwitches() {
    for (int round = 0; round < 120; round++) {
      Switches switches = new Switches();
      VARIED.forEach(which -> switches.set(which, samples.random.nextInt(3) > 0));
      switches.set(Switch.LIST, round % 10 == 0);
      Style style = new Style(switches);
      if (round % 2 == 0) {
        style.factor(samples.kernel(1));
      }
      Form shape = new Shaper(style).printed(sum());
      int width = 15 + samples.random.nextInt(70);
      assertEquals(laidOut(withPlainLists(shape), style, width), laidOut(shape, style, width));
    }
  }
}
