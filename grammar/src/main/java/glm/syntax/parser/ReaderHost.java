package glm.syntax.parser;

import glm.syntax.Place;

/** What a {@link StatementReader} needs from whoever runs the script. */
public interface ReaderHost {
  /** Whether names fold to lower case; asked once before each statement. */
  boolean foldsCase();

  /** The script's own notation: one {@code new Notation()}, kept for the whole run. */
  Notation notation();

  /** Reports text that reads, but probably not as its author meant. */
  void warn(Place place, String message);
}
