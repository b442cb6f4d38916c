package glm.library.export;

import glm.eval.BuiltinGroup;
import glm.eval.Library;
import java.util.Locale;

/** The built-ins that take results elsewhere. */
public enum ExportBuiltins implements BuiltinGroup {
  LATEX,
  LATEXNAME,
  EXPORT,
  STORE,
  VARNAME;

  @Override
  public String functions() {
    return this == STORE ? "store storeformat" : name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Library load() {
    return switch (this) {
      case LATEX -> new LatexFunction();
      case LATEXNAME -> new LatexNameFunction();
      case EXPORT -> new ExportFunction();
      case STORE -> new StoreFunctions();
      case VARNAME -> new VarnameFunction();
    };
  }
}
