package glm.library.plot;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.algebra.value.Text;
import glm.base.error.GlmError;
import glm.domain.numeric.CompiledFunction;
import glm.eval.Call;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import glm.syntax.Expr;
import glm.syntax.Infix;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The arguments of one {@code plot}, sorted into shapes, ranges and settings. */
final class PlotRequest {
  private final Algebra algebra;
  private final List<Shape> shapes = new ArrayList<>();
  private final Map<Kernel, PlotRange> ranges = new LinkedHashMap<>();
  private final PlotSettings settings;

  PlotRequest(Call call) {
    algebra = call.algebra();
    settings = new PlotSettings(algebra);
    for (int i = 0; i < call.count(); i++) {
      // Options and axes are known by their written names, even if those have been assigned.
      if (call.written(i) instanceof Expr.Binary equation
          && equation.operator() == Infix.EQUAL
          && equation.left() instanceof Expr.Name name
          && PlotSettings.takesValue(name.text())) {
        read(
            new Equation(
                algebra.kernels().name(name.text()).value(), call.evaluate(equation.right())));
      } else if (call.written(i) instanceof Expr.Binary equation
          && equation.operator() == Infix.EQUAL
          && equation.left() instanceof Expr.Name name
          && (name.text().equals("y") || name.text().equals("z"))) {
        readAxis(name.text(), call.as(Equation.class, i, "an equation"));
      } else if (call.written(i) instanceof Expr.Name name
          && call.value(i) instanceof Quotient scalar
          && scalar.asKernel() != algebra.kernels().name(name.text())) {
        readScalar(name.text(), scalar);
      } else {
        read(call.value(i));
      }
    }
    if (shapes.isEmpty()) {
      throw new GlmError("plot has nothing to draw");
    }
  }

  List<Shape> shapes() {
    return shapes;
  }

  Map<Kernel, PlotRange> ranges() {
    return ranges;
  }

  PlotSettings settings() {
    return settings;
  }

  private void read(Value value) {
    if (value instanceof Equation equation) {
      readEquation(equation);
    } else if (value instanceof ListValue list) {
      readList(list);
    } else if (value instanceof Quotient scalar) {
      readScalar("", scalar);
    } else {
      throw new GlmError("plot cannot draw " + value.kind());
    }
  }

  /** After {@code y:=sin x}, the argument {@code y=(0 .. 1)} still limits the vertical axis. */
  private void readAxis(String name, Equation equation) {
    Kernel left = equation.left() instanceof Quotient scalar ? scalar.asKernel() : null;
    PlotRange range =
        left != null && left.isName() ? null : PlotRange.of(equation.right(), algebra);
    if (range == null) {
      read(equation);
    } else {
      ranges.put(algebra.kernels().name(name), range);
    }
  }

  private void readScalar(String label, Quotient scalar) {
    Kernel kernel = scalar.asKernel();
    if (PlotRange.of(scalar, algebra) != null) {
      throw new GlmError("a range needs its variable, as in x=(0 .. 1)");
    }
    if (kernel != null && kernel.isCallOf("point")) {
      shapes.add(new Shape.Parametric(coordinates(kernel.arguments(), scalar)));
    } else if (kernel == null || !kernel.isName() || !settings.accept(kernel.name())) {
      shapes.add(new Shape.Graph(label, scalar));
    }
  }

  private static List<Quotient> coordinates(List<Value> values, Value point) {
    List<Quotient> coordinates = new ArrayList<>();
    for (Value value : values) {
      if (value instanceof Quotient scalar) {
        coordinates.add(scalar);
      }
    }
    if (coordinates.size() != values.size() || values.size() < 2 || values.size() > 3) {
      throw new GlmError("a point needs two or three coordinates, unlike " + OneLine.of(point));
    }
    return coordinates;
  }

  private void readList(ListValue list) {
    if (!isPointList(list)) {
      for (Value item : list.parts()) {
        read(item);
      }
      return;
    }
    List<double[]> points = new ArrayList<>();
    for (Value item : list.parts()) {
      List<Quotient> coordinates = coordinates(((ListValue) item).parts(), item);
      points.add(
          coordinates.stream().mapToDouble(x -> CompiledFunction.valueOf(x, algebra)).toArray());
    }
    shapes.add(new Shape.Points(points));
  }

  private static boolean isPointList(ListValue list) {
    for (Value item : list.parts()) {
      if (!(item instanceof ListValue point
          && point.size() > 0
          && point.get(0) instanceof Quotient)) {
        return false;
      }
    }
    return list.size() > 0;
  }

  private void readEquation(Equation equation) {
    Value right = equation.right();
    if (!(equation.left() instanceof Quotient left)) {
      throw new GlmError("plot cannot draw the equation " + OneLine.of(equation));
    }
    Kernel kernel = left.asKernel();
    boolean named = kernel != null && kernel.isName();
    PlotRange range = PlotRange.of(right, algebra);
    if (range != null) {
      if (kernel == null) {
        throw new GlmError(
            "the variable of a range must be a name without a value, not " + OneLine.of(left));
      }
      ranges.put(kernel, range);
    } else if (kernel != null && named && PlotSettings.takesValue(kernel.name())) {
      settings.set(kernel.name(), right);
    } else if (right instanceof Text) {
      algebra.warn("plot draws the picture without the option " + OneLine.of(left));
    } else if (right instanceof ListValue list) {
      for (Value item : list.parts()) {
        readSide(left, item);
      }
    } else {
      readSide(left, right);
    }
  }

  /** A name on the left labels a graph; anything else makes an implicit curve or surface. */
  private void readSide(Quotient left, Value side) {
    String name = OneLine.of(new Equation(left, side));
    if (!(side instanceof Quotient right)) {
      throw new GlmError("plot cannot draw the equation " + name);
    }
    Kernel kernel = left.asKernel();
    if (kernel != null && kernel.isName() && !mentions(right, kernel)) {
      readScalar(kernel.name(), right);
    } else if (right.isNumber()) {
      shapes.add(new Shape.Level(name, left, right.rational().doubleValue()));
    } else {
      shapes.add(new Shape.Level(name, algebra.subtract(left, right), 0));
    }
  }

  private static boolean mentions(Quotient scalar, Kernel name) {
    List<Kernel> unknowns = new ArrayList<>();
    CompiledFunction.collectUnknowns(scalar, List.of(), unknowns);
    return unknowns.contains(name);
  }
}
