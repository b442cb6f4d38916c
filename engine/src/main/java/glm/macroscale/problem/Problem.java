package glm.macroscale.problem;

import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.domain.sign.Assumptions;
import glm.macroscale.exact.SmallSeries;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A {@link Request} understood and checked: its fields, cross-section and linear equations. */
public final class Problem {
  private static final int USUAL_ORDER = 2;

  private final Request request;
  private final Variables variables;
  private final Fields fields;
  private final Assumptions signs;
  private final Geometry geometry;
  private final int order;
  private final List<Kernel> amplitudeNames;
  private final MovingWalls walls;
  private final Scaling scaling;
  private final Linearisation linearisation;
  private final TypedEquations typed;
  private final List<LinearForm> equations = new ArrayList<>();
  private final List<List<LinearFunctional>> conditions = new ArrayList<>();
  private final List<String> warnings;
  private final Map<Kernel, Quotient> weights = new HashMap<>();
  private final Map<Kernel, BitSet> uniform = new HashMap<>();
  private boolean isExactInSmall;

  /** See {@link Variables} for the earlier unknowns. */
  public Problem(
      Request request,
      Algebra algebra,
      Set<Kernel> earlierUnknowns,
      List<? extends GeometryReader> readers) {
    this(request, new Variables(request.options(), algebra, earlierUnknowns), readers);
  }

  /** A problem of finitely many fields in the same variables, such as that of some envelopes. */
  public Problem companion(Request other) {
    return new Problem(other, variables, List.of());
  }

  private Problem(Request request, Variables variables, List<? extends GeometryReader> readers) {
    this.request = request;
    this.variables = variables;
    NamedArguments options = request.options();
    order = options.count("order", USUAL_ORDER);
    fields = Fields.of(request, variables);
    Request plain = FieldFunctions.writtenOut(request, variables, fields);
    scaling = new Scaling(plain, variables, fields);
    signs = new Assumptions(variables.algebra());
    for (Quotient value : options.scalars("positive")) {
      if (!signs.require(value)) {
        throw new GlmError(NamedArguments.brief(value) + " is declared positive, but is not");
      }
    }
    walls = new MovingWalls(options, variables, fields, signs);
    Request posed = walls.mapped(plain);
    GeometryDraft draft = new GeometryDraft(posed, variables, fields, signs);
    geometry = draft.read(readers);
    FixedLengths.require(posed, geometry, scaling);
    warnings = new ArrayList<>(draft.warnings());
    linearisation = new Linearisation(this);
    typed = new TypedEquations(this, posed);
    readEquations();
    readBoundary();
    checkSmall();
    amplitudeNames = new ArrayList<>(options.amplitudes().keySet());
    for (Kernel name : amplitudeNames) {
      String clash = role(name);
      if (!clash.isEmpty()) {
        throw new GlmError(
            "the amplitude "
                + name.name()
                + " is named like "
                + clash
                + "; give it a name of its own");
      }
    }
  }

  /** A division by a small parameter would bring back terms that had been dropped. */
  private void checkSmall() {
    SmallSeries series = new SmallSeries(variables.algebra(), small());
    List<LinearForm> forms = new ArrayList<>(equations);
    conditions.forEach(condition -> condition.forEach(probe -> forms.add(probe.form())));
    for (LinearForm form : forms) {
      for (Quotient coefficient : form.terms().values()) {
        if (!isExactInSmall && !series.hasSeries(coefficient)) {
          isExactInSmall = true;
          warnings.add(
              NamedArguments.brief(coefficient)
                  + " is no power series in the small parameters, so the model is exact in them and no term is dropped");
        }
      }
    }
  }

  /** What a name already stands for in this problem, or nothing. */
  public String role(Kernel name) {
    if (isFieldName(name)) {
      return "a field";
    }
    return variables.all().contains(name)
        ? "a variable"
        : parameters().contains(name) ? "a parameter" : "";
  }

  private boolean isFieldName(Kernel name) {
    return fields.kernels().stream().anyMatch(field -> field.head() == name);
  }

  private void readEquations() {
    List<LinearForm> continuous = new ArrayList<>();
    for (int i = 0; i < request.equations().size(); i++) {
      int number = i;
      FormReader reader = new FormReader(this, () -> request.name(number));
      equations.add(reader.equation(linearTerms(typed.equations().get(i))));
      equations
          .get(i)
          .withInner()
          .forEach(
              form ->
                  form.nonlocal()
                      .forEach(term -> refuseCurve(term.functional(), () -> request.name(number))));
      continuous.addAll(reader.continuous());
    }
    for (Direction direction : geometry.shaped(Direction.Shape.INTERVAL)) {
      weights.put(direction.variable(), MeanWeight.of(equations, direction, variables));
    }
    Direction layered = geometry.layered();
    if (layered != null) {
      for (LinearForm form : Interfaces.leadingFirst(continuous, layered)) {
        for (Measurement jump : geometry.jumps()) {
          conditions.add(List.of(new LinearFunctional(jump, form)));
        }
      }
    }
  }

