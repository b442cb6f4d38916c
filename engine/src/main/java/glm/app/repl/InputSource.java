package glm.app.repl;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where the prompt gets what it is to run. */
interface InputSource extends Closeable {
  /** Shows a prompt and gives the next whole input, or null when there are no more. */
  @Nullable String read(String prompt) throws IOException;

  /** The width of the window, or 0 if there is none. */
  int columns();
}
