package glm.library.trigsimp;

import glm.eval.BuiltinGroup;
import glm.eval.Library;

/** Simplifying and factorising circular and hyperbolic expressions. */
public enum TrigsimpBuiltins implements BuiltinGroup {
  TRIGSIMP("trigsimp"),
  FACTORS("trigfactorize triggcd");

  private final String functions;

  TrigsimpBuiltins(String functions) {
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
