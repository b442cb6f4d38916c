package glm.macroscale;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.eval.Call;
import glm.eval.Library;
import glm.macroscale.adjoint.InitialCondition;
import glm.macroscale.adjoint.RemainderBound;
import glm.macroscale.adjoint.RemainderKernel;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Request;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.result.Closure;
import glm.macroscale.result.LocalSystem;
import glm.macroscale.result.Model;
import glm.macroscale.result.ModelDependencies;
import glm.macroscale.result.ModelFormat;
import glm.rewrite.simplify.Algebra;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** The package's functions: {@code macroscale}, and those that take its model apart. */
final class ModelCommands implements Library {
  /** A function of the package, with the least and the most arguments that it takes. */
  private record Command(int least, int most, BiFunction<ModelCommands, Call, Value> body) {}

  private static final int ANY = Integer.MAX_VALUE;
  private static final List<String> LIMITS = List.of("limit", "limit+", "limit-");
  private static final Map<String, Command> COMMANDS = new LinkedHashMap<>();

  static {
    COMMANDS.put("macroscale", new Command(1, ANY, ModelCommands::macroscale));
    define(
        "evolution",
        1,
        2,
        (call, m) -> isSeries(call) ? list(m, m.expansions().evolutionAsSeries()) : m.evolution());
    define("slowcoeff", 2, 2, ModelCommands::coefficient);
    define(
        "subspace",
        1,
        2,
        (call, m) -> isSeries(call) ? list(m, m.expansions().subspaceAsSeries()) : m.subspace());
    define("remainder", 1, 2, ModelCommands::remainder);
    define("initial", 2, 2, (call, m) -> list(m, InitialCondition.of(call, m)));
    define("localodes", 1, 2, ModelCommands::localOdes);
    define("multinomial", 1, 2, ModelCommands::multinomials);
    define("gap", 1, 1, (call, m) -> m.gap());
    define("verify", 1, 1, (call, m) -> m.residuals());
    COMMANDS.put("validrange", new Command(1, ANY, (all, call) -> new RangeCommand(call).run()));
    COMMANDS.put(
        "simulate",
        new Command(
            1,
            ANY,
            (all, call) ->
                call.algebra().exactly(() -> new SimulateCommand(call).run(all.figures))));
    COMMANDS.put("report", new Command(2, ANY, ModelCommands::report));
    define("edge", 2, 3, EdgeCommands::edge);
    define("regularise", 1, 2, EdgeCommands::regularise);
    for (String limit : LIMITS) {
      define(limit, 3, 3, (call, m) -> new ModelLimit(call, m).equations());
    }
    COMMANDS.put(Model.RESTORER, new Command(1, ANY, ModelCommands::restore));
  }

  private final ModelDependencies declarations = new ModelDependencies();

  /** The picture that each model was last simulated in. */
  private final Map<Request, Path> figures = new HashMap<>();

  /** Adds a function whose first argument is a model. */
  private static void define(
      String name, int least, int most, BiFunction<Call, Model, Value> body) {
    COMMANDS.put(
        name,
        new Command(
            least,
            most,
            (commands, call) ->
                body.apply(call, call.as(Model.class, 0, "a model from macroscale"))));
  }

  static String names() {
    return String.join(" ", COMMANDS.keySet());
  }

  @Override
  public Value call(Call call) {
    boolean shared =
        LIMITS.contains(call.name()) || call.name().equals("remainder") && call.count() == 2;
    if (shared && (call.count() == 0 || !(call.value(0) instanceof Model))) {
      return call.passOn();
    }
    Command command = Objects.requireNonNull(COMMANDS.get(call.name()));
    call.expect(command.least(), command.most());
    return command.body().apply(this, call);
  }

  private Model macroscale(Call call) {
    Spellings.check(call);
    Supplier<Model> derive = () -> CallReader.model(call, declarations);
    // A rounded pi would fit no period.
    Algebra algebra = call.algebra();
    Model model = algebra.exactly(derive);
    if (!model.choice().isEmpty()) {
      call.session().note(model.choice());
    }
    return model;
  }