  /** The conditions that the user wrote go before those at interfaces. */
  private void readBoundary() {
    List<Quotient> written = typed.conditions();
    for (int i = 0; i < written.size(); i++) {
      conditions.add(i, read(written.get(i), nameOfCondition(i)));
    }
    for (Direction direction : geometry.directions()) {
      uniform.put(direction.variable(), UniformFields.along(direction, this));
    }
    for (int i = 0; i < written.size(); i++) {
      requireMeasured(conditions.get(i), nameOfCondition(i));
    }
  }

  /** One of the option {@code boundary}, as a message names it. */
  public String conditionName(int number) {
    return "the boundary condition "
        + NamedArguments.brief(request.options().list("boundary").get(number));
  }

  /** Left until a message needs it, since printing has much to load. */
  Supplier<String> nameOfCondition(int number) {
    return () -> conditionName(number);
  }

  private List<LinearFunctional> read(Quotient value, Supplier<String> subject) {
    FormReader reader = new FormReader(this, subject);
    return reader.functionals(linearTerms(reader.withCoefficientsDifferentiated(value)));
  }

  /** The terms with fields in a further condition, which messages call {@code subject}. */
  public LinearForm linearForm(Quotient condition, String subject) {
    if (!linearisation.isAffine(condition) || !fields.occurIn(condition)) {
      throw new GlmError(subject + " must be linear in the fields, and hold one");
    }
    return new FormReader(this, () -> subject).equation(linearisation.linear(condition));
  }

  private Quotient linearTerms(Quotient value) {
    return typed.needsIteration() ? linearisation.linear(value) : value;
  }

  /** Reads an amplitude, which messages call {@code subject}. */
  List<LinearFunctional> probes(Quotient value, String subject) {
    Supplier<String> name = () -> subject;
    List<LinearFunctional> functionals = read(value, name);
    requireMeasured(functionals, name);
    functionals.forEach(term -> refuseCurve(term, name));
    return functionals;
  }

  private static void refuseCurve(LinearFunctional term, Supplier<String> subject) {
    if (term.where().kind() == Measurement.Kind.WALL) {
      throw new GlmError(
          subject.get() + " takes values along a curved wall, as only a boundary condition may");
    }
  }

  /** Only a field that is uniform may stand outside a measurement. */
  private void requireMeasured(List<LinearFunctional> sum, Supplier<String> subject) {
    for (LinearFunctional term : sum) {
      for (Direction direction : geometry.directions()) {
        if (term.where().kind() == Measurement.Kind.PLAIN
            && direction.axis() != Direction.Axis.TIME
            && !UniformFields.isUniform(term.form(), uniform(direction), direction, variables)) {
          List<Kernel> across = variables.across();
          throw new GlmError(
              subject.get()
                  + " must be a sum of constant multiples of mean(...)"
                  + (across.isEmpty() ? "" : " or at(" + across.get(0).name() + "=position, ...)"));
        }
      }
    }
  }

  private BitSet uniform(Direction direction) {
    return Objects.requireNonNull(uniform.get(direction.variable()));
  }

  /** Whether a field does not vary along a direction, as one on a wall does not. */
  public boolean isUniform(int field, Direction direction) {
    return uniform(direction).get(field);
  }

  /** Whether a field has a time derivative anywhere, and so is not just fixed by the others. */
  public boolean evolves(int field) {
    return forms().stream()
        .flatMap(form -> form.terms().keySet().stream())
        .anyMatch(d -> d.field() == field && d.time() > 0);
  }

  /** The weight of {@code mean} along a direction, such as the radius of a pipe. */
  public Quotient weight(Direction direction) {
    return weights.getOrDefault(direction.variable(), Quotient.ONE);
  }

  /** About how the cross-section was read. */
  public List<String> warnings() {
    return warnings;
  }

  /** Every form in the equations and conditions, at any depth. */
  public List<LinearForm> forms() {
    List<LinearForm> forms = new ArrayList<>();
    for (LinearForm equation : equations) {
      forms.addAll(equation.withInner());
    }
    for (List<LinearFunctional> condition : conditions) {
      for (LinearFunctional term : condition) {
        forms.addAll(term.form().withInner());
      }
    }
    return forms;
  }

