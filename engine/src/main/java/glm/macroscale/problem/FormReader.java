package glm.macroscale.problem;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.base.error.GlmError;
import glm.domain.sign.Assumptions;
import glm.macroscale.exact.MultiIndex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Expands one linear held expression into its terms, by the product rule.
 *
 * <p>Where there are layers it differentiates as distributions do: beside the regular terms, a
 * derivative across the layers leaves a delta function times the jump of what was differentiated.
 * No delta may survive, or meet a coefficient that jumps, so each gives a quantity that must be
 * continuous. For {@code df(k*df(c,x),x)} these are the field and its flux.
 */
final class FormReader {
  /** Regular terms, and the jumps that multiply each derivative of the delta function. */
  private record Expanded(LinearForm regular, List<LinearForm> jumps) {
    Expanded() {
      this(new LinearForm(), new ArrayList<>());
    }
  }

  private final Variables variables;
  private final Fields fields;
  private final Geometry geometry;
  private final Assumptions signs;
  private final @Nullable Kernel layered;
  private final Arithmetic exact;
  private final Supplier<String> subject;
  private final List<LinearForm> continuous = new ArrayList<>();
  private final Scaling scaling;

  /** Messages call the expression {@code subject}. */
  FormReader(Problem problem, Supplier<String> subject) {
    this.variables = problem.variables();
    this.fields = problem.fields();
    this.geometry = problem.geometry();
    this.signs = problem.signs();
    Direction direction = geometry.layered();
    this.layered = direction == null ? null : direction.variable();
    this.exact = variables.exact();
    this.subject = subject;
    this.scaling = problem.scaling();
  }

  /** What the equations read so far need to be continuous between layers. */
  List<LinearForm> continuous() {
    return continuous;
  }

  /** Works out the derivatives and integrals that hold no field, apart from those of layers. */
  Quotient withCoefficientsDifferentiated(Quotient value) {
    return new KernelReplacement(variables.algebra()) {
      @Override
      protected @Nullable Quotient replacement(Kernel kernel) {
        if (kernel.isCallOf("int")
            && !scaling.varies(kernel)
            && !Variables.hasCall(kernel.value(), "layers")) {
          return algebra.call("int", parts(kernel.arguments()).toArray(new Value[0]));
        }
        List<Kernel> steps = kernel.isCallOf("df") ? Variables.of(kernel) : null;
        if (steps == null || scaling.varies(kernel) || isSlopeOfLayers(kernel)) {
          return null;
        }
        Quotient result = of(kernel.argument(0));
        Kernel alone = result.asKernel();
        if (alone != null && fields.isUnknown(alone)) {
          String name = NamedArguments.brief(result);
          throw refusal(
              "has "
                  + NamedArguments.brief(kernel.value())
                  + ", but the equation for "
                  + name
                  + " is missing");
        }
        for (Kernel variable : steps) {
          result = variables.derivative(result, variable);
        }
        return result;
      }
    }.of(value);
  }

  private boolean isSlopeOfLayers(Kernel kernel) {
    return layered != null
        && kernel.isCallOf("df")
        && !fields.occurIn(kernel)
        && Variables.hasCall(kernel.argument(0), "layers")
        && Variables.of(kernel).contains(layered);
  }

  LinearForm equation(Quotient value) {
    Expanded expanded = expand(value);
    requireContinuous(expanded);
    return expanded.regular();
  }

  /** An amplitude or boundary condition, as a sum of measurements. */
  List<LinearFunctional> functionals(Quotient value) {
    LinearForm form = expand(value).regular();
    List<LinearFunctional> sum = new ArrayList<>();
    LinearForm plain = new LinearForm();
    form.terms().forEach((derivative, coefficient) -> plain.add(derivative, coefficient, exact));
    for (LinearForm.Nonlocal term : form.nonlocal()) {
      LinearFunctional measured = term.functional();
      if (variables.isConstant(term.coefficient())) {
        sum.add(
            new LinearFunctional(
                measured.where(),
                new LinearForm().add(measured.form(), term.coefficient(), exact)));
      } else {
        plain.add(term.coefficient(), measured.where(), measured.form());
      }
    }
    if (sum.isEmpty() || !plain.isZero()) {
      sum.add(new LinearFunctional(Measurement.PLAIN, plain));
    }
    return sum;
  }

