package glm.eval;

import glm.base.error.GlmError;
import glm.syntax.Place;
import java.nio.file.Path;

/** Where an engine sends everything but a script's own output. */
public interface Console {
  void warning(Place place, String message);

  void note(String message);

  /** A picture file was written. */
  void picture(Path file);

  /** Reports an error after which the script goes on. */
  void error(GlmError error);
}
