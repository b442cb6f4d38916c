package glm.macroscale;

import glm.eval.BuiltinGroup;
import glm.eval.Library;
import glm.macroscale.layers.LayerFunctions;

/** The package {@code macroscale}: the method of Roberts and Bunder as one command. */
public enum MacroscaleBuiltins implements BuiltinGroup {
  COMMANDS(""),
  NOTATION("mean at local z zr"),
  LAYERS("layers phase");

  private final String operators;

  MacroscaleBuiltins(String operators) {
    this.operators = operators;
  }

  /** Those that the library has too pass on whatever is not theirs. */
  @Override
  public String functions() {
    return switch (this) {
      case COMMANDS -> ModelCommands.names();
      case NOTATION -> "";
      case LAYERS -> "int";
    };
  }

  @Override
  public String overrides() {
    return "int remainder limit limit+ limit-";
  }

  @Override
  public String operators() {
    return operators;
  }

  @Override
  public String requiredPackage() {
    return "macroscale";
  }

  @Override
  public Library load() {
    return switch (this) {
      case COMMANDS -> new ModelCommands();
      case NOTATION -> new ProblemOperators();
      case LAYERS -> new LayerFunctions();
    };
  }
}
