package glm.output.export;

import glm.output.print.FunctionSpellings;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What {@code export} can write. */
public enum Language {
  PYTHON(".py"),
  /** Python whose functions work on NumPy arrays. */
  NUMPY(".py"),
  MATLAB(".m"),
  JULIA(".jl"),
  C(".c");

  private final String extension;

  Language(String extension) {
    this.extension = extension;
  }

  public static @Nullable Language named(String word) {
    for (Language language : values()) {
      if (language.word().equalsIgnoreCase(word)) {
        return language;
      }
    }
    return null;
  }

  /** The language that a file's name suggests. */
  public static @Nullable Language ofFile(String name) {
    for (Language language : values()) {
      if (name.endsWith(language.extension)) {
        return language;
      }
    }
    return null;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  Dialect dialect(boolean complex, FunctionSpellings spellings) {
    return switch (this) {
      case PYTHON -> new Python(complex ? "cmath" : "math", spellings);
      case NUMPY -> new Python("numpy", spellings);
      case MATLAB -> new Matlab(spellings);
      case JULIA -> new Julia(spellings);
      case C -> new C99(complex, spellings);
    };
  }
}
