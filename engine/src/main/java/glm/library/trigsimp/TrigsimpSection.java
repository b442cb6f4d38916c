package glm.library.trigsimp;

import glm.eval.Library;
import glm.eval.Section;

/** Simplifying and factorising circular and hyperbolic expressions. */
public enum TrigsimpSection implements Section {
  TRIGSIMP("trigsimp"),
  FACTORS("trigfactorize triggcd");

  private final String functions;

  TrigsimpSection(String functions) {
    this.functions = functions;
  }

  @Override
  public String functions() {
    return functions;
  }

  @Override
  public Library load() {
    return switch (this) {
      case TRIGSIMP -> new Trigsimp();
      case FACTORS -> new TrigFactors();
    };
  }
}
