package glm.macroscale.problem;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.macroscale.exact.MultiIndex;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The independent variables of a problem, and the calculus of its coefficients. */
public final class Variables {
  private final Algebra algebra;
  private final Arithmetic exact;
  private final Set<Kernel> earlierUnknowns;
  private final Kernel time;
  private final List<Kernel> space;
  private final List<Kernel> across = new ArrayList<>();
  private final List<Kernel> sorted = new ArrayList<>();
  private final Set<Kernel> functionsOfFields = new HashSet<>();

  /** What varies so slowly that at one station it is a constant, and the variables it varies in. */
  private final Map<Kernel, List<Kernel>> frozen = new HashMap<>();

  /**
   * @param earlierUnknowns the names that depend on space and time only because an earlier model
   *     declared it; here they may be parameters
   */
  Variables(NamedArguments options, Algebra algebra, Set<Kernel> earlierUnknowns) {
    this.algebra = algebra;
    this.exact = Arithmetic.exact(algebra.arithmetic().order());
    this.earlierUnknowns = earlierUnknowns;
    space = options.names("space");
    time = options.time(algebra.kernels());
    for (AcrossEntry extent : AcrossEntry.of(options)) {
      across.addAll(extent.variables());
    }
    Set<Kernel> sites = options.pairs("sites", "{j=x}").keySet();
    for (Kernel name : options.pairs("period", "{x=2*pi}").keySet()) {
      if (name != time && !space.contains(name) && !sites.contains(name)) {
        across.add(name);
      }
    }
    if (new HashSet<>(all()).size() < all().size()) {
      throw new GlmError(
          "the variables of time, space and across must all differ, and one that has ends has no period");
    }
    sorted.addAll(space);
    sorted.add(time);
    sorted.sort(exact.order());
  }

  public Kernel time() {
    return time;
  }

  public List<Kernel> space() {
    return space;
  }

  /** Those of the option {@code across}, and then the angles that only {@code period} names. */
  public List<Kernel> across() {
    return across;
  }

  public List<Kernel> all() {
    List<Kernel> all = new ArrayList<>(space);
    all.add(time);
    all.addAll(across);
    return all;
  }

  public Algebra algebra() {
    return algebra;
  }

  /** Arithmetic that the script's truncation rules do not touch. */
  public Arithmetic exact() {
    return exact;
  }

  public boolean dependsOn(Value value, Kernel variable) {
    if (value instanceof Quotient scalar) {
      for (Kernel kernel : scalar.kernels()) {
        if (dependsOn(kernel, variable)) {
          return true;
        }
      }
    }
    return value instanceof Compound compound && anyDependsOn(compound.parts(), variable);
  }

  /** Takes finite amplitudes or given functions as constants from now on. */
  void freeze(Set<Kernel> slow) {
    for (Kernel kernel : slow) {
      frozen.put(kernel, sorted.stream().filter(variable -> dependsOn(kernel, variable)).toList());
    }
  }

  /** Notes that a name depends on the variables only through the fields that are its arguments. */
  void addFunctionOfFields(Kernel name) {
    functionsOfFields.add(name);
  }

  boolean isFunctionOfFields(Kernel kernel) {
    return functionsOfFields.contains(kernel.head());
  }

  boolean holdsFrozen(Kernel kernel) {
    return frozen.keySet().stream().anyMatch(slow -> Kernels.mentions(kernel, slow));
  }

  /** Whether a given function depends on a variable. */
  public boolean variesSlowly(Kernel given, Kernel variable) {
    return frozen.getOrDefault(given, List.of()).contains(variable);
  }

  /** Whether a kernel is a derivative in these variables, unlike {@code df(f(u),u)}. */
  public boolean isDerivative(Kernel kernel) {
    return kernel.isCallOf("df") && all().containsAll(of(kernel));
  }

  /** The kernel that another is a derivative of, or else that one itself. */
  public Kernel differentiated(Kernel kernel) {
    Kernel inner = isDerivative(kernel) ? kernel.argument(0).asKernel() : null;
    return inner == null ? kernel : inner;
  }

  /** The derivative in space or time of an unknown, or of one of its derivatives. */
  public Kernel further(Kernel kernel, Kernel variable) {
    List<Kernel> steps = isDerivative(kernel) ? of(kernel) : new ArrayList<>();
    steps.add(variable);
    int[] inSpace = space.stream().mapToInt(x -> Collections.frequency(steps, x)).toArray();
    return derivative(
            differentiated(kernel).value(),
            Collections.frequency(steps, time),
            new MultiIndex(inSpace))
        .kernels()[0];
  }

  /** Likewise along some variables in turn. */
  public Kernel further(Kernel kernel, List<Kernel> steps) {
    return steps.stream().reduce(kernel, this::further);
  }

  /** A name, lengthened until it has no value and no part in a request. */
  Kernel freshName(String usual, Request request) {
    Kernel name = algebra.kernels().name(usual);
    boolean taken = Kernels.mentions(request.contents(), name);
    return taken || algebra.simplify(name.value()).asKernel() != name
        ? freshName(usual.charAt(0) + usual, request)
        : name;
  }

  public boolean dependsOn(Kernel kernel, Kernel variable) {
    if (frozen.containsKey(kernel) || kernel.isCallOf("mean") || removes(kernel, variable)) {
      return false;
    }
    return kernel == variable
        || !earlierUnknowns.contains(kernel.head())
            && !isFunctionOfFields(kernel)
            && algebra.dependsOn(kernel.head(), variable)
        || anyDependsOn(kernel.arguments(), variable);
  }

