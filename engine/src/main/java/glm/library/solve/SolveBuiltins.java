package glm.library.solve;

import glm.eval.BuiltinGroup;
import glm.eval.Library;

/** The built-ins that solve equations, and the operators in their answers. */
public enum SolveBuiltins implements BuiltinGroup {
  SOLVE("solve", ""),
  ROOTS("expand_cases one_of", "root_of one_of"),
  ARBITRARY("", "arbcomplex arbint arbreal");

  private final String functions;
  private final String operators;

  SolveBuiltins(String functions, String operators) {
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
  public Library load() {
    return switch (this) {
      case SOLVE -> new Solve();
      case ROOTS -> new RootOf();
      case ARBITRARY -> new Library() {};
    };
  }
}
