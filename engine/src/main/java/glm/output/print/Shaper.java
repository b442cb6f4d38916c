package glm.output.print;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.switches.Switch;
import glm.output.print.KernelShapes.Purpose;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Gives a value the shape in which it is printed, which is also the one that part sees. */
public final class Shaper {
  private final Style style;

  public Shaper(Style style) {
    this.style = style;
  }

  /** The printed shape, but for {@code on factor}. */
  public Form shape(Value value) {
    return shape(value, new KernelShapes(style, Purpose.EXPANDED));
  }

  /**
   * The shape for taking a value apart. Each {@linkplain #isOrdinaryCall ordinary call} in it is
   * only its kernel's plain form, so the cost does not grow with the depth of the calls.
   */
  public Form outline(Value value, boolean factorises) {
    Purpose purpose = factorises ? Purpose.OUTLINE : Purpose.EXPANDED_OUTLINE;
    Kernel lone = value instanceof Quotient scalar ? scalar.asKernel() : null;
    if (lone != null && lone.isCallOf(SeriesShape.OPERATOR)) {
      return new SeriesShape(style, new KernelShapes(style, purpose), lone).terms();
    }
    return shape(value, new KernelShapes(style, purpose));
  }

  /** Whether a kernel is printed as its operator and arguments. */
  public static boolean isOrdinaryCall(Kernel kernel) {
    return !kernel.isName()
        && !kernel.name().equals("expt")
        && !kernel.name().equals(Kernel.GROUP)
        && !kernel.name().equals(SeriesShape.OPERATOR)
        && !kernel.name().equals(SeriesShape.POWER_SERIES);
  }

  public Form printed(Value value) {
    return shape(value, new KernelShapes(style, Purpose.PRINTING));
  }

  /** The shape that rlfi typesets, in which factor and order do not reach arguments. */
  public Form forRlfi(Value value) {
    return shape(value, new KernelShapes(style, Purpose.RLFI));
  }

  /** The shape with its sums in the order in which they are shown, which revpri reverses. */
  public Form inReadingOrder(Value value) {
    Form shape = shape(value, new KernelShapes(style, Purpose.EXPORT));
    return style.isOn(Switch.REVPRI) ? Forms.withSumsReversed(shape) : shape;
  }

  private Form shape(Value value, KernelShapes kernels) {
    if (value instanceof Quotient scalar) {
      if (kernels.isForReading() && !style.showsDecimals(scalar.decimalDigits())) {
        return new Shaper(style.withDecimals(scalar.decimalDigits())).printed(scalar);
      }
      Form shape = kernels.styled(scalar);
      if (!scalar.isRounded() || !style.isRounded()) {
        return shape;
      }
      // Other readers need no point on a whole number, but must not get false digits either.
      BigInteger plainUpTo =
          kernels.isForReading()
              ? BigInteger.ONE
              : BigInteger.TEN.pow(Math.max(style.printDigits(), DecimalText.DEFAULT_DIGITS));
      return DecimalText.withPoints(shape, plainUpTo, style.printDigits());
    }
    if (value instanceof ListValue list) {
      return Form.node("list", shapes(list.parts(), kernels));
    }
    if (value instanceof Matrix matrix) {
      List<Form> entries = shapes(matrix.parts(), kernels);
      List<Form> rows = new ArrayList<>();
      for (int at = 0; at < entries.size(); at += matrix.columns()) {
        rows.add(Form.node("row", entries.subList(at, at + matrix.columns())));
      }
      return Form.node("mat", rows);
    }
    if (value instanceof Equation equation) {
      return equation.plain() && kernels.expandsWrittenEquations()
          ? kernels.plain(equation)
          : Form.node("equal", shapes(equation.parts(), kernels));
    }
    return kernels.restyled(value.form());
  }

  private List<Form> shapes(List<Value> values, KernelShapes kernels) {
    List<Form> forms = new ArrayList<>(values.size());
    for (Value value : values) {
      forms.add(shape(value, kernels));
    }
    return forms;
  }
}
