package glm.macroscale.problem;

import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What is small in a problem, and how small: the base state of the option {@code about}, and the
 * weights of the option {@code weights}. A product weighs the sum of its factors' weights.
 */
public final class Scaling {
  private final Variables variables;
  private final Fields fields;
  private final Map<Kernel, Quotient> base;
  private final Map<Kernel, Integer> weights = new HashMap<>();
  private final List<Kernel> amplitudes;
  private final Set<Kernel> finite = new LinkedHashSet<>();
  private final Set<Kernel> given;
  private final Set<Kernel> parameters = new LinkedHashSet<>();
  private final Kernel sourceMark;

  Scaling(Request request, Variables variables, Fields fields) {
    NamedArguments options = request.options();
    this.variables = variables;
    this.fields = fields;
    this.amplitudes = List.copyOf(options.amplitudes().keySet());
    this.base = readBase(options);
    this.given = GivenFunctions.in(request, variables, fields);
    for (Kernel amplitude : amplitudes) {
      if (base.values().stream().anyMatch(value -> Kernels.mentions(value, amplitude))) {
        finite.add(amplitude);
      }
    }
    if (amplitudes.isEmpty()) {
      requireOneState(request);
    }
    options
        .pairs("weights", "{u=1, x=1, r=2}")
        .forEach((name, weight) -> readWeight(name, weight, request));
    sourceMark = variables.algebra().kernels().name("source mark");
    weights.put(sourceMark, leastWeight());
    parameters.add(sourceMark);
    variables.freeze(finite);
    variables.freeze(given);
  }

  /** On a lattice, one value serves a field at every site. */
  private Map<Kernel, Quotient> readBase(NamedArguments options) {
    Map<Kernel, Quotient> values = new HashMap<>();
    for (Value item : options.list("about")) {
      Kernel named =
          item instanceof Equation pair && pair.left() instanceof Quotient left
              ? left.asKernel()
              : null;
      if (named == null || !(((Equation) item).right() instanceof Quotient value)) {
        throw NamedArguments.wrong("about", "like {p=1, q=u/2}, with fields on the left", item);
      }
      List<Kernel> meant =
          fields.numberOf(named) >= 0
              ? List.of(named)
              : fields.kernels().stream()
                  .filter(field -> field.head() == named.head() && isAnySite(named, options))
                  .toList();
      if (meant.isEmpty()) {
        throw new GlmError(
            "the option about has " + NamedArguments.brief(named.value()) + ", which is no field");
      }
      if (fields.occurIn(value)) {
        throw new GlmError(
            "the base state "
                + NamedArguments.brief(item)
                + " holds a field; write it in terms of amplitudes, as in about={p=u, q=u^2}");
      }
      for (Kernel field : meant) {
        if (values.put(field, value) != null) {
          throw new GlmError(
              "the option about has " + NamedArguments.brief(field.value()) + " twice");
        }
      }
    }
    return values;
  }

  /** A name that only the base state has must label a family, which is an amplitude's job. */
  private void requireOneState(Request request) {
    NamedArguments options = request.options();
    Value rest =
        ListValue.of(
            Stream.of(request.equations(), options.list("boundary"), options.list("across"))
                .map(ListValue::of)
                .toList());
    for (Kernel name : Kernels.within(ListValue.of(options.list("about")))) {
      if (name.isName()
          && fields.isUnknown(name)
          && !Kernels.isConstant(name)
          && base.values().stream().anyMatch(value -> Kernels.mentions(value, name))
          && !Kernels.mentions(rest, name)) {
        throw new GlmError(
            "the base state is a family, labelled by %1$s, so the amplitudes must be given, as in amplitude={%1$s=...}"
                .formatted(name.name()));
      }
    }
  }

  private static boolean isAnySite(Kernel named, NamedArguments options) {
    return named.isName()
        || options.pairs("sites", "{j=x}").keySet().stream()
            .anyMatch(index -> Kernels.mentions(named, index));
  }

  /** Why a name cannot have a weight, as a predicate; empty if it can. */
  private String refusalOf(Kernel name, Quotient weight, NamedArguments options) {
    if (!weight.isInt() || weight.signum() <= 0) {
      return "must be a positive whole number";
    }
    if (finite.contains(name)) {
      return "is 0, since it is a finite amplitude of the base state";
    }
    if (fields.occurIn(name)) {
      return "cannot be given, since it is a field; weigh an amplitude";
    }
    if (variables.across().contains(name)) {
      return "cannot be given, since it runs across the section";
    }
    if (options.names("small").contains(name)) {
      return "cannot be given, since it is in small= too; keep it in one of the two";
    }
    return given.contains(name)
        ? "is 0, since it is a given function; multiply it by a parameter that has a weight"
        : "";
  }

  private void readWeight(Kernel name, Quotient weight, Request request) {
    String refusal = refusalOf(name, weight, request.options());
    if (!refusal.isEmpty()) {
      throw new GlmError("the weight of " + name.name() + " " + refusal);
    }
    weights.put(name, weight.intValue());
    if (!amplitudes.contains(name) && !variables.all().contains(name)) {
      if (!Kernels.mentions(request.contents(), name)) {
        throw new GlmError(
            "the option weights has "
                + name.name()
                + ", which is no amplitude, variable or parameter of the problem");
      }
      parameters.add(name);
    }
  }

  /** The value of a field in the base state, as it was typed. */
  public Quotient base(Kernel field) {
    return base.getOrDefault(field, Quotient.ZERO);
  }

  /** Whether an amplitude labels a family of base states, and so need not be small. */
  public boolean isFinite(Kernel amplitude) {
    return finite.contains(amplitude);
  }

  public Set<Kernel> givenFunctions() {
    return given;
  }

  /** What varies slowly but weighs nothing: finite amplitudes and given functions. */
  public Set<Kernel> slowCoefficients() {
    Set<Kernel> both = new LinkedHashSet<>(finite);
    both.addAll(given);
    return both;
  }

  /** Whether a kernel is a parameter that has a weight. */
  public boolean isSmallParameter(Kernel kernel) {
    return parameters.contains(kernel);
  }

  /** A factor of each source, which gives it the weight of an amplitude and then becomes 1. */
  public Kernel sourceMark() {
    return sourceMark;
  }

  /** Of an amplitude, a small parameter, or one derivative in a variable of space or time. */
  public int weight(Kernel name) {
    return finite.contains(name) || given.contains(name) ? 0 : weights.getOrDefault(name, 1);
  }

  /** The least weight of an amplitude; the terms kept weigh at most this plus the order. */
  public int leastWeight() {
    return amplitudes.stream().mapToInt(this::weight).min().orElse(1);
  }

  /** Whether a kernel is a whole series in the small quantities, and not just a coefficient. */
  public boolean varies(Kernel kernel) {
    if (fields.numberOf(kernel) >= 0 || parameters.contains(kernel)) {
      return true;
    }
    boolean slope =
        variables.isDerivative(kernel)
            && given.stream().anyMatch(function -> Kernels.mentions(kernel, function));
    return slope || kernel.arguments().stream().anyMatch(this::varies);
  }

  public boolean varies(Value value) {
    return value instanceof Quotient scalar
        ? Arrays.stream(scalar.kernels()).anyMatch(this::varies)
        : value instanceof Compound compound && compound.parts().stream().anyMatch(this::varies);
  }
}
