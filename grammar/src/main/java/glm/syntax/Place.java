package glm.syntax;

/** A position in a source text. Lines and columns count from 1. */
public record Place(Source source, int offset) {
  /** The place of syntax that the engine made up rather than read. */
  public static final Place NOWHERE = new Place(new Source("", ""), 0);

  public int line() {
    return source.lineOf(offset);
  }

  public int column() {
    return offset - source.lineStart(offset) + 1;
  }

  /** The whole line that holds this place. */
  public String lineText() {
    return source.lineAt(offset);
  }

  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}
