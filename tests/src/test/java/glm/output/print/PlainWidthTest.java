package glm.output.print;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.algebra.term.Form;
import glm.base.switches.Switches;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A width that is known without a trial is the one that the trial finds. */
class PlainWidthTest {
  private static final String[] HEADS = {
    "times", "times", "expt", "expt", "f", "df", "plus", "quotient", "list"
  };

  private final Random random = new Random(8);

  private Form form(int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return random.nextBoolean()
          ? new Form.Name("alpha".substring(random.nextInt(5)))
          : Form.whole((random.nextLong() >>> 1 + random.nextInt(63)) - 2);
    }
    String head = HEADS[random.nextInt(HEADS.length)];
    List<Form> operands = new ArrayList<>();
    for (int count = head.equals("times") ? 3 : 2; count > 0; count--) {
      operands.add(form(depth - 1));
    }
    return Form.node(head, operands);
  }

  @Test
  void agreesWithATrialSetting() {
    InfixLayout layout =
        new InfixLayout(new Page(null, 5000, true), new Style(new Switches()), Set.of(), false);
    int plain = 0;
    for (int round = 0; round < 20_000; round++) {
      Form form = form(3);
      PrintedOperator outer =
          PrintedOperator.values()[random.nextInt(PrintedOperator.values().length)];
      int width = new PlainWidth(new Style(new Switches())).of(form, outer, true);
      if (width < PlainWidth.UNKNOWN) {
        plain += form instanceof Form.Node ? 1 : 0;
        assertEquals(layout.measure(form, outer, false).column, width, form::toString);
      }
    }
    assertTrue(plain > 100);
  }
}
