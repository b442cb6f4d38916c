package glm.macroscale.problem;

import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The unknowns of a problem: the kernels that have time derivatives, in order of appearance. An
 * equation with no time derivative is a constraint, which brings one more.
 */
public final class Fields {
  private final List<Kernel> kernels = new ArrayList<>();
  private final Map<Kernel, Integer> numbers = new HashMap<>();
  private final Variables variables;

  /** Those that the option {@code about} names. */
  private final Set<Kernel> named = new LinkedHashSet<>();

  private final Predicate<Kernel> isGiven;

  /** A call such as {@code f(x,t)} is a given function, unless the equations need it as a field. */
  static Fields of(Request request, Variables variables) {
    Predicate<Kernel> call =
        kernel -> !kernel.isName() && GivenFunctions.hasTheForm(kernel, variables);
    Predicate<Kernel> steady =
        kernel ->
            GivenFunctions.hasTheForm(kernel, variables)
                && !variables.dependsOn(kernel, variables.time());
    try {
      return ofProducts(request, variables, call);
    } catch (GlmError miscount) {
      try {
        return ofProducts(request, variables, call.or(steady));
      } catch (GlmError again) {
        return ofProducts(request, variables, kernel -> false);
      }
    }
  }

  /** A law of conservation such as {@code df(rho*v,t)} may be all that shows v to be a field. */
  private static Fields ofProducts(
      Request request, Variables variables, Predicate<Kernel> isGiven) {
    try {
      return new Fields(request, variables, isGiven, false);
    } catch (GlmError miscount) {
      try {
        return new Fields(request, variables, isGiven, true);
      } catch (GlmError again) {
        throw miscount;
      }
    }
  }

  private Fields(
      Request request, Variables variables, Predicate<Kernel> isGiven, boolean everyFactorEvolves) {
    this.variables = variables;
    this.isGiven = isGiven;
    for (Value item : request.options().list("about")) {
      if (item instanceof Equation pair
          && pair.left() instanceof Quotient left
          && !request.options().has("sites")) {
        Collections.addAll(named, left.kernels());
      }
    }
    Set<Kernel> differentiated = new LinkedHashSet<>(named);
    List<List<Quotient>> inTime = new ArrayList<>();
    for (Quotient equation : request.equations()) {
      List<Kernel> derivatives = new ArrayList<>();
      Variables.addCalls(equation, "df", derivatives);
      derivatives.sort(variables.exact().order());
      List<Quotient> arguments = new ArrayList<>();
      for (Kernel derivative : derivatives) {
        boolean evolves = Variables.of(derivative).contains(variables.time());
        if (evolves) {
          arguments.add(derivative.argument(0));
        }
        List<Kernel> candidates = candidates(derivative.argument(0));
        if (candidates.size() == 1 || evolves && everyFactorEvolves) {
          differentiated.addAll(candidates);
        }
      }
      // A field under a measurement has its own equation elsewhere, unless nothing else evolves
      // here.
      List<Quotient> local =
          arguments.stream()
              .filter(
                  argument -> Arrays.stream(argument.kernels()).noneMatch(Measurement::isWrittenAs))
              .toList();
      inTime.add(local.isEmpty() ? arguments : local);
    }
    Map<Set<Kernel>, Integer> owners = new HashMap<>();
    List<Integer> constraints = new ArrayList<>();
    for (int equation = 0; equation < inTime.size(); equation++) {
      if (inTime.get(equation).isEmpty()) {
        constraints.add(equation);
      }
      Set<Kernel> evolving = new LinkedHashSet<>();
      for (Quotient argument : inTime.get(equation)) {
        evolving.addAll(fieldsOf(argument, differentiated, request, equation));
      }
      for (Kernel field : evolving) {
        add(field);
      }
      Integer earlier = evolving.size() == 1 ? owners.put(evolving, equation) : null;
      if (earlier != null) {
        throw new GlmError(
            request.name(equation)
                + " is a second equation for "
                + NamedArguments.brief(evolving.iterator().next().value())
                + ", after equation "
                + (request.source(earlier) + 1)
                + (Stream.of(earlier, equation)
                        .flatMap(number -> inTime.get(number).stream())
                        .anyMatch(argument -> candidates(argument).size() > 1)
                    ? "; if another factor under the time derivative is a field, name it in about="
                    : ""));
      }
    }
    if (!constraints.isEmpty()) {
      List<Kernel> all = new Constraints(request, variables, this).allFields(constraints);
      kernels.clear();
      numbers.clear();
      all.forEach(this::add);
    }
    requireOneEach(inTime.size());
  }

