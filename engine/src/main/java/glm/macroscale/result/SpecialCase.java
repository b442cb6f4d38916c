package glm.macroscale.result;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.domain.sign.Assumptions;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Request;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A model's problem with values for some parameters, or other names for its variables. */
final class SpecialCase {
  private final Findings general;
  private final Algebra algebra;
  private final Map<Kernel, Quotient> values = new LinkedHashMap<>();

  SpecialCase(Findings general) {
    this.general = general;
    this.algebra = general.algebra;
  }

  /** The value, once it is known to suit a parameter. */
  static Quotient checked(Kernel parameter, Value value) {
    String name = NamedArguments.brief(parameter.value());
    if (!(value instanceof Quotient scalar)) {
      throw new GlmError(
          "the model's parameter " + name + " must be a scalar, not " + value.kind());
    }
    if (Kernels.holdsName(scalar, "infinity")) {
      throw new GlmError(
          "the model's parameter "
              + name
              + " cannot be infinite; limit(m,"
              + name
              + ",infinity) gives the limiting equations of a model m");
    }
    return scalar;
  }

  void set(Kernel parameter, Quotient value) {
    values.put(parameter, value);
  }

  /** Takes a replacement of something that is no parameter, unless the model has nothing of it. */
  void replace(Kernel target, Map<Kernel, Value> replacements) {
    Value image = replacements.get(target);
    if (image == null || Kernels.within(everything()).stream().noneMatch(k -> shares(k, target))) {
      return;
    }
    Problem problem = general.problem();
    Set<Kernel> own = new HashSet<>(problem.variables().all());
    general.kernels(Findings.Result.UNKNOWNS).forEach(unknown -> own.add(unknown.head()));
    boolean asked = Kernels.mentions(asked(problem), target);
    if (own.contains(target) && asked && isFreeName(image, replacements)) {
      set(target, (Quotient) image);
    } else if (asked && !own.contains(target) && !holdsUnknown(target)) {
      set(target, checked(target, image));
    } else if (own.contains(target) || Kernels.mentions(everything(), target)) {
      throw new GlmError(
          "sub cannot put "
              + NamedArguments.brief(image)
              + " for "
              + NamedArguments.brief(target.value())
              + " in a model: it gives parameters values, and renames what the call of macroscale"
              + " names; substitute in evolution or subspace instead");
    }
  }

  private static boolean shares(Kernel kernel, Kernel target) {
    return kernel == target || kernel.head() == target;
  }

  private boolean holdsUnknown(Kernel target) {
    return general.kernels(Findings.Result.UNKNOWNS).stream()
        .anyMatch(unknown -> Kernels.mentions(target, unknown));
  }

  private boolean isFreeName(Value image, Map<Kernel, Value> replacements) {
    Kernel name = image instanceof Quotient scalar ? scalar.asKernel() : null;
    return name != null
        && name.isName()
        && (!Kernels.mentions(everything(), name) || replacements.containsKey(name));
  }

  private ListValue asked(Problem problem) {
    return ListValue.of(written(), problem.variables().time().value());
  }

  private ListValue written() {
    List<Value> all = new ArrayList<>(general.request.options().values().values());
    all.add(general.request.contents());
    return ListValue.of(all);
  }

  private ListValue everything() {
    return ListValue.of(written(), general.get(Findings.Result.EVOLUTION));
  }

  /** Derives it afresh, since a special value can close the gap. */
  Findings derived() {
    if (values.isEmpty()) {
      return general;
    }
    try {
      Findings special = new Findings(request(), algebra, general.declarations, Map.of());
      special.derivation();
      return special;
    } catch (GlmError error) {
      String which =
          values.entrySet().stream()
              .map(v -> NamedArguments.brief(new Equation(v.getKey().value(), v.getValue())))
              .collect(Collectors.joining(", "));
      throw new GlmError("with " + which + ": " + error.cause());
    }
  }

  private Request request() {
    Request special = general.request.with(values, algebra);
    Map<String, Value> options = new LinkedHashMap<>(special.options().values());
    Quotient time = values.get(general.request.options().time(algebra.kernels()));
    if (time != null) {
      options.put("time", time);
    }
    if (options.containsKey("positive")) {
      options.put("positive", stillPositive(special.options().scalars("positive")));
    }
    return special.with(new NamedArguments(options));
  }

  /** An assumption that the values contradict goes. */
  private ListValue stillPositive(List<Quotient> assumed) {
    List<Quotient> before = general.request.options().scalars("positive");
    Assumptions signs = new Assumptions(algebra);
    assumed.stream().filter(before::contains).forEach(signs::require);
    List<Quotient> kept = new ArrayList<>();
    for (int i = 0; i < assumed.size(); i++) {
      Quotient value = assumed.get(i);
      if (!Kernels.holdsName(value, "i") && signs.require(value)) {
        kept.add(value);
      } else if (!value.isZero()) {
        algebra.warnSeparately(
            NamedArguments.brief(before.get(i))
                + " was declared positive, but is now "
                + NamedArguments.brief(value)
                + ", so that assumption is dropped");
      }
    }
    return ListValue.of(kept);
  }
}
