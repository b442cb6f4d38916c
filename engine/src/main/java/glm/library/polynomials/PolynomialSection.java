package glm.library.polynomials;

import glm.eval.Library;
import glm.eval.Section;

/** The built-ins for polynomials and whole numbers. */
public enum PolynomialSection implements Section {
  PARTS("num den coeff coeffn deg lcof lterm lpower reduct mainvar totaldeg");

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
    };
  }
}
