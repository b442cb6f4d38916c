package glm.output.latex;

import java.util.List;

/**
 * A piece of a formula.
 *
 * @param width roughly how many letters wide it is once typeset
 * @param tall whether it holds a fraction or the like, and so should not go into another
 * @param pieces how to set it if it is wider than a line; empty if it cannot be broken
 */
record Box(String text, int width, boolean tall, List<Box> pieces) {
  /** Among pieces, a place where a line may end. */
  static final Box BREAK = of("", 0);

  /** Among pieces, a place where a line must end. */
  static final Box NEW_LINE = of("", 0);

  static Box of(String text, int width) {
    return new Box(text, width, false, List.of());
  }

  static Box row(Box... parts) {
    return row(List.of(parts));
  }

  static Box row(List<Box> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    StringBuilder text = new StringBuilder();
    int width = 0;
    boolean tall = false;
    for (Box part : parts) {
      text.append(part.text);
      width += part.width;
      tall |= part.tall;
    }
    return new Box(text.toString(), width, tall, parts);
  }

  static Box fraction(Box top, Box bottom) {
    String text = "\\frac{" + top.text + "}{" + bottom.text + "}";
    return new Box(text, Math.max(top.width, bottom.width) + 1, true, List.of());
  }

  /** The same box, set in another way if it is wider than a line. */
  Box orBroken(Box... others) {
    return new Box(text, width, tall, List.of(others));
  }

  Box asTall() {
    return new Box(text, width, true, pieces);
  }

  /** Inside a TeX group, which no line break may enter. */
  Box within(String before, String after, int extraWidth) {
    return new Box(before + text + after, width + extraWidth, tall, List.of());
  }

  Box bracketed() {
    return fenced("(", ")");
  }

  /** Delimiters that grow cannot span lines, so a broken box gets ones of a fixed size. */
  Box fenced(String open, String close) {
    Box whole = tall ? within("\\left" + open, "\\right" + close, 2) : within(open, close, 2);
    String size = tall ? "\\bigg" : "\\big";
    return whole.orBroken(of(size + "l" + open, 1), this, of(size + "r" + close, 1));
  }

  Box superscript() {
    return script("^{");
  }

  Box subscript() {
    return script("_{");
  }

  private Box script(String opening) {
    return of(opening + text + "}", (3 * width + 3) / 4);
  }
}
