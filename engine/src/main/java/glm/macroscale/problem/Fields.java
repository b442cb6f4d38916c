package glm.macroscale.problem;

import glm.error.GlmError;
import glm.macroscale.exact.Point;
import glm.term.Compound;
import glm.term.Kernel;
import glm.term.Monomial;
import glm.term.Polynomial;
import glm.term.Quotient;
import glm.term.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The unknowns of a problem: the kernels that have time derivatives, in order of appearance. */
public final class Fields {
  private final List<Kernel> kernels = new ArrayList<>();
  private final Map<Kernel, Integer> numbers = new HashMap<>();
  private final Variables variables;

  Fields(Request request, Variables variables) {
    this.variables = variables;
    Set<Kernel> differentiated = new LinkedHashSet<>();
    List<List<Quotient>> inTime = new ArrayList<>();
    for (Quotient equation : request.equations()) {
      List<Kernel> derivatives = new ArrayList<>();
      Variables.addCalls(equation, "df", derivatives);
      derivatives.sort(variables.exact().order());
      List<Quotient> arguments = new ArrayList<>();
      for (Kernel derivative : derivatives) {
        if (Variables.of(derivative).contains(variables.time())) {
          arguments.add(derivative.argument(0));
        }
        List<Kernel> candidates = candidates(derivative.argument(0));
        if (candidates.size() == 1) {
          differentiated.addAll(candidates);
        }
      }
      inTime.add(arguments);
    }
    for (int equation = 0; equation < inTime.size(); equation++) {
      if (inTime.get(equation).isEmpty()) {
        throw noTimeDerivative(request, equation);
      }
      for (Quotient argument : inTime.get(equation)) {
        addFieldsOf(argument.numerator(), differentiated, request, equation);
      }
    }
  }

  private GlmError noTimeDerivative(Request request, int equation) {
    String time = variables.time().name();
    boolean lost = request.written().get(request.source(equation)).left().equals(Quotient.ZERO);
    return new GlmError(
        request.name(equation)
            + " has no derivative in the time "
            + time
            + (lost
                ? "; equations built outside the call need depend, as in depend p,x," + time
                : "; every field needs an equation of evolution (time= renames the time)"));
  }

  /** In a product such as {@code df(rho*c,t)}, other uses of the names show which is the field. */
  private void addFieldsOf(
      Polynomial argument, Set<Kernel> differentiated, Request request, int equation) {
    for (int i = 0; i < argument.size(); i++) {
      List<Kernel> candidates = candidates(Quotient.of(argument.term(i)));
      List<Kernel> likely = new ArrayList<>();
      for (Kernel candidate : candidates) {
        if (differentiated.contains(candidate)
            || variables.dependsOn(candidate, variables.time())) {
          likely.add(candidate);
        }
      }
      if (candidates.size() > 1 && likely.isEmpty()) {
        throw new GlmError(
            request.name(equation)
                + " does not show which factor of "
                + Options.brief(Quotient.of(argument.term(i)))
                + " is the field; take the constant outside the time derivative");
      }
      for (Kernel field : candidates.size() == 1 ? candidates : likely) {
        if (numbers.putIfAbsent(field, kernels.size()) == null) {
          kernels.add(field);
        }
      }
    }
  }

  /** The kernels of an expression that could be fields. */
  private List<Kernel> candidates(Quotient value) {
    List<Kernel> candidates = new ArrayList<>();
    for (Kernel kernel : value.numerator().kernels()) {
      if (kernel.isCallOf(Rewriting.SHIFT)) {
        candidates.addAll(candidates(kernel.argument(0)));
      } else if (kernel.isCallOf("df")) {
        List<Kernel> inside = candidates(kernel.argument(0));
        if (inside.size() == 1) {
          return inside;
        }
      } else if (isUnknown(kernel)) {
        candidates.add(kernel);
      }
    }
    return candidates;
  }

  /** Whether a kernel is a name, or has only constant subscripts, and is no variable or number. */
  boolean isUnknown(Kernel kernel) {
    List<Kernel> unknowns = new ArrayList<>();
    Point.addUnknowns(kernel.value(), unknowns);
    return unknowns.contains(kernel)
        && !variables.all().contains(kernel)
        && !kernel.isCallOf("df")
        && !kernel.isCallOf("layers");
  }

  public List<Kernel> kernels() {
    return kernels;
  }

  /** The number of a field, or -1 for any other kernel. */
  public int numberOf(Kernel kernel) {
    return numbers.getOrDefault(kernel, -1);
  }

  public boolean occurIn(Kernel kernel) {
    return numbers.containsKey(kernel) || occurInAny(kernel.arguments());
  }

  boolean occurIn(Value value) {
    if (value instanceof Quotient scalar) {
      for (Kernel kernel : scalar.kernels()) {
        if (occurIn(kernel)) {
          return true;
        }
      }
    }
    return value instanceof Compound compound && occurInAny(compound.parts());
  }

  private boolean occurInAny(List<Value> values) {
    for (Value value : values) {
      if (occurIn(value)) {
        return true;
      }
    }
    return false;
  }

  /** The factors of a monomial that hold a field, or those that do not. */
  public Monomial part(Monomial monomial, boolean withFields) {
    boolean[] flags = new boolean[monomial.size()];
    for (int i = 0; i < flags.length; i++) {
      flags[i] = occurIn(monomial.kernel(i));
    }
    return monomial.select(flags, withFields);
  }
}
