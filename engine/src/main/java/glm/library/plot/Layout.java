package glm.library.plot;

import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.numeric.CompiledFunction;
import glm.output.chart.Axis;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Works out a plot's variables, whether it lies in the plane or in space, and its axes. */
final class Layout {
  private static final List<String> AXIS_NAMES = List.of("x", "y", "z");

  private final PlotRequest request;
  private final Algebra algebra;

  /** The variables of the graphs and levels, which are the first coordinates. */
  private final List<Kernel> coordinates;

  private final int dimension;

  Layout(PlotRequest request, Algebra algebra) {
    this.request = request;
    this.algebra = algebra;
    List<Shape> placed = new ArrayList<>(request.shapes());
    placed.removeIf(shape -> shape instanceof Shape.Parametric || shape instanceof Shape.Points);
    boolean levels = placed.stream().anyMatch(Shape.Level.class::isInstance);
    int least = placed.isEmpty() ? 0 : levels ? 2 : 1;
    coordinates = variables(placed, least, levels ? 3 : 2);
    dimension = dimensionOf(request.shapes().get(0), levels);
    for (Shape shape : request.shapes()) {
      if (dimensionOf(shape, levels) != dimension) {
        throw new GlmError(
            "plot cannot draw things in the plane and things in space in one picture");
      }
    }
  }

  int dimension() {
    return dimension;
  }

  /** The variables in which a shape's formulas are evaluated. */
  List<Kernel> variablesOf(Shape shape) {
    if (shape instanceof Shape.Parametric) {
      return variables(List.of(shape), 1, dimension - 1);
    }
    if (shape instanceof Shape.Graph && coordinates.size() == dimension) {
      return coordinates.subList(0, dimension - 1);
    }
    return coordinates;
  }

  PlotRange rangeOf(Kernel variable) {
    return request.ranges().getOrDefault(variable, PlotRange.DEFAULT);
  }

  private int dimensionOf(Shape shape, boolean levels) {
    if (shape instanceof Shape.Points list) {
      int first = list.points().get(0).length;
      if (list.points().stream().anyMatch(point -> point.length != first)) {
        throw new GlmError("the points of a list must all have the same number of coordinates");
      }
      return first;
    }
    return shape instanceof Shape.Parametric
        ? shape.formulas().size()
        : coordinates.size() + (levels ? 0 : 1);
  }

  /** The unknowns in alphabetical order, made up to the least number from the ranges given. */
  private List<Kernel> variables(List<Shape> shapes, int least, int most) {
    List<Kernel> variables = new ArrayList<>();
    List<Kernel> calls = new ArrayList<>(request.ranges().keySet());
    calls.removeIf(Kernel::isName);
    for (Shape shape : shapes) {
      for (Quotient formula : shape.formulas()) {
        CompiledFunction.collectUnknowns(formula, calls, variables);
        for (Kernel call : calls) {
          if (!variables.contains(call) && algebra.dependsOn(formula, call)) {
            variables.add(call);
          }
        }
      }
    }
    variables.sort(KernelOrder.DEFAULT);
    checkCount(variables, most);
    List<Kernel> spare = new ArrayList<>(request.ranges().keySet());
    AXIS_NAMES.forEach(name -> spare.add(algebra.kernels().name(name)));
    for (Kernel candidate : spare) {
      if (variables.size() < least && !variables.contains(candidate)) {
        variables.add(candidate);
      }
    }
    variables.sort(KernelOrder.DEFAULT);
    return variables;
  }

  private void checkCount(List<Kernel> variables, int most) {
    List<Kernel> loose = new ArrayList<>(variables);
    loose.removeAll(request.ranges().keySet());
    String advice = loose.isEmpty() ? "" : "; there is no value or range for " + listed(loose);
    if (variables.size() > most) {
      throw new GlmError(
          "plot can vary at most " + most + " of the unknowns " + listed(variables) + advice);
    }
    if (!loose.isEmpty() && loose.size() < variables.size()) {
      algebra.warn(
          "plot varies " + listed(loose) + " from -10 to 10, for want of a value or range");
    }
  }

  private static String listed(List<Kernel> kernels) {
    return kernels.stream().map(Layout::nameOf).collect(Collectors.joining(", "));
  }

  private static String nameOf(Kernel kernel) {
    return OneLine.of(kernel.value());
  }

  /**
   * A range of a name that is not a variable limits the axis x, y or z of that name, or else the
   * last axis.
   */
  Axis[] axes() {
    Axis[] axes = new Axis[dimension];
    Arrays.fill(axes, Axis.of(""));
    List<Kernel> spare = new ArrayList<>(request.ranges().keySet());
    Set<String> labels = new HashSet<>();
    for (Shape shape : request.shapes()) {
      spare.removeAll(shape instanceof Shape.Parametric ? variablesOf(shape) : coordinates);
      if (shape instanceof Shape.Graph graph) {
        labels.add(graph.label());
      }
    }
    if (labels.size() == 1) {
      axes[dimension - 1] = Axis.of(labels.iterator().next());
    }
    for (int i = 0; i < coordinates.size(); i++) {
      axes[i] = fixed(nameOf(coordinates.get(i)), rangeOf(coordinates.get(i)));
    }
    for (Kernel name : spare) {
      int index = AXIS_NAMES.indexOf(name.name());
      index = index < coordinates.size() || index >= dimension ? dimension - 1 : index;
      if (axes[index].isFixed()) {
        throw new GlmError("plot has no use for the range of " + nameOf(name));
      }
      axes[index] = fixed(nameOf(name), rangeOf(name));
    }
    return axes;
  }

  private static Axis fixed(String label, PlotRange range) {
    return new Axis(label, range.low(), range.high());
  }
}
