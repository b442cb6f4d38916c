package glm.library.numeric;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.ball.Ball;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Decimals;
import glm.domain.numeric.Evaluator;
import glm.eval.Call;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The arguments of a call: some leading ones, then variables and options, singly or in lists. */
final class NumericCall {
  /** The digits beyond those wanted to which the methods converge. */
  private static final int GUARD_DIGITS = 3;

  private final Call call;
  private final Map<Kernel, @Nullable Value> variables = new LinkedHashMap<>();
  private int digits;
  private int iterations;

  NumericCall(Call call, int leading) {
    this(call, leading, call.count());
  }

  /** Reads only the arguments before an index. */
  NumericCall(Call call, int leading, int end) {
    call.expect(leading + 1, Integer.MAX_VALUE);
    this.call = call;
    this.digits = call.algebra().precision();
    for (int i = leading; i < end; i++) {
      read(call.value(i));
    }
    if (variables.isEmpty()) {
      throw error("needs a variable");
    }
  }

  private void read(Value argument) {
    if (argument instanceof ListValue list) {
      list.parts().forEach(this::read);
      return;
    }
    Value right = argument instanceof Equation equation ? equation.right() : null;
    Value left = argument instanceof Equation equation ? equation.left() : argument;
    Kernel variable = Kernels.variable(call.name(), left);
    if (Kernels.isName(variable, "accuracy")) {
      digits = Math.max(digits, count(variable, right));
    } else if (Kernels.isName(variable, "iterations")) {
      iterations = count(variable, right);
    } else if (variables.containsKey(variable)) {
      throw error("was given " + OneLine.of(left) + " twice");
    } else {
      variables.put(variable, right);
    }
  }

  private int count(Kernel option, @Nullable Value value) {
    if (value instanceof Quotient number && number.isInt() && number.signum() > 0) {
      return number.intValue();
    }
    throw error("needs a positive integer for " + option.name());
  }

  Call call() {
    return call;
  }

  Algebra algebra() {
    return call.algebra();
  }

  /** The bits to which results must be right. */
  int bits() {
    return Ball.bitsFor(digits + GUARD_DIGITS);
  }

  /** The option {@code iterations}, or a default. */
  int iterations(int otherwise) {
    return iterations > 0 ? iterations : otherwise;
  }

  List<Kernel> variables() {
    return List.copyOf(variables.keySet());
  }

  /** What a variable was set to, if anything. */
  @Nullable Value setting(Kernel variable) {
    return variables.get(variable);
  }

  Range range(Kernel variable) {
    Range range = Range.of(variable, setting(variable));
    if (range == null) {
      throw error("needs a range, as in " + OneLine.of(variable.value()) + "=(0 .. 1)");
    }
    return range;
  }

  /** The first argument, as the expressions that one equation or a list of them sets to zero. */
  List<Quotient> residuals() {
    Value given = call.value(0);
    List<Quotient> residuals = new ArrayList<>();
    for (Value item : given instanceof ListValue list ? list.parts() : List.of(given)) {
      if (item instanceof Quotient scalar) {
        residuals.add(scalar);
      } else if (item instanceof Equation equation
          && equation.left() instanceof Quotient left
          && equation.right() instanceof Quotient right) {
        residuals.add(algebra().subtract(left, right));
      } else {
        throw call.wrong(0, "an equation or a list of them");
      }
    }
    if (residuals.isEmpty()) {
      throw error("needs an equation");
    }
    return residuals;
  }

  /** A constant of the call, with ample bits. */
  Ball number(@Nullable Value value, String role) {
    Ball ball =
        value instanceof Quotient scalar
            ? Evaluator.CONSTANTS.value(scalar, 6 * digits + 20)
            : null;
    if (ball == null) {
      throw error(
          "needs a number for " + role + (value == null ? "" : ", not " + OneLine.of(value)));
    }
    return ball.snapped();
  }

  Ball real(Value value, String role) {
    Ball ball = number(value, role);
    if (!ball.isReal()) {
      throw error("needs a real number for " + role + ", not " + OneLine.of(value));
    }
    return ball;
  }

  /** A result, without the parts that are lost beside a scale of {@code 2^magnitude}. */
  Quotient decimal(Ball result, long magnitude) {
    Ball sure = result.midpoint().widened(magnitude - bits());
    return shown(Decimals.of(sure, digits + 2, algebra()));
  }

  Quotient decimal(Ball result) {
    return decimal(result, result.magnitude());
  }

  /** Marks a result to be printed with decimals, even under {@code off rounded}. */
  Quotient shown(Quotient result) {
    return result.asDecimal(digits);
  }

  GlmError error(String complaint) {
    return new GlmError(call.name() + " " + complaint);
  }
}
