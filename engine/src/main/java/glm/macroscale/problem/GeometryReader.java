package glm.macroscale.problem;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.sign.Assumptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Decides the kind of cross-section from the options, and notes that its lengths are positive. */
final class GeometryReader {
  private static final int MOST_REPEATS = 1000;

  private final Request request;
  private final NamedArguments options;
  private final Variables variables;
  private final Fields fields;
  private final Assumptions signs;
  private final Arithmetic exact;

  GeometryReader(Request request, Variables variables, Fields fields, Assumptions signs) {
    this.request = request;
    this.options = request.options();
    this.variables = variables;
    this.fields = fields;
    this.signs = signs;
    this.exact = variables.exact();
  }

  Geometry read() {
    needs("boundary", "across");
    needs("spacing", "sites");
    needs("small", "degree");
    needs("degree", "small");
    Kernel across = variables.across();
    if (across != null) {
      return thin(across);
    }
    if (options.has("sites")) {
      return lattice();
    }
    Set<Kernel> layers = new LinkedHashSet<>();
    Variables.addCalls(ListValue.of(request.equations()), "layers", layers);
    if (!layers.isEmpty()) {
      Variables.addCalls(ListValue.of(request.amplitudes()), "layers", layers);
      return laminate(layers);
    }
    return options.has("period") ? cell() : new Geometry.Finite(List.of());
  }

  private void needs(String option, String other) {
    if (options.has(option) && !options.has(other)) {
      throw new GlmError("the option " + option + " needs the option " + other + " too");
    }
  }

  private Geometry thin(Kernel across) {
    if (options.has("period") || options.has("sites")) {
      throw new GlmError(
          "a thin domain cannot also be periodic or a lattice; write it as a lattice with one field"
              + " for each row across");
    }
    List<Quotient> ends = options.scalars("across");
    for (Quotient end : ends) {
      if (end.contains(variables.algebra().kernels().name("infinity"))) {
        throw new GlmError(
            "the cross-section is unbounded, so its spectrum need have no gap; give finite ends,"
                + " which may be symbolic, as in across={"
                + across.name()
                + ",-h,h}");
      }
    }
    length(exact.subtract(ends.get(2), ends.get(1)), "the width of the cross-section");
    return new Geometry.Thin(across, ends.get(1), ends.get(2));
  }

  private Quotient length(Quotient length, String what) {
    if (!variables.isConstant(length) || fields.occurIn(length) || !signs.require(length)) {
      throw new GlmError(
          what + " must be a positive constant, but is " + NamedArguments.brief(length));
    }
    return length;
  }

  private Geometry lattice() {
    List<Quotient> spacing = new ArrayList<>();
    for (int i = 0; i < variables.space().size(); i++) {
      spacing.add(Quotient.ONE);
    }
    Map<Kernel, Quotient> sites = options.pairs("sites", "{j=x}");
    List<Value> given = options.list("spacing");
    boolean named = !given.isEmpty() && given.get(0) instanceof Equation;
    Map<Kernel, Quotient> byName = named ? options.pairs("spacing", "{j=h}") : new HashMap<>();
    List<Quotient> inOrder = named ? List.of() : options.scalars("spacing");
    int index = 0;
    for (Map.Entry<Kernel, Quotient> site : sites.entrySet()) {
      Kernel x = site.getValue().kernels()[0];
      Quotient step = byName.containsKey(x) ? byName.remove(x) : byName.remove(site.getKey());
      if (!inOrder.isEmpty()) {
        step = inOrder.get(Math.min(index++, inOrder.size() - 1));
      }
      if (step != null) {
        spacing.set(variables.space().indexOf(x), length(step, "a spacing"));
      }
    }
    if (!byName.isEmpty() || inOrder.size() > 1 && inOrder.size() != sites.size()) {
      throw new GlmError("the option spacing must be one length, or one for each of the sites");
    }
    return new Geometry.Finite(spacing);
  }

  private Map<Integer, Quotient> periods() {
    Map<Integer, Quotient> periods = new TreeMap<>();
    for (Map.Entry<Kernel, Quotient> period : options.pairs("period", "{x=2*pi}").entrySet()) {
      int direction = variables.space().indexOf(period.getKey());
      if (direction < 0) {
        throw new GlmError(
            "the option period names "
                + period.getKey().name()
                + ", which is not in space or sites");
      }
      periods.put(direction, length(period.getValue(), "a period"));
    }
    return periods;
  }

  private Geometry cell() {
    Map<Integer, Quotient> periods = periods();
    for (int direction = 0; direction < variables.space().size(); direction++) {
      if (!varies(ListValue.of(request.equations()), variables.space().get(direction))) {
        periods.remove(direction);
      }
    }
    return new Geometry.Cell(periods);
  }

