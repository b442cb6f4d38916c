package glm.rewrite.rules;

import glm.algebra.term.Form;
import glm.algebra.term.Monomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Compiles the left side of a rule from its prefix form. */
public final class PatternCompiler {
  /** Evaluates the parts of a left side that hold no variable. */
  public interface Literals {
    Value evaluate(Form form);
  }

  private final List<String> variables;
  private final Literals literals;

  public PatternCompiler(List<String> variables, Literals literals) {
    this.variables = variables;
    this.literals = literals;
  }

  /** The name in {@code ~x} or {@code ~~x}, or the empty string for any other form. */
  public static String markedName(Form form) {
    return form instanceof Form.Node node
            && (node.head().equals("~") || node.head().equals("~~"))
            && node.arguments().get(0) instanceof Form.Name name
        ? name.text()
        : "";
  }

  /** Whether any of the variables occurs in a form, marked or not. */
  public boolean hasVariable(Form form) {
    if (form instanceof Form.Node node) {
      for (Form argument : node.arguments()) {
        if (hasVariable(argument)) {
          return true;
        }
      }
      return variables.contains(node.head());
    }
    return form instanceof Form.Name name && variables.contains(name.text());
  }

  public OperatorRule operatorRule(Rule.Header header, Form.Node left) {
    return new OperatorRule(header, application(left));
  }

  public ProductRule productRule(Rule.Header header, List<Form> factors, boolean exactPowers) {
    List<ProductRule.Factor> compiled = new ArrayList<>();
    for (Form factor : factors) {
      compiled.add(factor(compile(factor)));
    }
    return new ProductRule(header, compiled, exactPowers);
  }

  private static ProductRule.Factor factor(Pattern pattern) {
    if (pattern instanceof Pattern.Power power) {
      if (power.exponent instanceof Pattern.Literal literal
          && literal.value instanceof Quotient exponent
          && exponent.isInt()
          && exponent.intValue() > 0) {
        return new ProductRule.Factor(power.base, exponent.intValue());
      }
      return new ProductRule.Factor(power, ProductRule.Factor.WHOLE);
    }
    if (pattern instanceof Pattern.Literal literal) {
      Monomial power = literal.value instanceof Quotient scalar ? scalar.asMonomial() : null;
      if (power == null || power.size() != 1) {
        throw new GlmError("each factor on the left of a rule must be a power of a kernel");
      }
      return new ProductRule.Factor(
          new Pattern.Literal(power.kernel(0).value()), power.exponent(0));
    }
    return new ProductRule.Factor(pattern, 1);
  }

  private Pattern compile(Form form) {
    if (!hasVariable(form)) {
      return new Pattern.Literal(literals.evaluate(form));
    }
    if (!(form instanceof Form.Node node)) {
      return new Pattern.Variable(variables.indexOf(((Form.Name) form).text()), false);
    }
    List<Form> arguments = node.arguments();
    return switch (node.head()) {
      case "~", "~~" ->
          new Pattern.Variable(variables.indexOf(markedName(node)), node.head().equals("~~"));
      case "plus" -> sum(node);
      case "minus" -> new Pattern.Negative(compile(arguments.get(0)));
      case "times", "quotient" -> product(node);
      case "expt" -> new Pattern.Power(compile(arguments.get(0)), compile(arguments.get(1)));
      case "list" -> new Pattern.Structure(ListValue.class, compileAll(arguments));
      case "equal" -> new Pattern.Structure(Equation.class, compileAll(arguments));
      default -> application(node);
    };
  }

  private Pattern[] compileAll(List<Form> forms) {
    Pattern[] patterns = new Pattern[forms.size()];
    for (int i = 0; i < patterns.length; i++) {
      patterns[i] = compile(forms.get(i));
    }
    return patterns;
  }

  private Pattern.Application application(Form.Node node) {
    return new Pattern.Application(
        compile(new Form.Name(node.head())), compileAll(node.arguments()));
  }

  private Pattern sum(Form.Node node) {
    List<Form> terms = new ArrayList<>();
    gatherTerms(node, terms);
    return new Assortment(true, List.of(compileAll(terms)));
  }

  private static void gatherTerms(Form form, List<Form> terms) {
    if (form instanceof Form.Node node && node.head().equals("plus")) {
      for (Form term : node.arguments()) {
        gatherTerms(term, terms);
      }
    } else {
      terms.add(form);
    }
  }

  private Pattern product(Form.Node node) {
    List<Form> above = new ArrayList<>();
    List<Form> below = new ArrayList<>();
    gatherFactors(node, above, below);
    return below.isEmpty()
        ? productOf(above)
        : new Pattern.Fraction(productOf(above), productOf(below));
  }

  private Pattern productOf(List<Form> factors) {
    if (factors.size() > 1 && factors.get(0) instanceof Form.Whole whole && isOne(whole)) {
      return productOf(factors.subList(1, factors.size()));
    }
    return factors.size() == 1
        ? compile(factors.get(0))
        : new Assortment(false, List.of(compileAll(factors)));
  }

  private static boolean isOne(Form.Whole whole) {
    return whole.value().equals(BigInteger.ONE);
  }

  /** Flattens nested products and quotients into the factors above and below the bar. */
  public static void gatherFactors(Form form, List<Form> above, List<Form> below) {
    if (form instanceof Form.Decimal decimal) {
      above.add(new Form.Whole(decimal.value().numerator().constant()));
      if (!decimal.value().isInteger()) {
        below.add(new Form.Whole(decimal.value().denominator().constant()));
      }
    } else if (form instanceof Form.Node node && node.head().equals("times")) {
      for (Form factor : node.arguments()) {
        gatherFactors(factor, above, below);
      }
    } else if (form instanceof Form.Node node && node.head().equals("quotient")) {
      gatherFactors(node.arguments().get(0), above, below);
      gatherFactors(node.arguments().get(1), below, above);
    } else {
      above.add(form);
    }
  }
}
