package glm.syntax.parser;

import glm.syntax.Place;

/** The host for text that is only looked at: the default notation, and no warnings. */
public final class PlainHost implements ReaderHost {
  private final Notation notation = new Notation();

  @Override
  public boolean foldsCase() {
    return true;
  }

  @Override
  public Notation notation() {
    return notation;
  }

  @Override
  public void warn(Place place, String message) {
    // The warning comes when the text is run.
  }
}
