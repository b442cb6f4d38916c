package glm.output.print;

import glm.algebra.term.Form;
import glm.algebra.term.Value;
import glm.base.switches.Switch;
import glm.base.switches.Switches;
import java.util.Collections;

/** Unbroken linear text under the default style, which reads back to the same value. */
public final class OneLine {
  private static final int ABRIDGED = 60;

  private OneLine() {}

  public static String of(Value value) {
    Switches switches = new Switches();
    switches.set(Switch.NAT, false);
    return of(new Shaper(new Style(switches)).shape(value));
  }

  /** The start of the text, for a message. */
  public static String abridged(Form form) {
    String text = of(form);
    return text.length() > ABRIDGED ? text.substring(0, ABRIDGED - 3) + "..." : text;
  }

  public static String of(Form form) {
    Style style = new Style(new Switches());
    Page page = new Page(null, Integer.MAX_VALUE, false);
    new InfixLayout(page, style, Collections.emptySet(), true).print(form, PrintedOperator.NONE);
    return page.line.text().strip();
  }
}
