package glm.library.polynomials;

import glm.eval.Library;
import glm.eval.Section;

/** The built-ins for polynomials and whole numbers. */
public enum PolynomialSection implements Section {
  PARTS("num den coeff coeffn deg lcof lterm lpower reduct mainvar totaldeg"),
  DIVISION("remainder mod divide poly_quotient pseudo_divide pseudo_quotient pseudo_remainder"),
  FACTORS("gcd lcm factorize resultant nextprime primep"),
  EXPANSIONS("pf interpol"),
  COMPACTION("compact");

  private final String functions;

  PolynomialSection(String functions) {
    this.functions = functions;
  }

  @Override
  public String functions() {
    return functions;
  }

  @Override
  public Library load() {
    return switch (this) {
      case PARTS -> new Parts();
      case DIVISION -> new Remainders();
      case FACTORS -> new Factors();
      case COMPACTION -> new Compaction();
      case EXPANSIONS -> new Expansions();
    };
  }
}
