package glm.output.latex;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Compound;
import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.base.error.GlmError;
import glm.output.print.FunctionSpellings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a script has said of how its names are typeset, and the names it has given to formulas. */
public final class Lexicon {
  /** Longer polynomials are not worth searching. */
  private static final int MOST_TERMS = 300;

  private final Map<String, Box> spellings = new HashMap<>();
  private final Map<Kernel, Quotient> abbreviations = new LinkedHashMap<>();
  private final Arithmetic exact = new Arithmetic();

  private final FunctionSpellings functions;

  public Lexicon(FunctionSpellings functions) {
    this.functions = functions;
    exact.setFullGcd(true);
  }

  /**
   * Sets a name as another, such as {@code Pe} or {@code D_eff}, whose capitals count. Anything
   * else is LaTeX, which the user means to be obeyed.
   */
  public void spell(String name, String spelling) {
    if (spelling.matches("\\p{L}[\\p{L}\\d]*(_[\\p{L}\\d]+)*")) {
      Box box = Letters.name(spelling, true);
      // A word in a subscript is upright, as a word in front of it is.
      String upright = box.text().replaceAll("_\\{([a-zA-Z]{3,})}", "_{\\\\mathrm{$1}}");
      spellings.put(name, Box.of(upright, box.width()));
      return;
    }
    requireOneFormula(spelling);
    int width =
        spelling
            .replaceAll("\\\\[a-zA-Z]+\\{|[{}_^ ]", "")
            .replaceAll("\\\\[a-zA-Z]+", "x")
            .length();
    // The braces let an exponent follow a spelling that has one.
    spellings.put(
        name, Box.of(spelling.matches(".*[\\^'].*") ? "{" + spelling + "}" : spelling, width));
  }

  private static void requireOneFormula(String latex) {
    String bare = latex.replaceAll("\\\\[^\\\\]", "x");
    int depth = 0;
    for (int i = 0; i < bare.length() && depth >= 0; i++) {
      depth += bare.charAt(i) == '{' ? 1 : bare.charAt(i) == '}' ? -1 : 0;
    }
    if (depth != 0 || bare.isBlank() || bare.chars().anyMatch(c -> "$%#&\\\n".indexOf(c) >= 0)) {
      throw new GlmError(
          "\""
              + latex
              + "\" is not LaTeX for one symbol: its braces must match, with no $ % # & or line break");
    }
  }

  public void abbreviate(Kernel name, Quotient formula) {
    abbreviations.put(name, formula);
  }

  public void clear() {
    spellings.clear();
    abbreviations.clear();
  }

  /** The usual operator for a call of one of glm's functions, or null. */
  @Nullable String operator(Form.Node call) {
    Kernel kernel = call.kernel();
    return kernel != null && kernel.isTaken() ? null : functions.latex(call.head());
  }

  @Nullable Box spelling(String name) {
    return spellings.get(name);
  }

  /** Each abbreviation with its formula, in which the earlier ones are used. */
  public List<Equation> definitions() {
    Lexicon earlier = new Lexicon(functions);
    List<Equation> definitions = new ArrayList<>();
    for (Map.Entry<Kernel, Quotient> entry : abbreviations.entrySet()) {
      definitions.add(new Equation(entry.getKey().value(), earlier.shortened(entry.getValue())));
      earlier.abbreviate(entry.getKey(), entry.getValue());
    }
    return definitions;
  }

  /** An equal value that uses the abbreviations wherever they make it shorter. */
  public Value shortened(Value value) {
    if (value instanceof Compound compound && !abbreviations.isEmpty()) {
      return compound.withParts(compound.parts().stream().map(this::shortened).toList());
    }
    return value instanceof Quotient scalar ? shortened(scalar) : value;
  }

  public Quotient shortened(Quotient value) {
    if (abbreviations.isEmpty()
        || value.isNumber()
        || !value.commutes()
        || value.numerator().size() + value.denominator().size() > MOST_TERMS) {
      return value;
    }
    Quotient result = exact.divide(byFactors(value.numerator()), byFactors(value.denominator()));
    for (Map.Entry<Kernel, Quotient> entry : abbreviations.entrySet()) {
      if (entry.getValue().numerator().size() == 1 || !entry.getValue().hasNumericDenominator()) {
        result = shortest(result, entry.getKey(), entry.getValue());
      }
    }
    return result;
  }

  /** A sum is sought in each factor apart, since it may suit one and spoil another. */
  private Quotient byFactors(Polynomial polynomial) {
    Quotient rest = Quotient.of(polynomial);
    for (Map.Entry<Kernel, Quotient> entry : abbreviations.entrySet()) {
      Quotient formula = entry.getValue();
      while (formula.numerator().size() > 1
          && formula.hasNumericDenominator()
          && exact.divide(rest, formula).hasNumericDenominator()) {
        rest = exact.multiply(exact.divide(rest, formula), entry.getKey().value());
      }
    }
    Factorisation factors = Factorisation.of(rest.numerator(), exact.order());
    Quotient product = exact.quotient(Polynomial.of(factors.content()), rest.denominator());
    for (Factorisation.Factor factor : factors.factors()) {
      Quotient base = Quotient.of(factor.base());
      for (Map.Entry<Kernel, Quotient> entry : abbreviations.entrySet()) {
        Quotient shorter = shortest(base, entry.getKey(), entry.getValue());
        base = shorter.hasNumericDenominator() ? shorter : base;
      }
      product = exact.multiply(product, exact.power(base, factor.multiplicity()));
    }
    return product;
  }

  /** Tries solving the definition for each kernel in which it is linear. */
  private Quotient shortest(Quotient value, Kernel name, Quotient formula) {
    Polynomial relation = exact.subtract(formula, name.value()).numerator();
    Quotient best = value;
    List<Kernel> kernels = new ArrayList<>(List.of(formula.kernels()));
    kernels.sort(exact.order());
    for (Kernel kernel : kernels) {
      if (relation.degree(kernel) == 1 && value.contains(kernel)) {
        Quotient solution =
            exact.quotient(
                relation.coefficientOf(kernel, 0).negate(), relation.coefficientOf(kernel, 1));
        Quotient divisor = at(value.denominator(), kernel, solution);
        Quotient other =
            divisor.isZero()
                ? value
                : exact.divide(at(value.numerator(), kernel, solution), divisor);
        best = length(other) < length(best) ? other : best;
      }
    }
    return best;
  }

  private Quotient at(Polynomial polynomial, Kernel kernel, Quotient value) {
    Polynomial[] coefficients = polynomial.coefficientsIn(kernel);
    Quotient total = Quotient.ZERO;
    for (int power = coefficients.length - 1; power >= 0; power--) {
      total = exact.add(exact.multiply(total, value), Quotient.of(coefficients[power]));
    }
    return total;
  }

  private static int length(Quotient value) {
    int length = 0;
    for (Polynomial part : List.of(value.numerator(), value.denominator())) {
      for (int i = 0; i < part.size(); i++) {
        length += 1 + part.monomial(i).size();
      }
    }
    return length;
  }
}
