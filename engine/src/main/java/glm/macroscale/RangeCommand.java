package glm.macroscale;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.algebra.value.Text;
import glm.base.error.GlmError;
import glm.eval.Call;
import glm.macroscale.exact.Complex;
import glm.macroscale.exact.Point;
import glm.macroscale.numeric.SignificantDigits;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.result.Model;
import glm.macroscale.result.ValidRange;
import glm.syntax.Expr;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One call of {@code validrange}. An argument with no option's name is known by its type. */
final class RangeCommand {
  private static final List<String> OPTIONS =
      List.of("values", "direction", "tolerance", "plot", "upto");
  private static final double USUAL_TOLERANCE = 0.01;

  private final Call call;
  private final Model general;
  private final NamedArguments options;

  /** The equations that give parameters their values. */
  private final List<Value> settings = new ArrayList<>();

  RangeCommand(Call call, Model general) {
    this.call = call;
    this.general = general;
    Map<String, Expr> written = new LinkedHashMap<>();
    Map<String, Value> values = new HashMap<>();
    for (int i = 1; i < call.count(); i++) {
      if (namesParameter(call.written(i))) {
        settings.add(call.value(i));
      } else if (!CallReader.addOption(call, i, OPTIONS, written)) {
        put(values, optionFor(call.value(i)), call.value(i));
      }
    }
    for (Map.Entry<String, Expr> option : written.entrySet()) {
      put(values, option.getKey(), call.evaluate(option.getValue()));
    }
    options = new NamedArguments(values);
    settings.addAll(options.list("values"));
  }

  /** Whether an argument is {@code a=1} for a parameter that is not named like an option. */
  private boolean namesParameter(Expr argument) {
    String name = CallReader.optionName(argument);
    return name != null
        && !OPTIONS.contains(name)
        && general.parameters().containsKey(call.algebra().kernels().name(name));
  }

  private static String optionFor(Value value) {
    if (value instanceof ListValue list) {
      return list.size() == 0 || list.get(0) instanceof Equation ? "values" : "direction";
    }
    return value instanceof Text ? "plot" : "tolerance";
  }

  private static void put(Map<String, Value> values, String option, Value value) {
    if (values.put(option, value) != null) {
      throw new GlmError("the option " + option + " is given twice");
    }
  }

  Value run() {
    Model model = withValues();
    Point point = Point.NOWHERE;
    for (Map.Entry<Kernel, Value> parameter : model.parameters().entrySet()) {
      Complex number = Point.NOWHERE.of((Quotient) parameter.getValue());
      if (!number.isKnown()) {
        String name = NamedArguments.brief(parameter.getKey().value());
        throw new GlmError(
            "validrange needs a number for the parameter "
                + name
                + ", as in values={"
                + name
                + "=1/10}");
      }
      point = point.with(parameter.getKey(), number);
    }
    ValidRange range =
        new ValidRange(
            model.derivation(), point, direction(), positive("tolerance", USUAL_TOLERANCE));
    call.session()
        .note(
            (model.derivation().problem().typed().isNonlinear() ? "the linear part of " : "")
                + "the model is within the tolerance "
                + (Double.isFinite(range.validTo())
                    ? "up to wavenumber " + SignificantDigits.text(range.validTo())
                    : "as far as wavenumber "
                        + SignificantDigits.text(range.reach())
                        + ", where the search ended")
                + (Double.isFinite(range.unstableFrom())
                    ? ", and grows beyond " + SignificantDigits.text(range.unstableFrom())
                    : ", and never turns unstable"));
    plot(range);
    return ListValue.of(
        result("valid_to", range.validTo()), result("unstable_from", range.unstableFrom()));
  }

  private Model withValues() {
    Map<Kernel, Value> parameters = general.parameters();
    for (Value item : settings) {
      Kernel name =
          item instanceof Equation pair && pair.left() instanceof Quotient left
              ? left.asKernel()
              : null;
      if (name == null || !parameters.containsKey(name)) {
        throw NamedArguments.wrong(
            "values", "a list like {a=1} for the model's parameters that have no value", item);
      }
      parameters.put(name, ((Equation) item).right());
    }
    return general.withParts(new ArrayList<>(parameters.values()));
  }

  private double[] direction() {
    double[] direction = new double[general.derivation().problem().dimensions()];
    direction[0] = 1;
    List<Quotient> given = options.scalars("direction");
    if (!options.has("direction")) {
      return direction;
    }
    double length = 0;
    for (int i = 0; i < direction.length && given.size() == direction.length; i++) {
      direction[i] = real(given.get(i));
      length = Math.hypot(length, direction[i]);
    }
    if (!(length > 0)) {
      throw NamedArguments.wrong(
          "direction",
          "a list of " + direction.length + " real numbers, not all zero",
          ListValue.of(given));
    }
    for (int i = 0; i < direction.length; i++) {
      direction[i] /= length;
    }
    return direction;
  }

  private static double real(Value value) {
    Complex number = value instanceof Quotient scalar ? Point.NOWHERE.of(scalar) : Complex.UNKNOWN;
    return number.im() == 0 ? number.re() : Double.NaN;
  }

  private double positive(String option, double otherwise) {
    Value value = options.values().get(option);
    if (value != null && !(real(value) > 0)) {
      throw NamedArguments.wrong(option, "a positive number", value);
    }
    return value == null ? otherwise : real(value);
  }

  private void plot(ValidRange range) {
    Value target = options.values().getOrDefault("plot", new Text("validrange.png"));
    if (target.equals(name("none"))) {
      return;
    }
    if (!(target instanceof Text text)) {
      throw NamedArguments.wrong("plot", "the name of a PNG file, in quotes, or none", target);
    }
    Path file = call.session().file(text.text());
    if (!range.chart(positive("upto", Double.NaN)).write(file)) {
      call.algebra().warn("this machine has no fonts, so the plot has no text");
    }
    call.session().showPicture(file);
  }

  private Quotient name(String text) {
    return call.algebra().kernels().name(text).value();
  }

  private Equation result(String key, double wavenumber) {
    return new Equation(
        name(key),
        Double.isFinite(wavenumber) ? SignificantDigits.of(wavenumber) : name("infinity"));
  }
}