  private Value report(Call call) {
    Model model = call.as(Model.class, 0, "a model from macroscale");
    return ReportCommand.run(call, model, figures.get(model.request()));
  }

  private Model restore(Call call) {
    Algebra algebra = call.algebra();
    return ModelFormat.read(algebra.exactly(() -> StoredFields.of(call)), algebra, declarations);
  }

  private static Value coefficient(Call call, Model model) {
    Matrix matrix = model.coefficient(index(call, model));
    return model.deliver(matrix.rows() == 1 ? matrix.get(0, 0) : matrix);
  }

  private static MultiIndex index(Call call, Model model) {
    Problem problem = model.problem();
    List<Value> items =
        call.value(1) instanceof ListValue list ? list.parts() : List.of(call.value(1));
    String wanted =
        "a list with an order for each variable in space, adding up to at most " + problem.order();
    int[] orders = new int[items.size()];
    long degree = 0;
    for (int i = 0; i < orders.length; i++) {
      if (!(items.get(i) instanceof Quotient order && order.isInt() && order.signum() >= 0)) {
        throw call.wrong(1, wanted);
      }
      orders[i] = order.intValue();
      degree += orders[i];
    }
    if (orders.length != problem.dimensions() || degree > problem.order()) {
      throw call.wrong(1, wanted);
    }
    return new MultiIndex(orders);
  }

  private static boolean isSeries(Call call) {
    return !FormOption.of(call, "series").isEmpty();
  }

  private static Value list(Model model, List<? extends Value> results) {
    return model.deliver(ListValue.of(results));
  }

  private static boolean isUncertain(Call call, boolean usually) {
    String form = FormOption.of(call, "plain", "uncertain");
    return form.isEmpty() ? usually : form.equals("uncertain");
  }

  private static Value remainder(Call call, Model model) {
    Derivation derivation = model.derivation();
    return switch (FormOption.of(call, "plain", "uncertain", "kernel", "bound")) {
      case "kernel" -> list(model, call.algebra().exactly(() -> RemainderKernel.of(derivation)));
      case "bound" -> list(model, call.algebra().exactly(() -> RemainderBound.of(derivation)));
      default -> closure(call, model);
    };
  }

  private static Value closure(Call call, Model model) {
    Closure closure = Closure.of(model.derivation(), isUncertain(call, false));
    if (closure.errors().isEmpty()) {
      throw new GlmError(closure.caveat());
    }
    if (!closure.caveat().isEmpty()) {
      call.algebra().warnSeparately(closure.caveat());
    }
    return model.deliver(ListValue.of(closure.errors()));
  }

  private static Value localOdes(Call call, Model model) {
    Problem problem = model.derivation().problem();
    if (!problem.isPlainSystem()
        || problem.timestep() != null
        || problem.typed().needsIteration()
        || !model.derivation().modes().areAllStates()) {
      throw new GlmError(
          "localodes needs a linear system of finitely many fields, with no lattice, cross-section, constraint or timestep");
    }
    return model.deliver(
        ListValue.of(new LocalSystem(model.derivation(), isUncertain(call, true)).odes()));
  }

  private static Value multinomials(Call call, Model model) {
    Problem problem = model.derivation().problem();
    if (problem.typed().needsIteration()) {
      throw new GlmError(
          "multinomial needs a linear system with constant coefficients; subspace gives the fields");
    }
    List<Kernel> xi = new ArrayList<>();
    for (int direction = 1; direction <= problem.dimensions(); direction++) {
      xi.add(Closure.dummy(problem.dimensions() == 1 ? "xi" : "xi" + direction, problem));
    }
    if (call.count() == 2) {
      return model.deliver(model.expansions().multinomial(index(call, model), xi));
    }
    List<Value> all = new ArrayList<>();
    for (MultiIndex n : MultiIndex.upTo(problem.dimensions(), problem.order())) {
      all.add(model.expansions().multinomial(n, xi));
    }
    return model.deliver(ListValue.of(all));
  }
}
