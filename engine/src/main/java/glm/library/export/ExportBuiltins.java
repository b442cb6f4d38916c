package glm.library.export;

import glm.eval.BuiltinGroup;
import glm.eval.Library;
import java.util.Locale;

/** The built-ins that take results elsewhere. */
public enum ExportBuiltins implements BuiltinGroup {
  LATEX,
  LATEXNAME,
  EXPORT,
  VARNAME;

  @Override
  public String functions() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Library load() {
    return switch (this) {
      case LATEX -> new LatexFunction();
      case LATEXNAME -> new LatexNameFunction();
      case EXPORT -> new ExportFunction();
      case VARNAME -> new VarnameFunction();
    };
  }
}
