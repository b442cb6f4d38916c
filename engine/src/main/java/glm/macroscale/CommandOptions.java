package glm.macroscale;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.algebra.value.Text;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.eval.Call;
import glm.eval.Figures;
import glm.macroscale.adjoint.InitialData;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Scaling;
import glm.macroscale.problem.Variables;
import glm.macroscale.result.Model;
import glm.output.chart.Chart;
import glm.output.chart.FigureOptions;
import glm.syntax.Expr;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of a command that puts numbers into one or more models and draws a figure. A
 * parameter may be given as an option of its own, as in {@code a=1}.
 */
final class CommandOptions {
  /** Its subscripts may be a lattice's, so it is read for each model in turn. */
  private static final String INITIAL = "initial";

  private final Call call;
  private final List<Model> general = new ArrayList<>();
  private final Map<String, Expr> written = new LinkedHashMap<>();
  private final NamedArguments options;
  private final FigureOptions figure;
  private final @Nullable Path picture;

  /** The equations that give parameters their values. */
  private final List<Value> settings = new ArrayList<>();

  /**
   * @param own the command's options beyond {@code values}, {@code plot} and those of a figure
   * @param unnamed tells which option an argument with no name is
   */
  CommandOptions(Call call, List<String> own, Function<Value, String> unnamed) {
    this.call = call;
    readModels();
    List<String> names =
        Stream.of(List.of("values"), own, List.of("plot"), FigureOptions.NAMES)
            .flatMap(List::stream)
            .toList();
    Map<String, Value> values = new HashMap<>();
    for (int i = 1; i < call.count(); i++) {
      String name = CallReader.optionName(call.written(i));
      if (name != null
          && !names.contains(name)
          && isParameter(call.algebra().kernels().name(name))) {
        settings.add(call.value(i));
      } else if (!CallReader.addOption(call, i, names, written)) {
        put(values, unnamed.apply(call.value(i)), call.value(i));
      }
    }
    written.forEach(
        (name, expression) -> {
          if (!name.equals(INITIAL)) {
            put(values, name, call.evaluate(expression));
          }
        });
    options = new NamedArguments(values);
    settings.addAll(options.list("values"));
    figure = new FigureOptions(values);
    picture = file("plot", new Text(call.name() + ".png"), "a PNG, SVG or PDF file");
  }

  private void readModels() {
    for (Value item : isList() ? ((ListValue) call.value(0)).parts() : List.of(call.value(0))) {
      if (!(item instanceof Model model)) {
        throw call.wrong(0, "a model from macroscale, or a list of them");
      }
      general.add(model);
    }
    if (general.isEmpty()) {
      throw call.wrong(0, "a model from macroscale, or a list of them");
    }
  }

  private boolean isParameter(@Nullable Kernel name) {
    return general.stream()
        .anyMatch(
            model ->
                model.parameters().containsKey(name)
                    || model.problem().scaling().slowCoefficients().contains(name));
  }

  /** The finite amplitudes, whose values choose the state that a model is linearised about. */
  private static List<Kernel> baseAmplitudes(Model model) {
    Scaling scaling = model.derivation().problem().scaling();
    return model.derivation().amplitudes().names().stream().filter(scaling::isFinite).toList();
  }

  private static void put(Map<String, Value> values, String option, Value value) {
    if (values.put(option, value) != null) {
      throw new GlmError("the option " + option + " is given twice");
    }
  }

  private boolean isList() {
    return call.value(0) instanceof ListValue;
  }

  NamedArguments named() {
    return options;
  }

  /** The values that the call gives to parameters. */
  Map<Kernel, Value> settings() {
    Map<Kernel, Value> values = new LinkedHashMap<>();
    for (Value item : settings) {
      Kernel name =
          item instanceof Equation pair && pair.left() instanceof Quotient left
              ? left.asKernel()
              : null;
      if (name == null || !isParameter(name) && !isOfTheOptions(name)) {
        throw NamedArguments.wrong(
            "values", "a list like {a=1} for the model's parameters that have no value", item);
      }
      values.put(name, ((Equation) item).right());
    }
    return values;
  }

  /**
   * Whether a name or call has no part in the models, but is in the options that say what to solve.
   */
  private boolean isOfTheOptions(Kernel name) {
    Stream<Value> others =
        Stream.concat(
            Stream.of("domain", "boundary", "duration")
                .map(options.values()::get)
                .filter(Objects::nonNull),
            settings.stream()
                .filter(Equation.class::isInstance)
                .map(setting -> ((Equation) setting).right()));
    return general.stream().allMatch(model -> model.problem().role(name.head()).isEmpty())
        && (others.anyMatch(value -> Kernels.mentions(value, name))
            || written.containsKey(INITIAL)
                && data(general.get(0)).values().stream()
                    .anyMatch(value -> Kernels.mentions(value, name)));
  }

