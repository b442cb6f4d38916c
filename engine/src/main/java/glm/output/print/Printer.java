package glm.output.print;

import java.util.List;

/** Shows what a script asks to see. */
public interface Printer {
  /** The result of a top-level statement that ends in a semicolon. */
  void result(Item item);

  /** The items of one {@code write} statement. */
  void write(List<Item> items);

  /** A top-level semicolon with no statement before it. */
  default void emptyStatement() {}
}
