package glm.macroscale.result;

import glm.algebra.term.Compound;
import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Truncation;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.Exportable;
import glm.algebra.value.ListValue;
import glm.algebra.value.Summarised;
import glm.algebra.value.Text;
import glm.base.error.GlmError;
import glm.base.switches.Switch;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Request;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.section.Sentences;
import glm.macroscale.section.catalogue.SectionKinds;
import glm.output.latex.Arrangeable;
import glm.output.latex.Lexicon;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The value of {@code macroscale}. Its parts are its parameters, so that giving one a value, by
 * assignment or by {@code sub}, derives the model afresh: a special value can close the gap.
 */
public final class Model implements Summarised, Exportable, Arrangeable, Compound {
  private final Derivation derivation;
  private final Algebra algebra;
  private final ModelDependencies declarations;
  private final List<Kernel> parameters;
  private final List<String> warnings;

  /** Values for small parameters, which go into the finished series instead. */
  private final Map<Kernel, Value> smallValues;

  private Model(
      Derivation derivation,
      ModelDependencies declarations,
      List<String> warnings,
      Map<Kernel, Value> smallValues) {
    this.derivation = derivation;
    this.algebra = derivation.problem().variables().algebra();
    this.declarations = declarations;
    this.parameters = derivation.problem().parameters();
    this.warnings = warnings;
    this.smallValues = smallValues;
  }

  /** Derives a model, declares its unknowns and gives its warnings. */
  public static Model of(Request request, Algebra algebra, ModelDependencies declarations) {
    Derivation derivation =
        Derivation.of(SectionKinds.pose(request, algebra, declarations.names()));
    List<String> warnings = new Statements(derivation).warnings();
    warnings.addAll(declarations.warnings(derivation.problem()));
    for (String warning : warnings) {
      algebra.warnSeparately(warning);
    }
    declarations.declare(derivation);
    return new Model(derivation, declarations, warnings, Map.of());
  }

  public Derivation derivation() {
    return derivation;
  }

  public ModelExpressions expansions() {
    return new ModelExpressions(derivation);
  }

  List<String> warnings() {
    return warnings;
  }

  /** Tells what the amplitudes are if they were chosen for the user; otherwise empty. */
  public String choice() {
    Statements statements = new Statements(derivation);
    return statements.choice().isEmpty()
        ? ""
        : "with no amplitude given, macroscale takes "
            + statements.choice()
            + ", "
            + NamedArguments.brief(ListValue.of(statements.amplitudes()));
  }

  /**
   * The PDEs for showing. Their left sides are held, since a script may have made rules of them.
   */
  List<Equation> evolution() {
    List<Equation> equations = new ArrayList<>();
    for (Equation equation : expansions().evolution()) {
      Supplier<Value> left =
          new Supplier<>() {
            @Override
            public Value get() {
              return deliver(equation.left());
            }
          };
      equations.add(new Equation(algebra.holding(Set.of("df"), left), deliver(equation.right())));
    }
    return equations;
  }

  public Value gap() {
    if (!smallValues.isEmpty()) {
      algebra.warnSeparately(
          "this is the gap with the small parameters at zero, not at their values");
    }
    return deliver(new Statements(derivation).gap());
  }

  /** A result under the script's values and rules. */
  public Value deliver(Value result) {
    checkTruncation(result, algebra.arithmetic().truncation());
    return algebra.simplify(
        smallValues.isEmpty() ? result : algebra.substitute(result, smallValues));
  }

  private void checkTruncation(Value value, Truncation truncation) {
    if (value instanceof Compound compound && !truncation.isNone()) {
      for (Value part : compound.parts()) {
        checkTruncation(part, truncation);
      }
    } else if (value instanceof Quotient scalar) {
      Polynomial bottom = scalar.denominator();
      if (truncation.apply(scalar.numerator()) == scalar.numerator()
          && truncation.apply(bottom) == bottom) {
        return;
      }
      boolean vanishes = true;
      for (int i = 0; i < bottom.size(); i++) {
        vanishes &= truncation.concerns(bottom.monomial(i));
      }
      if (vanishes) {
        throw new GlmError(
            "the script's truncation rules would corrupt this result, which divides by "
                + NamedArguments.brief(Quotient.of(bottom))
                + "; clear them first");
      }
      algebra.warnSeparately("the script's truncation rules drop some terms of this exact result");
    }
  }

