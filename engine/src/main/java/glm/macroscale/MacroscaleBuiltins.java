package glm.macroscale;

import glm.eval.BuiltinGroup;
import glm.eval.Library;

/** The package {@code macroscale}: the method of Roberts and Bunder as one command. */
public enum MacroscaleBuiltins implements BuiltinGroup {
  COMMANDS(
      "macroscale evolution slowcoeff subspace remainder localodes multinomial gap verify"
          + " validrange report",
      ""),
  NOTATION("", "mean at layers phase local z zr");

  private final String functions;
  private final String operators;

  MacroscaleBuiltins(String functions, String operators) {
    this.functions = functions;
    this.operators = operators;
  }

  @Override
  public String functions() {
    return functions;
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
    return this == COMMANDS ? new ModelCommands() : new ProblemOperators();
  }
}