  /** A call of {@code mean}, {@code at} or {@code int} that holds a field. */
  private LinearForm measured(Kernel call) {
    Measurement where = Measurement.of(call, geometry, variables);
    Quotient inner = where == null ? null : Measurement.subject(call, exact);
    if (where == null || inner == null) {
      throw refusal(
          "has "
              + NamedArguments.brief(call.value())
              + "; a field is measured by mean(f), by int(f,y,a,b) over the whole of a direction across,"
              + " or by at(y=position, f) with a constant position");
    }
    LinearForm form = expand(inner).regular();
    Direction direction = where.direction();
    if (where.kind() == Measurement.Kind.AT && direction != null) {
      form = withCoefficientsAt(form, direction, where.position());
    }
    return geometry.isFinite() ? form : new LinearForm().add(Quotient.ONE, where, form);
  }

  private LinearForm withCoefficientsAt(LinearForm form, Direction direction, Quotient position) {
    if (direction.shape() == Direction.Shape.INTERVAL
        && (signs.of(exact.subtract(position, direction.lower())) < 0
            || signs.of(exact.subtract(position, direction.upper())) > 0)) {
      throw refusal("is taken outside the cross-section");
    }
    KernelReplacement inLayer =
        direction
            .pieces(exact)
            .get(direction.pieceAt(position, signs, exact))
            .replacement(variables.algebra());
    KernelReplacement there =
        KernelReplacement.replacing(Map.of(direction.variable(), position), variables.algebra());
    return new LinearForm().add(form, coefficient -> there.of(inLayer.of(coefficient)), exact);
  }

  /** A scalar itself, or the right less the left side of a scalar equation. */
  static @Nullable Quotient difference(Value value, Arithmetic exact) {
    if (value instanceof Equation equation
        && equation.left() instanceof Quotient left
        && equation.right() instanceof Quotient right) {
      return exact.subtract(right, left);
    }
    return value instanceof Quotient scalar ? scalar : null;
  }

  /** The coefficient of each product of kernels that hold fields. */
  private Map<Monomial, Quotient> terms(Quotient value) {
    Polynomial top = value.numerator();
    Map<Monomial, TermTable> tables = new LinkedHashMap<>();
    for (int i = 0; i < top.size(); i++) {
      Monomial unknowns = fields.part(top.monomial(i), true);
      TermTable table = tables.get(unknowns);
      if (table == null) {
        table = new TermTable();
        tables.put(unknowns, table);
      }
      table.addTerm(top, i, fields.part(top.monomial(i), false));
    }
    Map<Monomial, Quotient> terms = new LinkedHashMap<>();
    for (Map.Entry<Monomial, TermTable> entry : tables.entrySet()) {
      Quotient coefficient = exact.quotient(entry.getValue().build(), value.denominator());
      if (entry.getKey().isOne()) {
        throw refusal(
            "has a term with no field, "
                + NamedArguments.brief(coefficient)
                + "; either a field's equation is missing, or the fields must be measured from an"
                + " equilibrium, which about= gives");
      }
      requireAllowed(coefficient);
      terms.put(entry.getKey(), coefficient);
    }
    return terms;
  }

  private void requireAllowed(Quotient coefficient) {
    String objection = ExplicitVariables.objection(coefficient, geometry, variables);
    if (!objection.isEmpty()) {
      throw refusal(objection);
    }
  }

  private Expanded expand(Quotient value) {
    // Terms whose coefficients jump in proportion are summed first, so that their deltas may
    // cancel.
    Map<Quotient, Expanded> groups = new LinkedHashMap<>();
    groups.put(Quotient.ONE, new Expanded());
    for (Map.Entry<Monomial, Quotient> term : terms(value).entrySet()) {
      addTerm(groups, term.getValue(), expand(term.getKey().kernel(0)));
    }
    Expanded sum = new Expanded();
    for (Map.Entry<Quotient, Expanded> group : groups.entrySet()) {
      if (group.getKey().isOne()) {
        add(sum, group.getValue(), Quotient.ONE);
      } else {
        requireContinuous(group.getValue());
        sum.regular().add(group.getValue().regular(), group.getKey(), exact);
      }
    }
    return sum;
  }

