package glm.library.polynomials;

import glm.eval.BuiltinGroup;
import glm.eval.Library;

/** The built-ins for polynomials and whole numbers. */
public enum PolynomialBuiltins implements BuiltinGroup {
  PARTS("num den coeff coeffn deg lcof lterm lpower reduct mainvar totaldeg"),
  DIVISION("remainder mod divide poly_quotient pseudo_divide pseudo_quotient pseudo_remainder"),
  FACTORS("gcd lcm factorize resultant nextprime primep"),
  EXPANSIONS("pf interpol"),
  DECOMPOSITION("decompose"),
  COMPACTION("compact");

  private final String functions;

  PolynomialBuiltins(String functions) {
    this.functions = functions;
  }

  @Override
  public String functions() {
    return functions;
  }

  @Override
  public Library load() {
    return switch (this) {
      case PARTS -> new PolynomialParts();
      case DIVISION -> new Remainders();
      case FACTORS -> new Factors();
      case DECOMPOSITION -> new Decomposition();
      case COMPACTION -> new Compaction();
      case EXPANSIONS -> new FractionsAndInterpolation();
    };
  }
}