  /** A formula for each of a model's given functions. */
  Map<Kernel, Quotient> formulas(Model model) {
    Map<Kernel, Quotient> formulas = new HashMap<>();
    for (Kernel function : model.problem().scaling().givenFunctions()) {
      if (!(settings().get(function) instanceof Quotient formula)) {
        throw new GlmError(
            "%s needs a formula for the given function %2$s, as in values={%2$s=1}"
                .formatted(call.name(), NamedArguments.brief(function.value())));
      }
      Quotient known = (Quotient) withValues(formula);
      Variables variables = model.problem().variables();
      for (Kernel variable : variables.all()) {
        if (Kernels.mentions(known, variable) && !variables.variesSlowly(function, variable)) {
          throw new GlmError(
              "the formula for "
                  + NamedArguments.brief(function.value())
                  + " depends on "
                  + variable.name()
                  + ", but the model takes it not to");
        }
      }
      formulas.put(function, known);
    }
    return formulas;
  }

  /** With the values that the call gives to parameters. */
  Value withValues(Value value) {
    return settings.isEmpty() ? value : call.algebra().substitute(value, settings());
  }

  /** The option {@code initial}, for the fields of one model. */
  Map<FirstOrder.State, Quotient> initial(Model model) {
    Map<FirstOrder.State, Quotient> formulas = new HashMap<>(data(model));
    formulas.replaceAll((state, formula) -> (Quotient) withValues(formula));
    return formulas;
  }

  private Map<FirstOrder.State, Quotient> data(Model model) {
    Expr data = written.get(INITIAL);
    if (data == null) {
      throw new GlmError(call.name() + " needs the fields at the start, as in initial={c=cos(x)}");
    }
    return InitialData.of(call, data, FirstOrder.withStates(model.problem())).values();
  }

  /** As they were before the call gave them values. */
  List<Model> given() {
    return general;
  }

  /** Each derived afresh with a number for every parameter. */
  List<Model> models() {
    return models((model, parameter) -> true);
  }

  /** With a number for just the parameters that need one. */
  List<Model> models(BiPredicate<Model, Kernel> needsNumber) {
    Map<Kernel, Value> given = settings();
    List<Model> models = new ArrayList<>();
    for (Model model : general) {
      Map<Kernel, Value> parameters = model.parameters();
      parameters.replaceAll(given::getOrDefault);
      parameters.keySet().stream()
          .filter(name -> needsNumber.test(model, name))
          .forEach(name -> requireNumber(name, parameters.getOrDefault(name, name.value())));
      models.add(model.withParts(new ArrayList<>(parameters.values())));
    }
    return models;
  }

  private void requireNumber(Kernel parameter, Value value) {
    if (!(value instanceof Quotient scalar && Evaluator.isConstant(scalar))) {
      String name = NamedArguments.brief(parameter.value());
      throw new GlmError(
          call.name()
              + " needs a number for the parameter "
              + name
              + ", as in values={"
              + name
              + "=1/10}");
    }
  }

  /** As {@link #smallValues}, with one for each finite amplitude too. */
  Evaluator point(Model model) {
    Evaluator point = smallValues(model);
    for (Kernel amplitude : baseAmplitudes(model)) {
      Value value = settings().getOrDefault(amplitude, amplitude.value());
      requireNumber(amplitude, value);
      point = point.with(amplitude, (Quotient) value);
    }
    return point;
  }

  /**
   * The values of a model's small parameters, which stay as names in its derivation; 0 if they have
   * none.
   */
  private static Evaluator smallValues(Model model) {
    Map<Kernel, Quotient> point = new HashMap<>();
    model
        .parameters()
        .forEach(
            (name, value) ->
                point.put(
                    name,
                    Evaluator.isConstant((Quotient) value) ? (Quotient) value : Quotient.ZERO));
    return Evaluator.at(point);
  }

  /** NaN if a value is no real number. */
  static double real(Value value) {
    return value instanceof Quotient scalar ? Evaluator.CONSTANTS.realValue(scalar) : Double.NaN;
  }

  double positive(String option, double otherwise) {
    Value given = options.values().get(option);
    Value value = given == null ? null : withValues(given);
    if (value != null && !(real(value) > 0 && Double.isFinite(real(value)))) {
      throw NamedArguments.wrong(option, "a positive number", value);
    }
    return value == null ? otherwise : real(value);
  }

  /** The file that an option names, or null for {@code none}. */
  @Nullable Path file(String option, Value otherwise, String kind) {
    Value target = options.values().getOrDefault(option, otherwise);
    if (target.equals(name("none"))) {
      return null;
    }
    if (!(target instanceof Text text)) {
      throw NamedArguments.wrong(option, "the name of " + kind + ", in quotes, or none", target);
    }
    return call.session().file(text.text());
  }

  /** Unless {@code plot=none}; gives the file. */
  @Nullable Path draw(Supplier<Chart> chart) {
    if (picture != null) {
      Figures.show(call.session(), chart.get(), figure, picture);
    }
    return picture;
  }

  Quotient name(String text) {
    return call.algebra().kernels().name(text).value();
  }

  /** A list of results for a list of models. */
  Value result(List<? extends Value> results) {
    return isList() ? ListValue.of(results) : results.get(0);
  }
}