  public Request request() {
    return request;
  }

  public Variables variables() {
    return variables;
  }

  public int dimensions() {
    return variables.space().size();
  }

  public Fields fields() {
    return fields;
  }

  public Geometry geometry() {
    return geometry;
  }

  /** Whether there are finitely many fields and no lattice. */
  public boolean isPlainSystem() {
    return geometry.isFinite() && !geometry.isLattice();
  }

  public TypedEquations typed() {
    return typed;
  }

  public MovingWalls walls() {
    return walls;
  }

  public Scaling scaling() {
    return scaling;
  }

  public Linearisation linearisation() {
    return linearisation;
  }

  /** A coefficient with each call of {@code layers} at its value in one layer, if there are any. */
  public Quotient inLayer(Quotient coefficient, int layer) {
    Direction layered = geometry.layered();
    return layered == null
        ? coefficient
        : layered.layers().get(layer).replacement(variables.algebra()).of(coefficient);
  }

  /** What a call of {@code mean}, {@code at} or {@code int} measures with. */
  public Measurement measurement(Kernel call) {
    Measurement where = Measurement.of(call, geometry, variables);
    if (where == null) {
      throw new GlmError(
          NamedArguments.brief(call.value()) + " is no measurement over the cross-section");
    }
    return where;
  }

  /** The step of a map, in which a derivative in time stands for a difference; otherwise null. */
  public @Nullable Quotient timestep() {
    return request.options().scalars("timestep").stream().findFirst().orElse(null);
  }

  /**
   * A bound on how often the model can be applied before nothing is left up to a weight, if each
   * application adds weight, adds a small parameter or moves along a Jordan chain.
   */
  public int mostTaylorTerms(int weight, int amplitudes) {
    return (weight + 1) * (weight + request.options().count("degree", 0) + 1) * amplitudes;
  }

  public int order() {
    return order;
  }

  /** What is declared positive, with the lengths of the cross-section. */
  public Assumptions signs() {
    return signs;
  }

  public List<Kernel> small() {
    return isExactInSmall ? List.of() : request.options().names("small");
  }

  public List<Kernel> amplitudeNames() {
    return amplitudeNames;
  }

  /** The equations, linearised about the base state. */
  public List<LinearForm> equations() {
    return equations;
  }

  /** The conditions at boundaries or interfaces; each sum of probes must vanish. */
  public List<List<LinearFunctional>> conditions() {
    return conditions;
  }

  /** The names, and calls of unknown operators, that stand for constants. */
  public List<Kernel> parameters() {
    List<Kernel> parameters = new ArrayList<>();
    addParameters(ListValue.of(request.equations()), parameters);
    addParameters(ListValue.of(request.amplitudes()), parameters);
    for (String option : List.of("across", "boundary", "eigenvalues", "about", "timestep")) {
      addParameters(ListValue.of(request.options().list(option)), parameters);
    }
    addParameters(ListValue.of(geometry.spacing()), parameters);
    for (Map.Entry<Kernel, Quotient> period :
        request.options().pairs("period", "{x=2*pi}").entrySet()) {
      addParameters(period.getValue(), parameters);
    }
    parameters.removeAll(variables.all());
    parameters.removeAll(request.options().pairs("sites", "{j=x}").keySet());
    parameters.sort(variables.exact().order());
    return parameters;
  }

  private void addParameters(Value value, List<Kernel> parameters) {
    if (value instanceof Compound compound) {
      for (Value part : compound.parts()) {
        addParameters(part, parameters);
      }
    } else if (value instanceof Quotient scalar) {
      List<Kernel> unknowns = new ArrayList<>();
      Evaluator.addUnknowns(scalar, unknowns);
      for (Kernel kernel : unknowns) {
        if (!kernel.isName()
            && (fields.occurIn(kernel)
                || Measurement.isWrittenAs(kernel)
                || variables.holdsFrozen(kernel)
                || !variables.isConstant(kernel.value()))) {
          addParameters(
              fields.numberOf(kernel) < 0 ? new ListValue(kernel.arguments()) : ListValue.EMPTY,
              parameters);
        } else if (fields.numberOf(kernel) < 0
            && !parameters.contains(kernel)
            && !variables.isFunctionOfFields(kernel)
            && !variables.holdsFrozen(kernel)
            && !(kernel.isName() && isFieldName(kernel))
            && !Kernels.isConstant(kernel)) {
          parameters.add(kernel);
        }
      }
    }
  }
}
