package glm.macroscale.result;

import glm.algebra.matrix.Matrix;
import glm.algebra.polynomial.Arithmetic;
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
import glm.algebra.value.Storable;
import glm.algebra.value.Substitutable;
import glm.algebra.value.Summarised;
import glm.algebra.value.Text;
import glm.base.error.GlmError;
import glm.base.switches.Switch;
import glm.domain.numeric.TableSpellings;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Request;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.result.Findings.Result;
import glm.macroscale.section.Sentences;
import glm.output.latex.Arrangeable;
import glm.output.latex.Lexicon;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The value of {@code macroscale}. Its parts are its parameters, so that giving one a value, by
 * assignment or by {@code sub}, derives the model afresh: a special value can close the gap.
 */
public final class Model
    implements Summarised, Exportable, Arrangeable, Compound, Substitutable, Storable {
  /** The function that a stored file calls. */
  public static final String RESTORER = "storedmodel";

  private final Findings findings;
  private final Algebra algebra;
  private final List<Kernel> parameters;

  /** Values for small parameters, which go into the finished series instead. */
  private final Map<Kernel, Value> smallValues;

  Model(Findings findings, Map<Kernel, Value> smallValues) {
    this.findings = findings;
    this.algebra = findings.algebra;
    this.parameters = findings.kernels(Result.PARAMETERS);
    this.smallValues = smallValues;
  }

  /** Derives a model, declares its unknowns and gives its warnings. */
  public static Model of(Request request, Algebra algebra, ModelDependencies declarations) {
    return new Model(new Findings(request, algebra, declarations, Map.of()), Map.of());
  }

  /** The model of another request, with the values that this one's small parameters have. */
  public Model again(Request request) {
    return of(request, algebra, findings.declarations).substituted(smallValues);
  }

  public Request request() {
    return findings.request;
  }

  /** A model from a stored file is derived when this is first asked for. */
  public Derivation derivation() {
    return findings.derivation();
  }

  public Problem problem() {
    return findings.problem();
  }

  /** What must be positive for the gap to hold. */
  public List<Quotient> gapConditions() {
    return findings.equations(Result.GAP).stream()
        .filter(entry -> entry.right() instanceof ListValue)
        .flatMap(entry -> ((ListValue) entry.right()).parts().stream())
        .filter(Quotient.class::isInstance)
        .map(Quotient.class::cast)
        .toList();
  }

  /** The matrix of the linear terms with one derivative of the amplitudes. */
  public Matrix coefficient(MultiIndex n) {
    Matrix known = findings.isOnlyStored() ? new StoredResults(findings).coefficient(n) : null;
    return known != null ? known : expansions().coefficient(n);
  }

  public ModelExpressions expansions() {
    return findings.expressions();
  }

  List<String> warnings() {
    return findings.warnings();
  }

  /** The amplitudes, and then the fields. */
  public List<Kernel> unknowns() {
    return findings.kernels(Result.UNKNOWNS);
  }

  Typography typography(Lexicon lexicon) {
    Arithmetic exact = Arithmetic.exact(algebra.arithmetic().order());
    return new Typography(
        unknowns(),
        findings.kernels(Result.SERIES),
        exact,
        lexicon,
        request().options().has("digits"));
  }

  public ListValue evolution() {
    return (ListValue) deliver(findings.get(Result.EVOLUTION));
  }

  public Value subspace() {
    return deliver(findings.get(Result.SUBSPACE));
  }

  /** What is left of the equations, and then any way in which a stored file is wrong. */
  public Value residuals() {
    List<Quotient> proof = findings.isOnlyStored() ? new StoredResults(findings).proof() : null;
    if (proof != null) {
      return ListValue.of(proof);
    }
    List<Quotient> residuals = new ArrayList<>(expansions().residuals());
    residuals.addAll(findings.discrepancies());
    return deliver(ListValue.of(residuals));
  }

  /** Tells what the amplitudes are if they were chosen for the user; otherwise empty. */
  public String choice() {
    Statements statements = new Statements(derivation());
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
  List<Equation> shown() {
    List<Equation> equations = new ArrayList<>();
    for (Equation equation : findings.equations(Result.EVOLUTION)) {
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
    return deliver(findings.get(Result.GAP));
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
    return withParts(parts, new SpecialCase(findings));
  }

  @Override
  public Model substituted(Map<Kernel, Value> replacements) {
    SpecialCase special = new SpecialCase(findings);
    for (Kernel target : replacements.keySet()) {
      if (!parameters.contains(target)) {
        special.replace(target, replacements);
      }
    }
    return withParts(
        parts().stream().map(part -> algebra.substitute(part, replacements)).toList(), special);
  }

  private Model withParts(List<Value> parts, SpecialCase special) {
    List<Kernel> smallNames = findings.kernels(Result.SMALL);
    Map<Kernel, Value> small = new LinkedHashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      Kernel parameter = parameters.get(i);
      Quotient value = SpecialCase.checked(parameter, parts.get(i));
      if (value.asKernel() != parameter && smallNames.contains(parameter)) {
        small.put(parameter, value);
      } else if (value.asKernel() != parameter) {
        special.set(parameter, value);
      }
    }
    return new Model(special.derived(), small);
  }

  @Override
  public String restorer() {
    return RESTORER;
  }

  @Override
  public Map<String, Value> fields() {
    return ModelFormat.fields(findings, smallValues);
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
    for (Equation solved : findings.equations(Result.SOLVED)) {
      equations.add(new Equation(solved.left(), deliver(solved.right())));
    }
    return equations;
  }

  @Override
  public Form arranged(Lexicon lexicon) {
    return typography(lexicon).ofAll(equations());
  }

  @Override
  public List<List<Value>> summary() {
    List<List<Value>> lines = new ArrayList<>();
    if (algebra.isOn(Switch.LATEX) || algebra.isOn(Switch.FORT)) {
      // These would set every word as a formula.
      for (Equation equation : shown()) {
        lines.add(List.of(equation));
      }
      return lines;
    }
    Typography typography = typography(new Lexicon(TableSpellings.TABLE));
    for (Equation equation : shown()) {
      // Decimals have no common denominator to take apart.
      lines.add(
          List.of(
              algebra.numbers().isRounded() ? equation : new Arranged(typography.of(equation))));
    }
    if (!typography.caveat().isEmpty()) {
      lines.add(Sentences.sentence(typography.caveat()));
    }
    List<List<Value>> sentences =
        findings.get(Result.SUMMARY).parts().stream().map(s -> ((ListValue) s).parts()).toList();
    for (int i = 0; i < sentences.size(); i++) {
      lines.add(i == 0 ? 0 : lines.size(), sentences.get(i));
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
    return Form.of("macroscale", findings.get(Result.EVOLUTION).parts(), null);
  }
}
