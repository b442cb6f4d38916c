package glm.output.print;

import glm.algebra.number.Rational;
import glm.algebra.term.Compound;
import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.switches.Switch;
import java.util.ArrayList;
import java.util.List;

/**
 * The shape of a Taylor series, which is the kernel {@code taylor*(terms,template)}. A term is a
 * coefficient and an exponent for each variable; the template lists {@code
 * {variables,point,order}}.
 */
final class SeriesShape {
  static final String OPERATOR = "taylor*";

  /**
   * A series of the tps package: its function, variable, point, first terms, and 1 if those are
   * all.
   */
  static final String POWER_SERIES = "ps*";

  private static final int DEFAULT_TERMS = 5;

  private final Style style;
  private final KernelShapes kernels;
  private final Kernel series;
  private final List<Value> template;

  SeriesShape(Style style, KernelShapes kernels, Kernel series) {
    this.style = style;
    this.kernels = kernels;
    this.series = series;
    template = parts(series.arguments().get(1));
  }

  private static List<Value> parts(Value value) {
    return value instanceof Compound compound ? compound.parts() : List.of(value);
  }

  /** The parts of a series are its terms, however it is printed. */
  Form outline() {
    List<Form> forms = new ArrayList<>();
    for (Value term : parts(series.arguments().get(0))) {
      forms.add(term(parts(term)));
    }
    return new Form.Node("plus", forms.isEmpty() ? List.of(Form.whole(0)) : forms, series);
  }

  Form shape() {
    List<Value> terms = parts(series.arguments().get(0));
    boolean readable = !style.isOn(Switch.NAT);
    boolean withOrder =
        !readable && !style.isOn(Switch.FORT) && style.isOn(Switch.TAYLORPRINTORDER);
    int shown = withOrder ? Math.min(terms.size(), termLimit()) : terms.size();
    List<Form> forms = new ArrayList<>();
    for (Value term : terms.subList(0, shown)) {
      forms.add(term(parts(term)));
    }
    if (terms.isEmpty()) {
      forms.add(Form.whole(0));
    }
    if (style.isOn(Switch.FORT)) {
      return Forms.sum(forms);
    }
    if (readable) {
      boolean keptOriginal = series.arguments().size() > 2;
      return asCall(keptOriginal ? kernels.styled(series.argument(2)) : Forms.sum(forms));
    }
    int hidden = terms.size() - shown;
    if (hidden > 0) {
      forms.add(new Form.Text("(" + hidden + (hidden == 1 ? " term)" : " terms)")));
    }
    forms.add(withOrder ? order() : new Form.Text("..."));
    Form sum = Forms.sum(forms);
    return sum instanceof Form.Node node
        ? new Form.Node(node.head(), node.arguments(), series)
        : sum;
  }

  /** The sum of all the terms, which {@code part} counts. */
  Form terms() {
    return Forms.sum(allTerms());
  }

  private List<Form> allTerms() {
    List<Form> forms = new ArrayList<>();
    for (Value term : parts(series.arguments().get(0))) {
      forms.add(term(parts(term)));
    }
    if (forms.isEmpty()) {
      forms.add(Form.whole(0));
    }
    return forms;
  }

  static Form ofPowerSeries(Style style, KernelShapes kernels, Kernel call) {
    Kernel terms = call.argument(3).asKernel();
    if (terms == null || !style.isOn(Switch.NAT) && !style.isOn(Switch.FORT)) {
      return new Form.Node(
          "ps",
          List.of(
              kernels.styled(call.argument(0)),
              kernels.plain(call.argument(1)),
              kernels.plain(call.argument(2))),
          call);
    }
    SeriesShape shape = new SeriesShape(style, kernels, terms);
    List<Form> forms = shape.allTerms();
    if (!call.argument(4).isOne() && !style.isOn(Switch.FORT)) {
      forms.add(style.isOn(Switch.PSPRINTORDER) ? shape.order() : new Form.Text("..."));
    }
    return Forms.sum(forms) instanceof Form.Node sum
        ? new Form.Node(sum.head(), sum.arguments(), call)
        : forms.get(0);
  }

  private int termLimit() {
    Value limit = style.variable("taylorprintterms");
    if (limit instanceof Quotient number && number.isInt() && number.intValue() > 0) {
      return number.intValue();
    }
    boolean all =
        limit != null && limit.form() instanceof Form.Name name && name.text().equals("all");
    return all ? Integer.MAX_VALUE : DEFAULT_TERMS;
  }

  private Form asCall(Form sum) {
    List<Form> arguments = new ArrayList<>(List.of(sum));
    for (Value entry : template) {
      for (Value part : parts(entry)) {
        arguments.add(kernels.plain(part));
      }
    }
    return new Form.Node("taylor", arguments, series);
  }

  private Form term(List<Value> term) {
    Quotient coefficient = (Quotient) term.get(0);
    List<Form> factors = new ArrayList<>();
    int next = 1;
    for (Value entry : template) {
      for (Value variable : parts(parts(entry).get(0))) {
        Quotient exponent = (Quotient) term.get(next++);
        if (!exponent.isZero()) {
          factors.add(0, power(kernels.plain(variable), parts(entry).get(1), exponent));
        }
      }
    }
    if (factors.isEmpty() && coefficient.isPolynomial()) {
      return kernels.styled(coefficient);
    }
    Form signed = Forms.withSignInFront(kernels.styled(coefficient));
    boolean negative = Forms.isNegation(signed);
    Form size = negative ? Forms.argument(signed, 0) : signed;
    if (Forms.hasHead(size, "times")) {
      factors.addAll(0, ((Form.Node) size).arguments());
    } else if (!Forms.is(size, 1)) {
      factors.add(0, size);
    }
    return negative ? Forms.negate(Forms.product(factors)) : Forms.product(factors);
  }

  private Form power(Form variable, Value point, Quotient exponent) {
    Form centre = Forms.withSignInFront(kernels.plain(point));
    boolean infinite = centre instanceof Form.Name name && name.text().equals("infinity");
    Form base =
        infinite || Forms.is(centre, 0)
            ? variable
            : Form.node("plus", variable, Forms.negate(centre));
    Form power = exponent.isOne() ? base : Form.node("expt", base, kernels.plain(exponent));
    return infinite ? Form.node("quotient", Forms.ONE, power) : power;
  }

  private Form order() {
    List<Form> powers = new ArrayList<>();
    for (Value entry : template) {
      List<Value> parts = parts(entry);
      Quotient order = (Quotient) parts.get(2);
      Quotient next = Quotient.of(order.rational().plus(Rational.ONE));
      powers.add(
          next.isZero() ? Forms.ONE : power(kernels.plain(parts.get(0)), parts.get(1), next));
    }
    return Form.node("O", powers);
  }
}