  private void add(Kernel field) {
    if (numbers.putIfAbsent(field, kernels.size()) == null) {
      kernels.add(field);
    }
  }

  private void requireOneEach(int equations) {
    if (kernels.size() != equations) {
      List<Value> names = new ArrayList<>();
      for (Kernel field : kernels) {
        names.add(field.value());
      }
      throw new GlmError(
          "an equation is "
              + (kernels.size() > equations ? "missing" : "doubled")
              + ": there are "
              + equations
              + " for the fields "
              + NamedArguments.brief(ListValue.of(names)));
    }
  }

  /** In a product such as {@code df(rho*c,t)}, other uses of the names show which is the field. */
  private List<Kernel> fieldsOf(
      Quotient value, Set<Kernel> differentiated, Request request, int equation) {
    List<Kernel> found = new ArrayList<>();
    Polynomial argument = value.numerator();
    for (int i = 0; i < argument.size(); i++) {
      List<Kernel> candidates = candidates(Quotient.of(argument.term(i)));
      List<Kernel> likely = new ArrayList<>();
      for (Kernel candidate : candidates) {
        if (differentiated.contains(candidate)
            || variables.dependsOn(candidate, variables.time())) {
          likely.add(candidate);
        }
      }
      if (likely.isEmpty() && request.options().has("sites")) {
        likely = loneElement(candidates);
      }
      if (candidates.size() > 1 && likely.isEmpty()) {
        throw new GlmError(
            request.name(equation)
                + " does not show which factor of "
                + NamedArguments.brief(Quotient.of(argument.term(i)))
                + " is the field; take a constant outside the time derivative, and name fields in about=");
      }
      found.addAll(candidates.size() == 1 ? candidates : likely);
    }
    if (found.isEmpty() && Kernels.isConstant(value)) {
      throw new GlmError(
          request.name(equation)
              + " has the time derivative of the constant "
              + NamedArguments.brief(value)
              + "; a field must be a name that has no value, and not e, i or pi");
    }
    return found;
  }

  /** On a lattice a field has subscripts, so it stands out among plain names. */
  private static List<Kernel> loneElement(List<Kernel> candidates) {
    List<Kernel> elements = new ArrayList<>();
    for (Kernel candidate : candidates) {
      if (!candidate.isName()) {
        elements.add(candidate);
      }
    }
    return elements.size() == 1 ? elements : List.of();
  }

  /** The kernels of an expression that could be fields. */
  List<Kernel> candidates(Quotient value) {
    List<Kernel> candidates = new ArrayList<>();
    for (Kernel kernel : value.numerator().kernels()) {
      if (kernel.isCallOf(KernelReplacement.SHIFT)) {
        candidates.addAll(candidates(kernel.argument(0)));
      } else if (kernel.isCallOf("df")) {
        List<Kernel> inside = candidates(kernel.argument(0));
        if (inside.size() == 1) {
          return inside;
        }
      } else if (kernel.isCallOf("mean") && kernel.arguments().size() == 1) {
        candidates.addAll(candidates(kernel.argument(0)));
      } else if (isFunctionOfFields(kernel)) {
        kernel.arguments().stream()
            .filter(Quotient.class::isInstance)
            .forEach(inner -> candidates.addAll(candidates((Quotient) inner)));
      } else if (mayBeField(kernel)) {
        candidates.add(kernel);
      }
    }
    return candidates;
  }

  /** As {@code f(c)} is, if the base state names c. */
  private boolean isFunctionOfFields(Kernel kernel) {
    return !kernel.isName()
        && !named.contains(kernel)
        && (named.stream().anyMatch(field -> Kernels.mentions(kernel, field)));
  }

  boolean mayBeField(Kernel kernel) {
    return isUnknown(kernel) && !isGiven.test(kernel);
  }

  Set<Kernel> named() {
    return named;
  }

  /** Whether a kernel is a name, or has only constant subscripts, and is no variable or number. */
  boolean isUnknown(Kernel kernel) {
    List<Kernel> unknowns = new ArrayList<>();
    Evaluator.addUnknowns(kernel.value(), unknowns);
    return unknowns.contains(kernel)
        && !variables.all().contains(kernel)
        && !kernel.isCallOf("df")
        && !kernel.isCallOf("layers")
        && !kernel.isCallOf(KernelReplacement.SHIFT)
        && !Measurement.isWrittenAs(kernel);
  }

  /** Whether a kernel is an operator with no value that is applied to some fields. */
  public boolean isUnknownFunction(Kernel kernel) {
    return numberOf(kernel) < 0 && occurIn(kernel) && isUnknown(kernel);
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

  public boolean occurIn(Value value) {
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
