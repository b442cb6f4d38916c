package glm.library.calculus.transform;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.switches.Switch;
import glm.domain.field.ConstantSplit;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.library.calculus.base.Assumed;
import glm.output.print.OneLine;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Takes a call of {@code laplace} or {@code invlap} apart. The script's rules are written for the
 * form with two arguments, whose results are in {@code il!&} and {@code lp!&}, so each term goes
 * through that form.
 */
final class LaplaceCalls {
  private final ExactField space;
  private final String operator;
  private final boolean forward;
  private final Kernel from;
  private final Kernel own;

  LaplaceCalls(ExactField space, String operator, Kernel from) {
    this.space = space;
    this.operator = operator;
    this.forward = operator.equals("laplace");
    this.from = from;
    this.own = space.kernels().name(forward ? "il&" : "lp&");
  }

  /** The transform, with some value for its variable. */
  Quotient at(Quotient f, Quotient to) {
    Quotient result = space.call(operator, f, from.value());
    Map<Kernel, Quotient> images = renaming(result, own, to);
    for (Kernel kernel : result.kernels()) {
      if (kernel.isCallOf(operator) && kernel.arguments().size() == 2) {
        if (Evaluator.unknowns(kernel.argument(0)).stream()
            .noneMatch(k -> k != from && space.dependsOn(k, from))) {
          space
              .algebra()
              .warn(
                  operator
                      + " finds no formula for "
                      + OneLine.abridged(kernel.argument(0).form()));
        }
        images.put(
            kernel, space.kernels().call(operator, kernel.argument(0), from.value(), to).value());
      }
    }
    return space.replace(result, images);
  }

  @Nullable Quotient toOwnVariable(Quotient f) {
    if (f.isZero()) {
      return f;
    }
    Kernel to = space.dummy();
    Quotient whole =
        Assumed.attempt(
            space,
            () ->
                forward
                    ? new ForwardTransform(space, from, to).of(f, "exp")
                    : new InverseLaplace(space, from, to).of(f));
    if (whole != null) {
      ForwardTransform.report(space, to, own.value(), "exp");
      Quotient shown =
          !forward && space.algebra().isOn(Switch.LHYP) ? hyperbolic(whole, to) : whole;
      return space.replace(shown, renaming(shown, to, own.value()));
    }
    ConstantSplit split =
        ConstantSplit.of(f, kernel -> space.dependsOn(kernel, from), space.arithmetic());
    Quotient total = Quotient.ZERO;
    for (Map.Entry<Monomial, Quotient> term : split.terms().entrySet()) {
      Quotient piece = split.piece(term.getKey(), space.arithmetic());
      if (piece.equals(f)) {
        return ofUnknown(f.asKernel());
      }
      total =
          space.add(
              total, space.multiply(term.getValue(), space.call(operator, piece, from.value())));
    }
    return total;
  }

  /** Writes the exponentials in t of each term as one hyperbolic cosine and sine. */
  private Quotient hyperbolic(Quotient value, Kernel t) {
    Predicate<Kernel> grows =
        kernel -> Kernels.isExponential(kernel) && space.slope(kernel.argument(1), t) != null;
    Map<Monomial, Polynomial> below = Kernels.group(value.denominator(), grows);
    if (below.size() > 1) {
      return value;
    }
    Map.Entry<Monomial, Polynomial> divisor = below.entrySet().iterator().next();
    Quotient total = Quotient.ZERO;
    for (Map.Entry<Monomial, Polynomial> term :
        Kernels.group(value.numerator(), grows).entrySet()) {
      Quotient angle = space.subtract(exponent(term.getKey()), exponent(divisor.getKey()));
      Quotient wave = space.add(space.call("cosh", angle), space.call("sinh", angle));
      total = space.add(total, space.multiply(wave, Quotient.of(term.getValue())));
    }
    return space.divide(total, Quotient.of(divisor.getValue()));
  }

  private Quotient exponent(Monomial exponentials) {
    Quotient total = Quotient.ZERO;
    for (int i = 0; i < exponentials.size(); i++) {
      total =
          space.add(
              total, space.multiply(exponentials.kernel(i).argument(1), exponentials.exponent(i)));
    }
    return total;
  }

  /** Gives the result's variable another name, even in derivatives, where sub would wait. */
  private Map<Kernel, Quotient> renaming(Quotient result, Kernel old, Quotient fresh) {
    Map<Kernel, Quotient> images = new LinkedHashMap<>(Map.of(old, fresh));
    for (Kernel kernel : result.kernels()) {
      if (kernel.isCallOf("df")
          && kernel.argument(1).equals(old.value())
          && fresh.asKernel() != null) {
        Value[] arguments =
            kernel.arguments().stream()
                .map(part -> space.replace((Quotient) part, old, fresh))
                .toArray(Value[]::new);
        images.put(kernel, space.call("df", arguments));
      }
    }
    return images;
  }

  /** The rules for a derivative, an integral from zero and a transform that is undone. */
  private @Nullable Quotient ofUnknown(@Nullable Kernel kernel) {
    if (kernel == null) {
      return null;
    }
    List<Value> arguments = kernel.arguments();
    if (kernel.isCallOf(forward ? "invlap" : "laplace")
        && arguments.size() == 3
        && arguments.get(2).equals(from.value())) {
      return space.replace(
          kernel.argument(0), Kernels.variable(operator, arguments.get(1)), own.value());
    }
    if (!forward) {
      return null;
    }
    if ((kernel.isCallOf("intl") || kernel.isCallOf("int"))
        && arguments.size() == 4
        && arguments.subList(2, 4).equals(List.of(Quotient.ZERO, from.value()))) {
      Kernel variable = Kernels.variable(kernel.name(), arguments.get(1));
      return variable != from && space.dependsOn(kernel.argument(0), from)
          ? null
          : space.divide(
              space.call(
                  operator,
                  space.replace(kernel.argument(0), variable, from.value()),
                  from.value()),
              own.value());
    }
    boolean derivative = kernel.isCallOf("df") && arguments.get(1).equals(from.value());
    int order =
        !derivative
            ? 0
            : arguments.size() == 2
                ? 1
                : arguments.size() == 3 && kernel.argument(2).isInt()
                    ? kernel.argument(2).intValue()
                    : 0;
    return order == 0 ? null : ofDerivative(kernel.argument(0), order);
  }

  private Quotient ofDerivative(Quotient function, int order) {
    Quotient total = space.call(operator, function, from.value());
    Quotient derivative = function;
    for (int k = 0; k < order; k++) {
      total =
          space.subtract(
              space.multiply(own.value(), total),
              space.algebra().atPoint(derivative, from, Quotient.ZERO));
      derivative = space.derivative(derivative, from);
    }
    return total;
  }
}