  /** Adds a term, and turns {@code df(k,x)*f} back into {@code df(k*f,x)-k*df(f,x)} for layers. */
  private void addTerm(Map<Quotient, Expanded> groups, Quotient coefficient, Expanded term) {
    for (Kernel slope : coefficient.kernels()) {
      if (isSlopeOfLayers(slope)) {
        Polynomial[] parts = coefficient.numerator().coefficientsIn(slope);
        Quotient outer = exact.quotient(parts[parts.length - 1], coefficient.denominator());
        if (parts.length != 2 || outer.contains(slope) || Variables.of(slope).size() != 1) {
          throw refusal(
              "has " + NamedArguments.brief(slope.value()) + "; write it in flux form in the call");
        }
        Kernel x = Variables.of(slope).get(0);
        requireContinuous(term);
        Expanded product = new Expanded();
        product.regular().add(term.regular(), slope.argument(0), exact);
        addTerm(groups, outer, differentiate(product, x));
        addTerm(groups, exact.multiply(outer, slope.argument(0)).negate(), differentiate(term, x));
        addTerm(groups, exact.quotient(parts[0], coefficient.denominator()), term);
        return;
      }
    }
    for (Map.Entry<Quotient, Expanded> group : groups.entrySet()) {
      Quotient ratio = exact.divide(coefficient, group.getKey());
      if (!Variables.hasCall(ratio, "layers")) {
        add(group.getValue(), term, ratio);
        return;
      }
    }
    groups.put(coefficient, new Expanded());
    addTerm(groups, coefficient, term);
  }

  private void add(Expanded sum, Expanded term, Quotient factor) {
    sum.regular().add(term.regular(), factor, exact);
    for (int level = 0; level < term.jumps().size(); level++) {
      if (level == sum.jumps().size()) {
        sum.jumps().add(new LinearForm());
      }
      sum.jumps().get(level).add(term.jumps().get(level), factor, exact);
    }
  }

  private void requireContinuous(Expanded expanded) {
    for (LinearForm jump : expanded.jumps()) {
      if (!jump.isZero()) {
        continuous.add(jump);
      }
    }
  }

  private Expanded expand(Kernel kernel) {
    if (Measurement.isWrittenAs(kernel)) {
      return new Expanded(measured(kernel), new ArrayList<>());
    }
    int dimensions = variables.space().size();
    if (kernel.isCallOf("df")) {
      List<Kernel> steps = Variables.of(kernel);
      Expanded result = expand(kernel.argument(0));
      for (Kernel variable : steps) {
        result = differentiate(result, variable);
      }
      return result;
    }
    Kernel field = kernel;
    int[] shift = new int[dimensions];
    if (kernel.isCallOf(KernelReplacement.SHIFT)) {
      field = kernel.argument(0).kernels()[0];
      for (int i = 0; i < dimensions; i++) {
        shift[i] = kernel.argument(i + 1).intValue();
      }
    }
    int number = fields.numberOf(field);

    if (number < 0) {
      throw refusal(
          "has " + NamedArguments.brief(kernel.value()) + ", which is no polynomial in the fields");
    }
    Derivative itself =
        new Derivative(
            number,
            0,
            MultiIndex.zero(dimensions),
            MultiIndex.zero(variables.across().size()),
            new MultiIndex(shift));
    return new Expanded(new LinearForm().add(itself, Quotient.ONE, exact), new ArrayList<>());
  }

  private Expanded differentiate(Expanded value, Kernel variable) {
    List<LinearForm> jumps = new ArrayList<>();
    if (variable == layered) {
      jumps.add(value.regular());
      jumps.addAll(value.jumps());
    } else {
      for (LinearForm jump : value.jumps()) {
        jumps.add(differentiate(jump, variable));
      }
    }
    return new Expanded(differentiate(value.regular(), variable), jumps);
  }

  private LinearForm differentiate(LinearForm form, Kernel variable) {
    if (!variables.all().contains(variable)) {
      throw refusal(
          "has a derivative in " + variable.name() + ", which is not in space, across or time");
    }
    LinearForm result =
        new LinearForm()
            .add(form, coefficient -> variables.derivative(coefficient, variable), exact);
    for (Map.Entry<Derivative, Quotient> term : form.terms().entrySet()) {
      result.add(term.getKey().further(variable, variables), term.getValue(), exact);
    }
    Direction direction = geometry.along(variable);
    for (LinearForm.Nonlocal term : form.nonlocal()) {
      Measurement where = term.functional().where();
      // A mean over the phases of a cell still varies slowly.
      if (direction == null
          || direction.axis() != Direction.Axis.ACROSS
          || !where.removes(direction)) {
        result.add(term.coefficient(), where, differentiate(term.functional().form(), variable));
      }
    }
    return result;
  }

  private GlmError refusal(String cause) {
    return new GlmError(subject.get() + " " + cause);
  }
}
