package glm.output.print;

import glm.algebra.term.Compound;
import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.switches.Switch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The printed shapes of kernels, remembered while one value is shaped. Arguments are shown plainly
 * expanded, unless they mention a kernel named by {@code factor} or {@code order}.
 */
final class KernelShapes {
  /** What a shape is for. */
  enum Purpose {
    PRINTING,
    /** As printed, but never factorised. */
    EXPANDED,
    /** For taking apart: the arguments of ordinary calls are left alone. */
    OUTLINE,
    EXPANDED_OUTLINE,
    /** For rlfi, where factor and order do not reach arguments. */
    RLFI,
    /** For other languages, where every equation follows the switches. */
    EXPORT
  }

  private final Style style;
  private final Purpose purpose;
  private final Map<Kernel, Form> shapes = new HashMap<>();
  private final Map<Kernel, Boolean> mentions = new HashMap<>();

  KernelShapes(Style style, Purpose purpose) {
    this.style = style;
    this.purpose = purpose;
  }

  boolean factorises() {
    return style.isOn(Switch.FACTOR)
        && purpose != Purpose.EXPANDED
        && purpose != Purpose.EXPANDED_OUTLINE;
  }

  /** Reduce prints an equation that a script has just written fully expanded. */
  boolean expandsWrittenEquations() {
    return purpose != Purpose.EXPORT;
  }

  Form plain(Value value) {
    return argument(value, false);
  }

  Form styled(Quotient value) {
    return ScalarShape.of(value, style, this, style.isOn(Switch.PRI));
  }

  Form of(Kernel kernel) {
    boolean outline = purpose == Purpose.OUTLINE || purpose == Purpose.EXPANDED_OUTLINE;
    if (kernel.isName() || outline && Shaper.isOrdinaryCall(kernel)) {
      return kernel.form();
    }
    Form shape = shapes.get(kernel);
    if (shape == null) {
      shape = shape(kernel);
      shapes.put(kernel, shape);
    }
    return shape;
  }

  private Form shape(Kernel kernel) {
    if (kernel.isCallOf(SeriesShape.OPERATOR)) {
      SeriesShape series = new SeriesShape(style, this, kernel);
      boolean outline = purpose == Purpose.OUTLINE || purpose == Purpose.EXPANDED_OUTLINE;
      return outline ? series.outline() : series.shape();
    }
    if (kernel.isCallOf(SeriesShape.POWER_SERIES) && kernel.arguments().size() == 5) {
      return SeriesShape.ofPowerSeries(style, this, kernel);
    }
    boolean styled = mentionsDeclared(kernel.arguments());
    if (kernel.isCallOf(Kernel.GROUP)) {
      return argument(kernel.argument(0), styled);
    }
    if (isPower(kernel) && isHalf(kernel.argument(1))) {
      return new Form.Node("sqrt", List.of(argument(kernel.argument(0), styled)), kernel);
    }
    return new Form.Node(kernel.name(), arguments(kernel.arguments(), styled), kernel);
  }

  /** A plain form with its kernels as they are printed. */
  Form restyled(Form form) {
    if (!(form instanceof Form.Node node)) {
      return form;
    }
    Kernel kernel = node.kernel();
    if (kernel != null) {
      return of(kernel);
    }
    List<Form> arguments = new ArrayList<>(node.arguments().size());
    for (Form argument : node.arguments()) {
      arguments.add(restyled(argument));
    }
    return Form.node(node.head(), arguments);
  }

  private List<Form> arguments(List<Value> values, boolean styled) {
    List<Form> forms = new ArrayList<>(values.size());
    for (Value value : values) {
      Form form = argument(value, styled);
      forms.add(styled && forms.isEmpty() ? Forms.withSignOutside(form) : form);
    }
    return forms;
  }

  private Form argument(Value value, boolean styled) {
    if (value instanceof Quotient scalar) {
      return ScalarShape.of(scalar, style, this, styled);
    }
    if (value instanceof ListValue list) {
      return Form.node("list", arguments(list.parts(), styled));
    }
    if (value instanceof Equation equation) {
      return Form.node("equal", arguments(equation.parts(), styled));
    }
    return restyled(value.form());
  }

  private boolean mentionsDeclared(List<Value> values) {
    if (style.declaresNothing() || purpose == Purpose.RLFI) {
      return false;
    }
    for (Value value : values) {
      if (value instanceof Compound compound && mentionsDeclared(compound.parts())) {
        return true;
      }
      if (value instanceof Quotient scalar) {
        for (Kernel kernel : scalar.kernels()) {
          if (mentionsDeclared(kernel)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean mentionsDeclared(Kernel kernel) {
    Boolean known = mentions.get(kernel);
    if (known == null) {
      known = style.isDeclared(kernel) || mentionsDeclared(kernel.arguments());
      mentions.put(kernel, known);
    }
    return known;
  }

  /** Whether a kernel is a power with a fractional or symbolic exponent. */
  static boolean isPower(Kernel kernel) {
    return kernel.isCallOf("expt")
        && kernel.arguments().size() == 2
        && kernel.arguments().get(0) instanceof Quotient
        && kernel.arguments().get(1) instanceof Quotient;
  }

  /** Under {@code on rounded} a square root is the power 0.5. */
  private boolean isHalf(Quotient exponent) {
    return !style.isRounded()
        && exponent.numerator().isOne()
        && exponent.denominator().equals(Polynomial.of(2));
  }

  /** A power in the style of a kernel that {@link #isPower}. */
  Form raised(Kernel power, Quotient radix, Quotient exponent) {
    if (radix.equals(power.argument(0)) && exponent.equals(power.argument(1))) {
      return of(power);
    }
    boolean styled = mentionsDeclared(power.arguments());
    Form base = argument(radix, styled);
    if (exponent.isOne()) {
      return base;
    }
    return isHalf(exponent)
        ? Form.node("sqrt", base)
        : Form.node("expt", base, argument(exponent, styled));
  }

  /** Whether the shape is to be read, rather than taken apart or exported. */
  boolean isForReading() {
    return purpose == Purpose.PRINTING || purpose == Purpose.RLFI;
  }
}
