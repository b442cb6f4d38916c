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
import glm.macroscale.exact.MultiIndex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Expands one held expression into its linear terms, by the product rule.
 *
 * <p>In a laminate it differentiates as distributions do: beside the regular terms, a derivative
 * across the layers leaves a delta function times the jump of what was differentiated. No delta may
 * survive, or meet a coefficient that jumps, so each gives a quantity that must be continuous. For
 * {@code df(k*df(c,x),x)} these are the field and its flux.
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
  private final Arithmetic exact;
  private final Supplier<String> subject;
  private final List<LinearForm> continuous = new ArrayList<>();
  private boolean nonlinear;

  /** Messages call the expression {@code subject}. */
  FormReader(Variables variables, Fields fields, Geometry geometry, Supplier<String> subject) {
    this.variables = variables;
    this.fields = fields;
    this.geometry = geometry;
    this.exact = variables.exact();
    this.subject = subject;
  }

  /** Whether anything read had products of fields, which the linear forms leave out. */
  boolean metNonlinear() {
    return nonlinear;
  }

  /** What the equations read so far need to be continuous between layers. */
  List<LinearForm> continuous() {
    return continuous;
  }

  /** Works out the derivatives that hold no field, apart from those of layers. */
  Quotient withCoefficientsDifferentiated(Quotient value) {
    return new KernelReplacement(variables.algebra()) {
      @Override
      protected @Nullable Quotient replacement(Kernel kernel) {
        List<Kernel> steps = kernel.isCallOf("df") ? Variables.of(kernel) : null;
        if (steps == null || fields.occurIn(kernel) || isSlopeOfLayers(kernel)) {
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
    return geometry instanceof Geometry.Laminate laminate
        && kernel.isCallOf("df")
        && !fields.occurIn(kernel)
        && Variables.hasCall(kernel.argument(0), "layers")
        && Variables.of(kernel).contains(variables.space().get(laminate.direction()));
  }

  LinearForm equation(Quotient value) {
    Expanded expanded = expand(value);
    requireContinuous(expanded);
    return expanded.regular();
  }

  /** An amplitude or boundary condition, which is a sum of means and values at points. */
  List<LinearFunctional> probes(Quotient value) {
    List<LinearFunctional> probes = new ArrayList<>();
    if (geometry instanceof Geometry.Finite) {
      probes.add(
          new LinearFunctional(
              LinearFunctional.Kind.PLAIN, Quotient.ZERO, expand(value).regular()));
    } else {
      for (Map.Entry<Monomial, Quotient> term : terms(value).entrySet()) {
        probes.add(probe(Quotient.of(term.getKey()), term.getValue()));
      }
    }
    if (nonlinear) {
      throw refusal("must be linear in the fields");
    }
    return probes;
  }

  private LinearFunctional probe(Quotient measured, Quotient factor) {
    Kernel call = measured.asKernel();
    if (call != null && variables.isConstant(factor)) {
      List<Value> arguments = call.arguments();
      if (call.isCallOf("mean")
          && arguments.size() == 1
          && arguments.get(0) instanceof Quotient f) {
        return new LinearFunctional(LinearFunctional.Kind.MEAN, Quotient.ZERO, scaled(f, factor));
      }
      if (call.isCallOf("at") && arguments.size() == 2 && geometry instanceof Geometry.Thin) {
        Quotient inner = difference(arguments.get(1), exact);
        if (inner != null
            && arguments.get(0) instanceof Equation place
            && place.left() instanceof Quotient variable
            && variable.asKernel() == variables.across()
            && place.right() instanceof Quotient position
            && variables.isConstant(position)) {
          return new LinearFunctional(LinearFunctional.Kind.AT, position, scaled(inner, factor));
        }
      }
    }
    Kernel across = variables.across();
    String point = across == null ? "" : " or at(" + across.name() + "=position, ...)";
    throw refusal("must be a sum of constant multiples of mean(...)" + point);
  }

  private LinearForm scaled(Quotient value, Quotient factor) {
    return new LinearForm().add(expand(value).regular(), factor, exact);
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
    if (fields.occurIn(Quotient.of(value.denominator()))) {
      throw refusal("divides by a field; it must be a polynomial in the fields");
    }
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
                + " equilibrium");
      }
      requireAllowed(coefficient);
      terms.put(entry.getKey(), coefficient);
    }
    return terms;
  }

  private void requireAllowed(Quotient coefficient) {
    for (Kernel variable : variables.all()) {
      int direction = variables.space().indexOf(variable);
      boolean allowed =
          variable == variables.across() || direction >= 0 && geometry.embeds(direction);
      if (!allowed && variables.dependsOn(coefficient, variable)) {
        String advice =
            direction < 0
                ? ""
                : "; only a periodic coefficient may, with period={" + variable.name() + "=...}";
        throw refusal(
            "has a coefficient that depends on "
                + variable.name()
                + ", namely "
                + NamedArguments.brief(coefficient)
                + advice);
      }
    }
  }

  private Expanded expand(Quotient value) {
    // Terms whose coefficients jump in proportion are summed first, so that their deltas may
    // cancel.
    Map<Quotient, Expanded> groups = new LinkedHashMap<>();
    groups.put(Quotient.ONE, new Expanded());
    for (Map.Entry<Monomial, Quotient> term : terms(value).entrySet()) {
      Monomial unknowns = term.getKey();
      if (unknowns.size() == 1 && unknowns.exponent(0) == 1) {
        addTerm(groups, term.getValue(), expand(unknowns.kernel(0)));
      } else {
        nonlinear = true;
        for (int i = 0; i < unknowns.size(); i++) {
          expand(unknowns.kernel(i));
        }
      }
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
      if (!jump.terms().isEmpty()) {
        continuous.add(jump);
      }
    }
  }

  private Expanded expand(Kernel kernel) {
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
    if (kernel.isCallOf("at") || kernel.isCallOf("mean")) {
      throw refusal(
          "has "
              + NamedArguments.brief(kernel.value())
              + ", which may stand only as a term of an amplitude or a boundary condition");
    }
    if (number < 0) {
      throw refusal(
          "has " + NamedArguments.brief(kernel.value()) + ", which is no polynomial in the fields");
    }
    Derivative itself =
        new Derivative(number, 0, MultiIndex.zero(dimensions), 0, new MultiIndex(shift));
    return new Expanded(new LinearForm().add(itself, Quotient.ONE, exact), new ArrayList<>());
  }

  private Expanded differentiate(Expanded value, Kernel variable) {
    List<LinearForm> jumps = new ArrayList<>();
    if (geometry instanceof Geometry.Laminate laminate
        && variables.space().get(laminate.direction()) == variable) {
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
    int direction = variables.space().indexOf(variable);
    if (!variables.all().contains(variable)) {
      throw refusal(
          "has a derivative in " + variable.name() + ", which is not in space, across or time");
    }
    LinearForm result = new LinearForm();
    for (Map.Entry<Derivative, Quotient> term : form.terms().entrySet()) {
      Derivative d = term.getKey();
      Derivative next =
          new Derivative(
              d.field(),
              d.time() + (variable == variables.time() ? 1 : 0),
              direction < 0 ? d.space() : d.space().with(direction, d.space().get(direction) + 1),
              d.across() + (variable == variables.across() ? 1 : 0),
              d.shift());
      result.add(next, term.getValue(), exact);
      result.add(d, variables.derivative(term.getValue(), variable), exact);
    }
    return result;
  }

  private GlmError refusal(String cause) {
    return new GlmError(subject.get() + " " + cause);
  }
}
