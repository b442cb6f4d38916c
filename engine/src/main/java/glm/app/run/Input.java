package glm.app.run;

import glm.base.error.GlmError;
import glm.eval.Scripts;
import glm.syntax.Source;
import glm.syntax.SourceLoader;
import java.io.IOException;

/**
 * A script that the command line names.
 *
 * @param text the name of a file, or the statements themselves
 */
public record Input(Kind kind, String text) {
  /** Where a script comes from. */
  public enum Kind {
    FILE,
    STATEMENTS,
    STANDARD_INPUT
  }

  public void runIn(Scripts scripts) {
    if (kind == Kind.FILE) {
      scripts.runFile(text);
    } else if (kind == Kind.STANDARD_INPUT) {
      scripts.runStandardInput();
    } else {
      scripts.run(source());
    }
  }

  /** The text of a script that is not a file. */
  public Source source() {
    if (kind == Kind.STATEMENTS) {
      return SourceLoader.of("-e", text);
    }
    try {
      return SourceLoader.decode("<stdin>", System.in.readAllBytes());
    } catch (IOException failure) {
      throw new GlmError("cannot read standard input: " + failure.getMessage());
    }
  }
}
