package glm.macroscale;

import glm.eval.BuiltinGroup;
import glm.eval.Library;

/** The package {@code macroscale}: the method of Roberts and Bunder as one command. */
public enum MacroscaleBuiltins implements BuiltinGroup {
  COMMANDS,
  NOTATION;

  @Override
  public String functions() {
    return this == COMMANDS ? ModelCommands.names() : "";
  }

  @Override
  public String operators() {
    return this == NOTATION ? "mean at layers phase local z zr" : "";
  }

  @Override
  public String requiredPackage() {
    return "macroscale";
  }

  @Override
  public Library load() {
    return this == COMMANDS ? new ModelCommands() : new ProblemOperators();
  }
}
