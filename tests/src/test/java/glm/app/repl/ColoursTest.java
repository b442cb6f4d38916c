package glm.app.repl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.junit.jupiter.api.Test;

class ColoursTest {
  private static final AttributedStyle PLAIN = AttributedStyle.DEFAULT;

  @Test
  void marksTheBracketAtTheCursorAndItsPartner() {
    AttributedStyle pair = PLAIN.bold().underline();
    assertEquals(" ^          ^", marks("f(g(\")\"),{x})", 13, pair));
    assertEquals("^^^^^         ^^^", marks("begin <<a;b>> end", 0, pair));
    assertEquals("^ ^", marks("(a}", 3, PLAIN.bold().foreground(AttributedStyle.RED)));
  }

  @Test
  void readsTheTextAsTheEngineDoes() {
    assertEquals("^^^^^      ^^", marks("write a!%b if", 0, PLAIN.bold()));
    assertEquals("    ^^^^^^^^^^^", marks("\"%\";comment if;x", 0, PLAIN.faint()));
  }

  @Test
  void neverChangesTheText() {
    String[] parts =
        "( ) ' \" ! % \n ; comment /* */ << >> begin end 1.e x [ \u2212 0x .".split(" ");
    Random random = new Random(7);
    for (int i = 0; i < 5000; i++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(6, 0, parts.length)
          .forEach(k -> text.append(parts[k]).append(k % 3 == 0 ? " " : ""));
      assertEquals(text.toString(), Colours.of(text.toString(), 2).toString());
    }
  }

  private static String marks(String text, int cursor, AttributedStyle style) {
    AttributedString coloured = Colours.of(text, cursor);
    StringBuilder marks = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      marks.append(coloured.styleAt(i).equals(style) ? '^' : ' ');
    }
    return marks.toString().stripTrailing();
  }
}
