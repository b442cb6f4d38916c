package glm.macroscale.problem;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the fields that the equations with no time derivative determine. */
final class Constraints {
  private final Request request;
  private final Variables variables;
  private final Fields evolving;

  /** The equations and then the boundary conditions, with every kernel of each. */
  private final List<Set<Kernel>> kernels = new ArrayList<>();

  Constraints(Request request, Variables variables, Fields evolving) {
    this.request = request;
    this.variables = variables;
    this.evolving = evolving;
    for (Quotient equation : request.equations()) {
      kernels.add(Kernels.within(equation));
    }
    kernels.add(Kernels.within(ListValue.of(request.options().list("boundary"))));
  }

  /** With each further field at the number of a constraint, and of one that has it if possible. */
  List<Kernel> allFields(List<Integer> constraints) {
    List<Kernel> further = furtherFields(constraints);
    if (evolving.kernels().size() + further.size() != request.equations().size() || !hasTime()) {
      throw miscount(constraints.get(0), further);
    }
    List<Kernel> all = new ArrayList<>(evolving.kernels());
    for (int constraint : constraints) {
      if (!further.isEmpty()) {
        Kernel own =
            further.stream()
                .filter(kernels.get(constraint)::contains)
                .findFirst()
                .orElse(further.get(0));
        further.remove(own);
        all.add(Math.min(constraint, all.size()), own);
      }
    }
    all.addAll(further);
    return all;
  }

  /** By ever weaker signs of being a field, until there are enough. */
  private List<Kernel> furtherFields(List<Integer> constraints) {
    List<Quotient> differentiated = new ArrayList<>();
    Set<Kernel> dependent = new LinkedHashSet<>();
    for (Kernel kernel : kernels.stream().flatMap(Set::stream).toList()) {
      if (kernel.isCallOf("df")) {
        differentiated.add(kernel.argument(0));
      } else if (evolving.mayBeField(kernel) && !variables.isConstant(kernel.value())) {
        dependent.add(kernel);
      }
    }
    Set<Kernel> found = new LinkedHashSet<>(evolving.kernels());
    for (Collection<Kernel> likely :
        List.of(
            evolving.named(),
            differentiated.stream()
                .map(Quotient::asKernel)
                .filter(kernel -> kernel != null && evolving.mayBeField(kernel))
                .toList(),
            dependent,
            aloneInTerms(differentiated),
            aloneInTerms(constraints.stream().map(request.equations()::get).toList()))) {
      if (found.size() < request.equations().size()) {
        found.addAll(likely);
      }
    }
    evolving.kernels().forEach(found::remove);
    return new ArrayList<>(found);
  }

  /** Every term of a linear equation has a field, so a term's only unknown is one. */
  private List<Kernel> aloneInTerms(List<Quotient> values) {
    List<Kernel> alone = new ArrayList<>();
    for (Quotient value : values) {
      for (int i = 0; i < value.numerator().size(); i++) {
        Quotient term = Quotient.of(value.numerator().term(i));
        List<Kernel> candidates = evolving.candidates(term);
        if (candidates.size() == 1 && !evolving.occurIn(term)) {
          alone.addAll(candidates);
        }
      }
    }
    alone.sort(variables.exact().order());
    return alone;
  }

  private boolean hasTime() {
    return kernels.stream()
        .flatMap(Set::stream)
        .anyMatch(
            kernel -> kernel.isCallOf("df") && Variables.of(kernel).contains(variables.time()));
  }

  private GlmError miscount(int constraint, List<Kernel> further) {
    String time = variables.time().name();
    String cause = request.name(constraint) + " has no derivative in the time " + time;
    boolean lost = request.written().get(request.source(constraint)).left().equals(Quotient.ZERO);
    String advice = "; equations built outside the call need depend, as in depend p,x," + time;
    if (!hasTime()) {
      return new GlmError(
          cause + (lost ? advice : ", and nothing else has one; time= renames the time"));
    }
    List<Value> names = new ArrayList<>();
    evolving.kernels().forEach(field -> names.add(field.value()));
    further.forEach(field -> names.add(field.value()));
    int equations = request.equations().size();
    return new GlmError(
        cause
            + ", so it is a constraint, but there are "
            + equations
            + " equations for the fields "
            + NamedArguments.brief(ListValue.of(names))
            + (names.size() > equations
                ? "; an equation is missing"
                : request.options().has("sites")
                    ? "; on a lattice a further field must stand alone on the left"
                    : "; a constraint is surplus or inconsistent, or else depend q,x makes q a further field"));
  }
}
