package glm.macroscale.problem;

import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.sign.Assumptions;
import glm.macroscale.exact.Point;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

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
  private final List<Quotient> expressions = new ArrayList<>();
  private final List<LinearForm> equations = new ArrayList<>();
  private final List<List<LinearFunctional>> conditions = new ArrayList<>();
  private boolean nonlinear;

  /** See {@link Variables} for the earlier unknowns. */
  public Problem(Request request, Algebra algebra, Set<Kernel> earlierUnknowns) {
    this.request = request;
    NamedArguments options = request.options();
    variables = new Variables(options, algebra, earlierUnknowns);
    order = options.count("order", USUAL_ORDER);
    fields = new Fields(request, variables);
    signs = new Assumptions(algebra);
    for (Quotient value : options.scalars("positive")) {
      if (!signs.require(value)) {
        throw new GlmError(NamedArguments.brief(value) + " is declared positive, but is not");
      }
    }
    geometry = new GeometryReader(request, variables, fields, signs).read();
    readEquations();

    readBoundary();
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

  /** What a name already stands for in this problem, or nothing. */
  public String role(Kernel name) {
    for (Kernel field : fields.kernels()) {
      if (field.head() == name) {
        return "a field";
      }
    }
    return variables.all().contains(name)
        ? "a variable"
        : parameters().contains(name) ? "a parameter" : "";
  }

  private void readEquations() {
    List<LinearForm> continuous = new ArrayList<>();
    for (int i = 0; i < request.equations().size(); i++) {
      FormReader reader = reader(i, "");
      Quotient expression = reader.withCoefficientsDifferentiated(request.equations().get(i));
      expressions.add(expression);
      equations.add(reader.equation(expression));
      continuous.addAll(reader.continuous());
      nonlinear |= reader.metNonlinear();
      if (nonlinear && !isPlainSystem()) {
        throw new GlmError(
            request.name(i) + " is nonlinear, which only a system of finitely many fields may be");
      }
    }
    if (geometry instanceof Geometry.Laminate laminate) {
      for (LinearForm form : Interfaces.leadingFirst(continuous, laminate.direction())) {
        for (int layer = 0; layer < laminate.layers().size(); layer++) {
          conditions.add(
              List.of(new LinearFunctional(LinearFunctional.Kind.JUMP, Quotient.of(layer), form)));
        }
      }
    }
  }

  private void readBoundary() {
    for (Value condition : request.options().list("boundary")) {
      Quotient difference = FormReader.difference(condition, variables.exact());
      if (difference == null || difference.isZero()) {
        throw NamedArguments.wrong(
            "boundary", "a list of conditions like at(y=1, df(c,y)=0)", condition);
      }
      conditions.add(
          probes(difference, "the boundary condition " + NamedArguments.brief(condition)));
    }
  }

  /** For an equation, whose name is costly to print, or with -1 for something else. */
  private FormReader reader(int equation, String otherwise) {
    Supplier<String> subject =
        new Supplier<>() {
          @Override
          public String get() {
            return equation < 0 ? otherwise : request.name(equation);
          }
        };
    return new FormReader(variables, fields, geometry, subject);
  }

  /** Reads an amplitude or a boundary condition, which messages call {@code subject}. */
  List<LinearFunctional> probes(Quotient value, String subject) {
    FormReader reader = reader(-1, subject);
    List<LinearFunctional> probes = reader.probes(reader.withCoefficientsDifferentiated(value));
    for (LinearFunctional probe : probes) {
      if (geometry instanceof Geometry.Thin thin
          && probe.kind() == LinearFunctional.Kind.AT
          && (signs.of(variables.exact().subtract(probe.position(), thin.lower())) < 0
              || signs.of(variables.exact().subtract(probe.position(), thin.upper())) > 0)) {
        throw new GlmError(subject + " is taken outside the cross-section");
      }
    }
    return probes;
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
    return geometry instanceof Geometry.Finite finite && !finite.isLattice();
  }

  public boolean isNonlinear() {
    return nonlinear;
  }

  public int order() {
    return order;
  }

  /** What is declared positive, with the lengths of the cross-section. */
  public Assumptions signs() {
    return signs;
  }

  public List<Kernel> small() {
    return request.options().names("small");
  }

  public List<Kernel> amplitudeNames() {
    return amplitudeNames;
  }

  /** Each equation as one held expression that must vanish. */
  public List<Quotient> expressions() {
    return expressions;
  }

  /** The linear terms of the {@link #expressions}. */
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
    for (String option : List.of("across", "boundary", "eigenvalues")) {
      addParameters(ListValue.of(request.options().list(option)), parameters);
    }
    if (geometry instanceof Geometry.Finite finite) {
      addParameters(ListValue.of(finite.spacing()), parameters);
    } else {
      addParameters(ListValue.of(request.options().list("period")), parameters);
    }
    parameters.removeAll(variables.all());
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
      Point.addUnknowns(scalar, unknowns);
      for (Kernel kernel : unknowns) {
        if (!kernel.isName()
            && (fields.occurIn(kernel)
                || kernel.isCallOf("mean")
                || !variables.isConstant(kernel.value()))) {
          addParameters(
              fields.numberOf(kernel) < 0 ? new ListValue(kernel.arguments()) : ListValue.EMPTY,
              parameters);
        } else if (fields.numberOf(kernel) < 0 && !parameters.contains(kernel)) {
          parameters.add(kernel);
        }
      }
    }
  }
}
