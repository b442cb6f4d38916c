package glm.macroscale.problem;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a script asked for, evaluated but with derivatives held.
 *
 * @param written the equations as messages and reports show them
 * @param equations the right less the left side of each; on a lattice, of each at every site
 * @param amplitudes the definitions of the amplitudes, likewise with a lattice's sites written out
 * @param tables the values that a lattice's subscripted coefficients had
 * @param warnings about how those were read
 */
public record Request(
    List<Equation> written,
    List<Quotient> equations,
    List<Quotient> amplitudes,
    List<Equation> tables,
    List<String> warnings,
    NamedArguments options) {

  /** The same request with values for some of its parameters. */
  public Request with(Map<Kernel, Quotient> values, Algebra algebra) {
    KernelReplacement rewriting = KernelReplacement.replacing(values, algebra);

    Map<String, Value> settings = new LinkedHashMap<>();
    for (Map.Entry<String, Value> option : options.values().entrySet()) {
      settings.put(option.getKey(), rewriting.of(option.getValue()));
    }
    return new Request(
        rewriting.ofEquations(written),
        rewriting.ofAll(equations),
        rewriting.ofAll(amplitudes),
        rewriting.ofEquations(tables),
        warnings,
        new NamedArguments(settings));
  }

  public Request with(NamedArguments others) {
    return new Request(written, equations, amplitudes, tables, warnings, others);
  }

  /** The equations, amplitudes, conditions, ends and base state, in one list. */
  public ListValue contents() {
    List<Value> contents = new ArrayList<>(equations);
    contents.addAll(amplitudes);
    for (String option : List.of("boundary", "about", "across")) {
      contents.addAll(options.list(option));
    }
    return ListValue.of(contents);
  }

  /** Which of the written equations one of {@link #equations} comes from. */
  public int source(int equation) {
    return equation / (equations.size() / written.size());
  }

  /** An equation as a message names it. */
  public String name(int equation) {
    int source = source(equation);
    String which = written.size() == 1 ? "the equation " : "equation " + (source + 1) + ", ";
    return which + NamedArguments.brief(written.get(source)) + (written.size() == 1 ? "" : ",");
  }
}
