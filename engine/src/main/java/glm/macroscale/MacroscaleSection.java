package glm.macroscale;

import glm.eval.Library;
import glm.eval.Section;

/** The package {@code macroscale}: the method of Roberts and Bunder as one command. */
public enum MacroscaleSection implements Section {
  COMMANDS(
      "macroscale evolution slowcoeff subspace remainder localodes multinomial gap verify"
          + " validrange report",
      ""),
  NOTATION("", "mean at layers phase local z zr");

  private final String functions;
  private final String operators;

  MacroscaleSection(String functions, String operators) {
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
    return this == COMMANDS ? new Commands() : new Notation();
  }
}
