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
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** The package's functions: {@code macroscale}, and those that take its model apart. */
final class ModelCommands implements Library {
  /** The functions, with the least and the most arguments that each takes. */
  private enum Command {
    MACROSCALE(1, ANY),
    EVOLUTION(1, 2),
    SLOWCOEFF(2, 2),
    SUBSPACE(1, 2),
    REMAINDER(1, 2),
    INITIAL(2, 2),
    LOCALODES(1, 2),
    MULTINOMIAL(1, 2),
    GAP(1, 1),
    VERIFY(1, 1),
    VALIDRANGE(1, ANY),
    SIMULATE(1, ANY),
    REPORT(2, ANY),
    EDGE(2, 3),
    REGULARISE(1, 2),
    LIMIT(3, 3),
    RESTORE(1, ANY);

    private final int least;
    private final int most;

    Command(int least, int most) {
      this.least = least;
      this.most = most;
    }

    List<String> names() {
      return this == LIMIT
          ? List.of("limit", "limit+", "limit-")
          : List.of(this == RESTORE ? Model.RESTORER : name().toLowerCase(Locale.ROOT));
    }
  }

  private static final int ANY = Integer.MAX_VALUE;
  private static final Map<String, Command> COMMANDS = new LinkedHashMap<>();

  static {
    for (Command command : Command.values()) {
      for (String name : command.names()) {
        COMMANDS.put(name, command);
      }
    }
  }

  private final ModelDependencies declarations = new ModelDependencies();

  /** The picture that each model was last simulated in. */
  private final Map<Request, Path> figures = new HashMap<>();

  static String names() {
    return String.join(" ", COMMANDS.keySet());
  }

  @Override
  public Value call(Call call) {
    Command command = Objects.requireNonNull(COMMANDS.get(call.name()));
    boolean shared = command == Command.LIMIT || command == Command.REMAINDER && call.count() == 2;
    if (shared && (call.count() == 0 || !(call.value(0) instanceof Model))) {
      return call.passOn();
    }
    call.expect(command.least, command.most);
    return switch (command) {
      case MACROSCALE -> macroscale(call);
      case EVOLUTION -> evolution(call, model(call));
      case SLOWCOEFF -> coefficient(call, model(call));
      case SUBSPACE -> subspace(call, model(call));
      case REMAINDER -> remainder(call, model(call));
      case INITIAL -> initial(call, model(call));
      case LOCALODES -> localOdes(call, model(call));
      case MULTINOMIAL -> multinomials(call, model(call));
      case GAP -> model(call).gap();
      case VERIFY -> model(call).residuals();
      case VALIDRANGE -> new RangeCommand(call).run();
      case SIMULATE -> call.algebra().exactly(() -> new SimulateCommand(call).run(figures));
      case REPORT -> report(call, model(call));
      case EDGE -> EdgeCommands.edge(call, model(call));
      case REGULARISE -> EdgeCommands.regularise(call, model(call));
      case LIMIT -> new ModelLimit(call, model(call)).equations();
      case RESTORE -> restore(call);
    };
  }

  private static Model model(Call call) {
    return call.as(Model.class, 0, "a model from macroscale");
  }

  private static Value evolution(Call call, Model model) {
    return isSeries(call) ? list(model, model.expansions().evolutionAsSeries()) : model.evolution();
  }

  private static Value subspace(Call call, Model model) {
    return isSeries(call) ? list(model, model.expansions().subspaceAsSeries()) : model.subspace();
  }

  private static Value initial(Call call, Model model) {
    return list(model, InitialCondition.of(call, model));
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

  private Value report(Call call, Model model) {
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
