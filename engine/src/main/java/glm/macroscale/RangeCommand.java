package glm.macroscale;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.algebra.value.Text;
import glm.base.error.GlmError;
import glm.eval.Call;
import glm.macroscale.numeric.SignificantDigits;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.result.Model;
import glm.macroscale.result.RangeChart;
import glm.macroscale.result.ValidRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One call of {@code validrange}. An argument with no option's name is known by its type. */
final class RangeCommand {
  private static final double USUAL_TOLERANCE = 0.01;
  private static final double LEAST_TOLERANCE = 1e-60;

  private final Call call;
  private final CommandOptions options;

  RangeCommand(Call call) {
    this.call = call;
    options =
        new CommandOptions(
            call, List.of("direction", "tolerance", "upto"), RangeCommand::optionFor);
  }

  private static String optionFor(Value value) {
    if (value instanceof ListValue list) {
      return list.size() == 0 || list.get(0) instanceof Equation ? "values" : "direction";
    }
    return value instanceof Text ? "plot" : "tolerance";
  }

  Value run() {
    double tolerance = options.positive("tolerance", USUAL_TOLERANCE);
    if (tolerance < LEAST_TOLERANCE) {
      throw NamedArguments.wrong("tolerance", "at least 10^(-60)", SignificantDigits.of(tolerance));
    }
    double upTo = options.positive("upto", Double.NaN);
    List<ValidRange> ranges = new ArrayList<>();
    for (Model model : options.models((general, name) -> !isWeighted(general, name))) {
      if (model.parameters().entrySet().stream()
          .anyMatch(
              p -> isWeighted(model, p.getKey()) && !p.getValue().equals(p.getKey().value()))) {
        call.algebra()
            .warnSeparately(
                "the range is that with each parameter of weights= at zero, not at its value");
      }
      if (!model.derivation().problem().scaling().givenFunctions().isEmpty()) {
        throw new GlmError(
            "validrange needs constant coefficients, but this model has given functions");
      }
      double[] direction = direction(model.derivation().problem().dimensions());
      ValidRange range =
          new ValidRange(model.derivation(), options.point(model), direction, tolerance);
      call.session()
          .note(
              (model.derivation().problem().typed().isNonlinear() ? "the linear part of " : "")
                  + verdict(range));
      ranges.add(range);
    }
    options.draw(() -> RangeChart.of(ranges, upTo));
    return options.result(ranges.stream().map(this::result).toList());
  }

  private static boolean isWeighted(Model model, Kernel parameter) {
    return model.derivation().problem().scaling().isSmallParameter(parameter);
  }

  private static String verdict(ValidRange range) {
    String reach = SignificantDigits.text(range.reach(), range.digits());
    return "the model is within the tolerance "
        + switch (range.limit()) {
          case TOLERANCE -> "up to wavenumber " + reach;
          case BRANCH_POINT ->
              "up to wavenumber " + reach + ", where a slow branch meets a fast one";
          case SEARCH -> "as far as wavenumber " + reach + ", where the search ended";
        }
        + (Double.isFinite(range.unstableFrom())
            ? ", and grows beyond " + SignificantDigits.text(range.unstableFrom())
            : ", and never turns unstable");
  }

  private double[] direction(int dimensions) {
    if (dimensions == 0) {
      throw call.wrong(0, "a model with a variable of space");
    }
    if (!options.named().has("direction")) {
      return Arrays.copyOf(new double[] {1}, dimensions);
    }
    List<Quotient> given = options.named().scalars("direction");
    double[] direction = given.stream().mapToDouble(CommandOptions::real).toArray();
    double length = Arrays.stream(direction).reduce(0, Math::hypot);
    if (given.size() != dimensions || !(length > 0)) {
      throw NamedArguments.wrong(
          "direction",
          "a list of " + dimensions + " real numbers, not all zero",
          ListValue.of(given));
    }
    return Arrays.stream(direction).map(part -> part / length).toArray();
  }

  private ListValue result(ValidRange range) {
    return ListValue.of(
        result("valid_to", range.validTo(), range.digits()),
        result("unstable_from", range.unstableFrom(), SignificantDigits.USUAL));
  }

  private Equation result(String key, double wavenumber, int digits) {
    return new Equation(
        options.name(key),
        Double.isFinite(wavenumber)
            ? SignificantDigits.of(wavenumber, digits)
            : options.name("infinity"));
  }
}
