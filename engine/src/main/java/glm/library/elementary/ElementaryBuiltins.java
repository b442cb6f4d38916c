package glm.library.elementary;

import glm.eval.BuiltinGroup;
import glm.eval.Library;
import org.jspecify.annotations.Nullable;

/** The elementary and special functions, and the functions of numbers. */
public enum ElementaryBuiltins implements BuiltinGroup {
  TRIGONOMETRY("", "sin cos tan cot sec csc sinh cosh tanh coth sech csch"),
  INVERSES("", "asin acos atan acot asec acsc asinh acosh atanh acoth asech acsch atan2"),
  DEGREES("", "sind cosd tand cotd secd cscd asind acosd atand acotd asecd acscd atan2d"),
  LOGARITHMS("", "log ln log10 logb"),
  SIGNS("", "abs sign"),
  COMPLEX_PARTS("", "repart impart conj"),
  ROUNDING("max min", "floor ceiling round fix max min"),
  COUNTING(
      "nextprime random random_new_seed",
      "factorial binomial pochhammer fibonacci bernoulli euler stirling1 stirling2"),
  SPECIAL("", "gamma beta psi polygamma zeta erf erfc erfi"),
  ORTHOGONAL("", "legendrep chebyshevt chebyshevu gegenbauerp hermitep laguerrep jacobip"),
  ROUNDED("", "pi e expt hypot cbrt norm arg deg2rad rad2deg");

  private final String functions;
  private final String operators;

  ElementaryBuiltins(String functions, String operators) {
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
  public @Nullable String requiredPackage() {
    return this == ORTHOGONAL ? "specfn" : null;
  }

  @Override
  public Library load() {
    return switch (this) {
      case TRIGONOMETRY -> new Trigonometry();
      case INVERSES -> new InverseFunctions();
      case DEGREES -> new Degrees();
      case LOGARITHMS -> new Logarithms();
      case SIGNS -> new AbsAndSign();
      case COMPLEX_PARTS -> new ComplexParts();
      case ROUNDING -> new WholeParts();
      case COUNTING -> new Counting();
      case SPECIAL -> new SpecialFunctions();
      case ORTHOGONAL -> new OrthogonalPolynomials();
      case ROUNDED -> new RoundedOnly();
    };
  }
}
