package glm.syntax;

/** What a {@link StatementReader} needs from whoever runs the script. */
public interface ReaderHost {
  /** Whether names fold to lower case; asked once before each statement. */
  boolean foldsCase();

  /** Reports text that reads, but probably not as its author meant. */
  void warn(Place place, String message);
}
