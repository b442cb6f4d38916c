package glm.library.elementary;

import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.eval.BuiltinGroup;
import glm.eval.Library;
import org.jspecify.annotations.Nullable;

/** The elementary and special functions, and the functions of numbers. */
public enum ElementaryBuiltins implements BuiltinGroup {
  TABLE("", tableNames()),
  SIGNS("", "abs sign"),
  COMPLEX_PARTS("", "repart impart conj"),
  EXTREMES("max min", "max min"),
  COUNTING(
      "random random_new_seed",
      "factorial binomial pochhammer fibonacci bernoulli euler stirling1 stirling2"),
  ORTHOGONAL("", "legendrep chebyshevt chebyshevu gegenbauerp hermitep laguerrep jacobip");

  private final String functions;
  private final String operators;

  ElementaryBuiltins(String functions, String operators) {
    this.functions = functions;
    this.operators = operators;
  }

  private static String tableNames() {
    StringBuilder names = new StringBuilder("pi e euler_gamma");
    for (MathFunction row : FunctionTable.rows()) {
      if (!row.traits().isSimplifiedElsewhere()) {
        names.append(' ').append(row.traits().name());
      }
    }
    return names.toString();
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
  public @Nullable String requiredPackage() {
    return this == ORTHOGONAL ? "specfn" : null;
  }

  @Override
  public Library load() {
    return switch (this) {
      case TABLE -> new TableFunctions();
      case SIGNS -> new AbsAndSign();
      case COMPLEX_PARTS -> new ComplexParts();
      case EXTREMES -> new Extremes();
      case COUNTING -> new Counting();
      case ORTHOGONAL -> new OrthogonalPolynomials();
    };
  }
}
