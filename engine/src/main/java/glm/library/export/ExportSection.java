package glm.library.export;

import glm.eval.Library;
import glm.eval.Section;

/** The built-ins that take results elsewhere. */
public enum ExportSection implements Section {
  LATEX,
  EXPORT;

  @Override
  public String functions() {
    return this == LATEX ? "latex" : "export";
  }

  @Override
  public Library load() {
    return switch (this) {
      case LATEX -> new LatexFunction();
      case EXPORT -> new ExportFunction();
    };
  }
}
