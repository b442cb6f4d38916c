package glm.macroscale.problem;

import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.domain.sign.Assumptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A {@link Geometry} while its readers add to it, and what they have to go by. */
public final class GeometryDraft {
  private final Request request;
  private final Variables variables;
  private final Fields fields;
  private final Assumptions signs;
  private final List<Direction> directions = new ArrayList<>();
  private final List<List<Quotient>> steps = new ArrayList<>();
  private final List<Quotient> walls = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<Kernel> layers = new LinkedHashSet<>();

  GeometryDraft(Request request, Variables variables, Fields fields, Assumptions signs) {
    this.request = request;
    this.variables = variables;
    this.fields = fields;
    this.signs = signs;
  }

  Geometry read(List<? extends GeometryReader> readers) {
    needs("boundary", "across");
    needs("spacing", "sites");
    needs("positions", "sites");
    needs("small", "degree");
    needs("degree", "small");
    findLayers();
    for (GeometryReader reader : readers) {
      reader.read(this);
    }
    Geometry geometry =
        new Geometry(List.copyOf(directions), List.copyOf(steps), List.copyOf(walls));
    for (Quotient step : options().scalars("timestep")) {
      length(step, "the timestep");
      if (geometry.along(variables.time()) != null) {
        throw new GlmError(
            "a map cannot have a period in time; write out the steps of one period as one step");
      }
    }
    if (!layers.isEmpty() && geometry.layered() == null) {
      throw malformed(layers.iterator().next());
    }
    return geometry;
  }

  private void needs(String option, String other) {
    if (options().has(option) && !options().has(other)) {
      throw new GlmError("the option " + option + " needs the option " + other + " too");
    }
  }

  private void findLayers() {
    Variables.addCalls(ListValue.of(request.equations()), "layers", layers);
    Variables.addCalls(ListValue.of(request.amplitudes()), "layers", layers);
    Variables.addCalls(ListValue.of(options().list("boundary")), "layers", layers);
    for (Kernel call : layers) {
      if (call.arguments().size() < 2) {
        throw malformed(call);
      }
      if (!call.arguments().get(0).equals(layers.iterator().next().arguments().get(0))) {
        throw new GlmError(
            "layers run in two directions, for which the cell problem has no polynomial solution;"
                + " describe the cell by pixels, with sites={j=x, l=y}");
      }
    }
  }

  public static GlmError malformed(Kernel layers) {
    return new GlmError(
        NamedArguments.brief(layers.value())
            + " must be like layers(x, {width,value}, ...), with a variable of space and constants, or"
            + " with a variable of across and functions of it");
  }

  public NamedArguments options() {
    return request.options();
  }

  public Variables variables() {
    return variables;
  }

  public Fields fields() {
    return fields;
  }

  public Assumptions signs() {
    return signs;
  }

  /** The calls of {@code layers} along a variable. */
  public List<Kernel> layersAlong(Kernel variable) {
    return layers.stream()
        .filter(call -> call.arguments().get(0).equals(variable.value()))
        .toList();
  }

  /** The lengths in the option {@code period}, without those of a lattice. */
  public Map<Kernel, Quotient> periods() {
    Map<Kernel, Quotient> periods = options().pairs("period", "{x=2*pi}");
    periods.keySet().retainAll(variables.all());
    periods.values().forEach(period -> length(period, "a period"));
    return periods;
  }

  /** Notes that a length is positive, or refuses it. */
  public Quotient length(Quotient length, String what) {
    if (!variables.isConstant(length) || fields.occurIn(length) || !signs.require(length)) {
      throw new GlmError(
          what + " must be a positive constant, but is " + NamedArguments.brief(length));
    }
    return length;
  }

  /** Whether a coefficient of an equation or a boundary condition depends on a variable. */
  public boolean variesAlong(Kernel variable) {
    return varies(ListValue.of(request.equations()), variable)
        || varies(ListValue.of(options().list("boundary")), variable);
  }

  private boolean varies(Value value, Kernel variable) {
    if (value instanceof Compound compound) {
      return compound.parts().stream().anyMatch(part -> varies(part, variable));
    }
    return value instanceof Quotient scalar
        && Arrays.stream(scalar.kernels()).anyMatch(kernel -> varies(kernel, variable));
  }

  private boolean varies(Kernel kernel, Kernel variable) {
    if (kernel.isCallOf("df")) {
      return varies(kernel.argument(0), variable);
    }
    return fields.occurIn(kernel)
        ? fields.numberOf(kernel) < 0 && varies(new ListValue(kernel.arguments()), variable)
        : variables.dependsOn(kernel, variable);
  }

  /** Whether the equations have a variable at all, in a coefficient or a derivative. */
  public boolean mentions(Kernel variable) {
    return Kernels.within(ListValue.of(request.equations())).contains(variable);
  }

  public void add(
      Kernel variable,
      Direction.Shape shape,
      Quotient lower,
      Quotient upper,
      List<Layer> inLayers) {
    int space = variables.space().indexOf(variable);
    int across = variables.across().indexOf(variable);
    Direction.Axis axis =
        space >= 0
            ? Direction.Axis.SPACE
            : across >= 0 ? Direction.Axis.ACROSS : Direction.Axis.TIME;
    directions.add(
        new Direction(
            variable, axis, Math.max(0, Math.max(space, across)), shape, lower, upper, inLayers));
  }

  public void addSteps(List<List<Quotient>> vectors) {
    steps.addAll(vectors);
  }

  public void addWalls(Collection<Quotient> curves) {
    walls.addAll(curves);
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
