package glm.macroscale.result;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.algebra.value.Text;
import glm.domain.field.ZeroTest;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Request;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.section.Sentences;
import glm.macroscale.section.catalogue.SectionKinds;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A request and its results, as expressions. They come from a derivation or from a stored file; in
 * that case the derivation waits until something is asked for that the file does not hold.
 */
final class Findings {
  /** What is known of every model. Each is a list; their names are part of the stored format. */
  enum Result {
    PARAMETERS,
    /** The parameters whose values go into the finished series. */
    SMALL,
    /** The parameters in whose rising powers a coefficient is shown. */
    SERIES,
    UNKNOWNS,
    EVOLUTION,
    /** The evolution, solved for the highest derivative in time. */
    SOLVED,
    SUBSPACE,
    GAP,
    /** The title, and then the sentences that follow the equations. */
    SUMMARY
  }

  final Request request;
  final Algebra algebra;
  final ModelDependencies declarations;
  private final Map<Result, ListValue> stored;
  private final List<String> warnings = new ArrayList<>();
  private @Nullable Derivation derivation;
  private @Nullable ModelExpressions expressions;

  Findings(
      Request request,
      Algebra algebra,
      ModelDependencies declarations,
      Map<Result, ListValue> stored) {
    this.request = request;
    this.algebra = algebra;
    this.declarations = declarations;
    this.stored = stored;
  }

  /** The first call derives the model, declares its unknowns and gives its warnings. */
  Derivation derivation() {
    if (derivation == null) {
      derivation = algebra.exactly(this::derive);
    }
    return derivation;
  }

  ModelExpressions expressions() {
    if (expressions == null) {
      expressions = new ModelExpressions(derivation());
    }
    return expressions;
  }

  /** Whether the results are a file's, and no derivation has been needed so far. */
  boolean isOnlyStored() {
    return derivation == null && !stored.isEmpty();
  }

  /** Posing the problem of a stored model derives nothing. */
  Problem problem() {
    return isOnlyStored() ? algebra.exactly(this::pose) : derivation().problem();
  }

  private Problem pose() {
    return SectionKinds.pose(request, algebra, declarations.names());
  }

  private Derivation derive() {
    Derivation found = Derivation.of(pose());
    warnings.clear();
    warnings.addAll(new Statements(found).warnings());
    warnings.addAll(declarations.warnings(found.problem()));
    warnings.forEach(algebra::warnSeparately);
    declarations.declare(found);
    return found;
  }

  List<String> warnings() {
    derivation();
    return warnings;
  }

  ListValue get(Result result) {
    ListValue known = stored.get(result);
    return known != null ? known : derived(result);
  }

  List<Kernel> kernels(Result result) {
    return get(result).parts().stream().map(name -> ((Quotient) name).kernels()[0]).toList();
  }

  List<Equation> equations(Result result) {
    return get(result).parts().stream().map(Equation.class::cast).toList();
  }

  /** By how much any stored equation differs from what a derivation gives. */
  List<Quotient> discrepancies() {
    List<Quotient> differences = new ArrayList<>();
    for (Result result : List.of(Result.EVOLUTION, Result.SUBSPACE)) {
      List<Value> fresh = stored.containsKey(result) ? derived(result).parts() : List.of();
      for (int i = 0; i < fresh.size(); i++) {
        List<Equation> old = equations(result);
        Quotient right = (Quotient) algebra.simplify(((Equation) fresh.get(i)).right());
        differences.add(
            i < old.size()
                ? algebra.subtract((Quotient) algebra.simplify(old.get(i).right()), right)
                : right);
      }
    }
    ZeroTest zero = ZeroTest.under(algebra);
    differences.removeIf(difference -> zero.of(difference.numerator()) == ZeroTest.Verdict.ZERO);
    return differences;
  }

  private ListValue derived(Result result) {
    Problem problem = derivation().problem();

    return switch (result) {
      case PARAMETERS -> listOf(problem.parameters());
      case SMALL ->
          listOf(
              problem.parameters().stream()
                  .filter(p -> problem.small().contains(p) || problem.scaling().isSmallParameter(p))
                  .toList());
      case SERIES -> listOf(problem.small());
      case UNKNOWNS -> {
        List<Kernel> unknowns = new ArrayList<>(derivation().amplitudes().names());
        unknowns.addAll(problem.fields().kernels());
        yield listOf(unknowns);
      }
      case EVOLUTION -> ListValue.of(expressions().evolution());
      case SOLVED -> {
        List<Equation> solved = new ArrayList<>();
        for (Equation equation : expressions().evolution()) {
          solved.add(expressions().solved(solved.size(), (Quotient) equation.right()));
        }
        yield ListValue.of(solved);
      }
      case SUBSPACE -> ListValue.of(expressions().subspace());
      case GAP -> new Statements(derivation()).gap();
      case SUMMARY -> ListValue.of(sentences().stream().map(Findings::asStored).toList());
    };
  }

  /** An equation that a script wrote prints in a way of its own, which a file would not keep. */
  private static ListValue asStored(List<Value> sentence) {
    return ListValue.of(
        sentence.stream()
            .map(
                item -> item instanceof Equation own ? new Equation(own.left(), own.right()) : item)
            .toList());
  }

  private static ListValue listOf(List<Kernel> kernels) {
    return ListValue.of(kernels.stream().map(Kernel::value).toList());
  }

  private List<List<Value>> sentences() {
    Statements statements = new Statements(derivation());
    List<List<Value>> lines = new ArrayList<>();
    lines.add(List.of(new Text(statements.title() + ":")));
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
    return lines;
  }
}