  /** Whether a call takes a value at a point of a variable, or a definite integral over it. */
  private static boolean removes(Kernel call, Kernel variable) {
    List<Value> arguments = call.arguments();
    return call.isCallOf("at")
        ? !arguments.isEmpty()
            && arguments.get(0) instanceof Equation place
            && place.left().equals(variable.value())
        : call.isCallOf("int") && Kernels.bindsSecondArgument(call, variable);
  }

  private boolean anyDependsOn(List<Value> values, Kernel variable) {
    for (Value value : values) {
      if (dependsOn(value, variable)) {
        return true;
      }
    }
    return false;
  }

  public boolean isConstant(Value value) {
    for (Kernel variable : all()) {
      if (dependsOn(value, variable)) {
        return false;
      }
    }
    return true;
  }

  /** The derivative of a coefficient. That of {@code layers} is the one inside each layer. */
  public Quotient derivative(Quotient value, Kernel variable) {
    Quotient top = derivative(value.numerator(), variable);
    Quotient bottom = derivative(value.denominator(), variable);
    return exact.divide(
        exact.subtract(top, exact.multiply(value, bottom)), Quotient.of(value.denominator()));
  }

  private Quotient derivative(Polynomial polynomial, Kernel variable) {
    Quotient sum = Quotient.ZERO;
    for (Kernel kernel : polynomial.kernels()) {
      if (dependsOn(kernel, variable)) {
        Quotient inner =
            kernel == variable
                ? Quotient.ONE
                : kernel.isCallOf("layers")
                    ? insideLayers(kernel, variable)
                    : ofCall(kernel, variable);
        sum = exact.add(sum, exact.multiply(Quotient.of(polynomial.derivative(kernel)), inner));
      }
    }
    return sum;
  }

  /** A parameter that an earlier model had as an unknown is hidden, or the engine would vary it. */
  private Quotient ofCall(Kernel call, Kernel variable) {
    Map<Kernel, Value> hidden = new HashMap<>();
    Map<Kernel, Value> restored = new HashMap<>();
    for (Kernel name : earlierUnknowns) {
      if (name.isName() && Kernels.mentions(call, name)) {
        Kernel constant = algebra.kernels().name("constant " + name.name());
        hidden.put(name, constant.value());
        restored.put(constant, name.value());
      }
    }
    if (hidden.isEmpty()) {
      return algebra.derivative(call.value(), variable);
    }
    Quotient slope =
        algebra.derivative((Quotient) algebra.substitute(call.value(), hidden), variable);
    return (Quotient) algebra.substitute(slope, restored);
  }

  private Quotient insideLayers(Kernel call, Kernel variable) {
    List<Value> arguments = new ArrayList<>(call.arguments());
    boolean vanishes = true;
    for (int i = 1; i < arguments.size(); i++) {
      ListValue layer = (ListValue) arguments.get(i);
      Quotient slope = derivative((Quotient) layer.get(1), variable);
      arguments.set(i, ListValue.of(layer.get(0), slope));
      vanishes &= slope.isZero();
    }
    return vanishes ? Quotient.ZERO : algebra.kernels().call(call.head(), arguments).value();
  }

  /** The engine's derivative of a value along some variables in turn. */
  public Quotient differentiate(Quotient value, List<Kernel> steps) {
    return steps.stream().reduce(value, algebra::derivative, (a, b) -> b);
  }

  /** A derivative of a field or amplitude, as the kernel that the engine has for it. */
  public Quotient derivative(Quotient unknown, int inTime, MultiIndex inSpace) {
    if (inTime == 0 && inSpace.isZero()) {
      return unknown;
    }
    List<Value> arguments = new ArrayList<>(List.of(unknown));
    for (Kernel variable : sorted) {
      int order = variable == time ? inTime : inSpace.get(space.indexOf(variable));
      if (order > 0) {
        arguments.add(variable.value());
      }
      if (order > 1) {
        arguments.add(Quotient.of(order));
      }
    }
    return algebra.kernels().call(algebra.kernels().name("df"), arguments).value();
  }

  /** The variables of a held derivative, each as often as it differentiates. */
  public static List<Kernel> of(Kernel derivative) {
    List<Kernel> variables = new ArrayList<>();
    List<Value> arguments = derivative.arguments();

    for (int i = 1; i < arguments.size(); i++) {
      Kernel variable = arguments.get(i) instanceof Quotient scalar ? scalar.asKernel() : null;
      int times = 1;
      if (i + 1 < arguments.size() && arguments.get(i + 1) instanceof Quotient n && n.isInt()) {
        times = n.intValue();
        i++;
      }
      if (variable == null || times < 0) {
        throw new GlmError(
            NamedArguments.brief(derivative.value()) + " is not a proper derivative");
      }
      for (int k = 0; k < times; k++) {
        variables.add(variable);
      }
    }
    return variables;
  }

  /** Adds the calls of one operator in a value, at any depth and outermost first. */
  public static void addCalls(Value value, String operator, Collection<Kernel> calls) {
    if (value instanceof Compound compound) {
      for (Value part : compound.parts()) {
        addCalls(part, operator, calls);
      }
    } else if (value instanceof Quotient scalar) {
      for (Kernel kernel : scalar.kernels()) {
        if (kernel.isCallOf(operator)) {
          calls.add(kernel);
        }
        for (Value argument : kernel.arguments()) {
          addCalls(argument, operator, calls);
        }
      }
    }
  }

  public static boolean hasCall(Value value, String operator) {
    List<Kernel> calls = new ArrayList<>();
    addCalls(value, operator, calls);
    return !calls.isEmpty();
  }
}