  /** Whether any coefficient depends on a variable. */
  private boolean varies(ListValue expressions, Kernel variable) {
    for (Value expression : expressions.parts()) {
      for (Kernel kernel : ((Quotient) expression).kernels()) {
        boolean varies =
            kernel.isCallOf("df")
                ? varies(ListValue.of(kernel.argument(0)), variable)
                : !fields.occurIn(kernel) && variables.dependsOn(kernel, variable);
        if (varies) {
          return true;
        }
      }
    }
    return false;
  }

  private Geometry laminate(Set<Kernel> calls) {
    Kernel first = calls.iterator().next();
    int direction = -1;
    for (Kernel call : calls) {
      Kernel x =
          call.arguments().size() > 1 && call.arguments().get(0) instanceof Quotient q
              ? q.asKernel()
              : null;
      direction = x == null ? -1 : variables.space().indexOf(x);
      if (direction < 0) {
        throw malformed(call);
      }
      if (!call.argument(0).equals(first.arguments().get(0))) {
        throw new GlmError(
            "layers run in two directions, for which the cell problem has no polynomial solution;"
                + " describe the cell by pixels, with sites={j=x, l=y}");
      }
    }
    Quotient period = periods().get(direction);
    if (period == null) {
      String x = variables.space().get(direction).name();
      throw new GlmError(
          "layers need a period, here period={"
              + x
              + "="
              + NamedArguments.brief(thickness(first))
              + "}");
    }
    List<Geometry.Layer> layers = List.of(new Geometry.Layer(period, Map.of()));
    for (Kernel call : calls) {
      layers = overlay(layers, layersOf(call, period));
    }
    return new Geometry.Laminate(direction, period, layers);
  }

  private static GlmError malformed(Kernel call) {
    return new GlmError(
        NamedArguments.brief(call.value())
            + " must be like layers(x, {width,value}, ...), with a space variable and constants");
  }

  private Quotient thickness(Kernel call) {
    Quotient sum = Quotient.ZERO;
    for (Geometry.Layer layer : layersOf(call)) {
      sum = exact.add(sum, layer.width());
    }
    return sum;
  }

  private List<Geometry.Layer> layersOf(Kernel call) {
    List<Geometry.Layer> layers = new ArrayList<>();
    for (Value layer : call.arguments().subList(1, call.arguments().size())) {
      if (!(layer instanceof ListValue pair && pair.size() == 2)
          || !(pair.get(0) instanceof Quotient width)
          || !(pair.get(1) instanceof Quotient value)
          || !variables.isConstant(value)
          || fields.occurIn(value)) {
        throw malformed(call);
      }
      if (!width.isZero()) {
        layers.add(new Geometry.Layer(length(width, "the width of a layer"), Map.of(call, value)));
      }
    }
    return layers;
  }

  /** The layers of a call, repeated to fill the period. */
  private List<Geometry.Layer> layersOf(Kernel call, Quotient period) {
    Quotient thickness = thickness(call);
    Quotient repeats = thickness.isZero() ? Quotient.ZERO : exact.divide(period, thickness);
    if (!repeats.isInt() || repeats.intValue() < 1 || repeats.intValue() > MOST_REPEATS) {
      throw new GlmError(
          "the period "
              + NamedArguments.brief(period)
              + " does not fit "
              + NamedArguments.brief(call.value())
              + ", whose widths add up to "
              + NamedArguments.brief(thickness)
              + "; make that the period");
    }
    List<Geometry.Layer> layers = new ArrayList<>();
    for (int i = 0; i < repeats.intValue(); i++) {
      layers.addAll(layersOf(call));
    }
    return layers;
  }

  /** Two divisions of the same period, cut at the interfaces of both. */
  private List<Geometry.Layer> overlay(List<Geometry.Layer> first, List<Geometry.Layer> second) {
    List<Geometry.Layer> layers = new ArrayList<>();
    Quotient start = Quotient.ZERO;
    Quotient firstStart = start;
    Quotient secondStart = start;
    for (int i = 0, j = 0; i < first.size() && j < second.size(); ) {
      Quotient firstEnd = exact.add(firstStart, first.get(i).width());
      Quotient secondEnd = exact.add(secondStart, second.get(j).width());
      Quotient lead = exact.subtract(firstEnd, secondEnd);
      int sign =
          lead.isZero()
              ? 0
              : i == first.size() - 1 ? 1 : j == second.size() - 1 ? -1 : signs.of(lead);
      if (sign == 0 && !lead.isZero()) {
        throw new GlmError(
            "cannot tell which of the interfaces at "
                + NamedArguments.brief(firstEnd)
                + " and "
                + NamedArguments.brief(secondEnd)
                + " comes first; give all calls of layers the same widths");
      }
      Map<Kernel, Quotient> values = new HashMap<>(first.get(i).values());
      values.putAll(second.get(j).values());
      Quotient end = sign > 0 ? secondEnd : firstEnd;
      layers.add(new Geometry.Layer(exact.subtract(end, start), values));
      start = end;
      if (sign <= 0) {
        firstStart = firstEnd;
        i++;
      }
      if (sign >= 0) {
        secondStart = secondEnd;
        j++;
      }
    }
    return layers;
  }
}
