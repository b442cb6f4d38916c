package glm.macroscale;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.base.file.WholeFile;
import glm.eval.Call;
import glm.macroscale.numeric.SignificantDigits;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Request;
import glm.macroscale.result.Model;
import glm.macroscale.simulation.Simulation;
import glm.macroscale.simulation.Simulation.Reading;
import glm.macroscale.simulation.SimulationChart;
import glm.macroscale.simulation.scenario.Extents;
import glm.macroscale.simulation.scenario.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One call of {@code simulate}. */
final class SimulateCommand {
  private static final List<String> OPTIONS =
      List.of("initial", "domain", "boundary", "duration", "solver");
  private static final int LISTED_TIMES = 10;

  private final Call call;
  private final CommandOptions options;

  SimulateCommand(Call call) {
    this.call = call;
    options =
        new CommandOptions(
            call,
            OPTIONS,
            value -> {
              throw new GlmError(
                  "each argument of simulate after the model must be an option, such as duration=10");
            });
  }

  /** Notes the figure for the report of each model. */
  Value run(Map<Request, Path> figures) {
    double duration = options.positive("duration", Double.NaN);
    if (Double.isNaN(duration)) {
      throw new GlmError("simulate needs the final time, as in duration=10");
    }
    Path solver = options.file("solver", options.name("none"), "a Python file");
    List<Simulation> runs = new ArrayList<>();
    List<Model> models = options.models();
    for (Model model : models) {
      Simulation run =
          new Simulation(
              new Scenario(
                  model,
                  options.formulas(model),
                  options.initial(model),
                  options.named().list("boundary").stream().map(options::withValues).toList(),
                  domain(model),
                  duration));
      if (!run.isProjected() && runs.stream().allMatch(Simulation::isProjected)) {
        call.session()
            .note(
                "there is no projection of these initial data, so the model starts from the amplitudes' definitions");
      }
      run.warnings().forEach(call.algebra()::warnSeparately);
      runs.add(run);
    }
    Path figure = options.draw(() -> SimulationChart.of(runs));
    if (figure != null) {
      Stream.concat(options.given().stream(), models.stream())
          .forEach(model -> figures.put(model.request(), figure));
    }
    if (solver != null) {
      WholeFile.write(solver, runs.get(runs.size() - 1).program());
    }
    return options.result(runs.stream().map(this::result).toList());
  }

  private Extents domain(Model model) {
    Map<Value, Value> given = new HashMap<>();
    for (Value item : options.named().list("domain")) {
      if (!(item instanceof Equation pair)
          || given.put(pair.left(), options.withValues(pair.right())) != null) {
        throw NamedArguments.wrong(
            "domain", "like {x=2*pi} or {x={-5,5}}, with each variable once", item);
      }
    }
    List<Quotient> starts = new ArrayList<>();
    List<Quotient> ends = new ArrayList<>();
    for (Kernel x : model.derivation().problem().variables().space()) {
      Value extent = given.remove(x.value());
      if (extent == null) {
        throw new GlmError(
            "simulate needs the length of the domain along "
                + x.name()
                + ", as in domain={"
                + x.name()
                + "=2*pi}");
      }
      List<Value> both =
          extent instanceof ListValue pair && pair.size() == 2
              ? pair.parts()
              : List.of(Quotient.ZERO, extent);
      if (!(CommandOptions.real(both.get(0)) < CommandOptions.real(both.get(1)))) {
        throw NamedArguments.wrong(
            "domain", "a positive length, or two rising ends, for " + x.name(), extent);
      }
      starts.add((Quotient) both.get(0));
      ends.add((Quotient) both.get(1));
    }
    if (!given.isEmpty()) {
      Value surplus = given.keySet().iterator().next();
      throw new GlmError(
          "the option domain has "
              + NamedArguments.brief(surplus)
              + ", which is no variable of space");
    }
    return new Extents(starts, ends);
  }

  private ListValue result(Simulation run) {
    List<Reading> all = run.history();
    List<ListValue> history =
        IntStream.rangeClosed(0, LISTED_TIMES)
            .map(i -> i * (all.size() - 1) / LISTED_TIMES)
            .distinct()
            .mapToObj(
                i -> ListValue.of(SignificantDigits.of(all.get(i).time(), 12), value(all.get(i))))
            .toList();
    return ListValue.of(
        new Equation(options.name("error"), value(run.error())),
        new Equation(options.name("history"), ListValue.of(history)),
        new Equation(options.name("waves"), Quotient.of(run.waves())),
        new Equation(options.name("unknowns"), Quotient.of(run.unknowns())));
  }

  private Quotient value(Reading reading) {
    if (Double.isInfinite(reading.error())) {
      return options.name("infinity");
    }
    return reading.isNegligible()
        ? Quotient.ZERO
        : SignificantDigits.of(reading.error(), Math.max(1, reading.digits()));
  }
}