  @Override
  public List<Value> parts() {
    List<Value> parts = new ArrayList<>();
    for (Kernel parameter : parameters) {
      parts.add(smallValues.getOrDefault(parameter, parameter.value()));
    }
    return parts;
  }

  @Override
  public Model withParts(List<Value> parts) {
    Map<Kernel, Quotient> values = new HashMap<>();
    Map<Kernel, Value> small = new HashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      Kernel parameter = parameters.get(i);
      if (!(parts.get(i) instanceof Quotient value)) {
        throw new GlmError(
            "the model's parameter "
                + parameter.name()
                + " must be a scalar, not "
                + parts.get(i).kind());
      }
      if (value.asKernel() != parameter && isSmall(parameter)) {
        small.put(parameter, value);
      } else if (value.asKernel() != parameter) {
        values.put(parameter, value);
      }
    }
    Model model =
        values.isEmpty()
            ? this
            : of(derivation.problem().request().with(values, algebra), algebra, declarations);
    return new Model(model.derivation, declarations, model.warnings, small);
  }

  private boolean isSmall(Kernel parameter) {
    Problem problem = derivation.problem();
    return problem.small().contains(parameter) || problem.scaling().isSmallParameter(parameter);
  }

  /** Each parameter that has not gone into the derivation, with its present value. */
  public Map<Kernel, Value> parameters() {
    Map<Kernel, Value> values = new LinkedHashMap<>();
    for (Kernel parameter : parameters) {
      values.put(parameter, smallValues.getOrDefault(parameter, parameter.value()));
    }
    return values;
  }

  /** The evolution, solved for the highest time derivative. */
  @Override
  public List<Equation> equations() {
    List<Equation> equations = new ArrayList<>();
    for (Equation equation : expansions().evolution()) {
      Equation solved = expansions().solved(equations.size(), (Quotient) equation.right());
      equations.add(new Equation(solved.left(), deliver(solved.right())));
    }
    return equations;
  }

  @Override
  public Form arranged(Lexicon lexicon) {
    return Typography.of(derivation, lexicon).ofAll(equations());
  }

  @Override
  public List<List<Value>> summary() {
    Statements statements = new Statements(derivation);
    List<List<Value>> lines = new ArrayList<>();
    if (algebra.isOn(Switch.LATEX) || algebra.isOn(Switch.FORT)) {
      // These would set every word as a formula.
      for (Equation equation : evolution()) {
        lines.add(List.of(equation));
      }
      return lines;
    }
    lines.add(Sentences.sentence(statements.title() + ":"));
    Typography typography = Typography.of(derivation, new Lexicon());
    for (Equation equation : evolution()) {
      // Decimals have no common denominator to take apart.
      lines.add(
          List.of(
              algebra.numbers().isRounded() ? equation : new Arranged(typography.of(equation))));
    }
    if (!typography.caveat().isEmpty()) {
      lines.add(Sentences.sentence(typography.caveat()));
    }
    String choice =
        statements.choice().isEmpty() ? "" : " (none was given, so " + statements.choice() + ")";
    for (Equation amplitude : statements.amplitudes()) {
      lines.add(Sentences.sentence("Amplitude" + choice + ": ", amplitude));
    }
    lines.add(statements.gapSentence());
    for (Quotient condition : statements.positive()) {
      lines.add(Sentences.sentence("Assumption: ", condition, " > 0"));
    }
    lines.addAll(statements.notes());
    for (String warning : warnings) {
      lines.add(Sentences.sentence("Warning: " + warning));
    }
    lines.replaceAll(Model::inWords);
    return lines;
  }

  /** A formula that prints in the arrangement that it has. */
  private record Arranged(Form form) implements Value {
    @Override
    public String kind() {
      return "an equation";
    }
  }

  /** A printed line breaks between items, so each word is one. */
  private static List<Value> inWords(List<Value> line) {
    List<Value> items = new ArrayList<>();
    for (Value item : line) {
      if (item instanceof Text text) {
        for (String word : text.text().split("(?<= )")) {
          items.add(new Text(word));
        }
      } else {
        items.add(item);
      }
    }
    return items;
  }

  @Override
  public String kind() {
    return "a macroscale model";
  }

  @Override
  public Form form() {
    return Form.of("macroscale", expansions().evolution(), null);
  }
}
