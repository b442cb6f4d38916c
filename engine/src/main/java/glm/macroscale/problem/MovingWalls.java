package glm.macroscale.problem;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.domain.sign.Assumptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Maps each direction whose ends are given functions to the interval from 0 to 1. With the ends a
 * and a+h, the true coordinate is {@code a+h*y}, and the derivatives follow by the chain rule.
 */
public final class MovingWalls {
  private record Span(Quotient lower, Quotient width) {}

  private final Variables variables;
  private final Fields fields;
  private final Arithmetic exact;
  private final Map<Kernel, Span> spans = new LinkedHashMap<>();

  MovingWalls(NamedArguments options, Variables variables, Fields fields, Assumptions signs) {
    this.variables = variables;
    this.fields = fields;
    this.exact = variables.exact();
    for (AcrossEntry entry : AcrossEntry.of(options)) {
      if (Kernels.within(ListValue.of(entry.ends())).stream().anyMatch(variables::holdsFrozen)) {
        Quotient width = exact.subtract(entry.ends().get(1), entry.ends().get(0));
        if (!signs.require(width)) {
          throw new GlmError(
              "the width across must be positive, but is " + NamedArguments.brief(width));
        }
        spans.put(entry.variables().get(0), new Span(entry.ends().get(0), width));
      }
    }
  }

  public boolean areAbsent() {
    return spans.isEmpty();
  }

  /** A result in the true coordinates. */
  public Quotient restored(Quotient mapped) {
    Map<Kernel, Quotient> inverse = new HashMap<>();
    spans.forEach((y, span) -> inverse.put(y, fraction(y.value(), span)));
    return spans.isEmpty()
        ? mapped
        : KernelReplacement.replacing(inverse, variables.algebra()).of(mapped);
  }

  /** The inverse of {@link #restored}. */
  public Quotient mapped(Quotient value) {
    return spans.isEmpty() ? value : new Mapping().of(value);
  }

  private Quotient fraction(Quotient position, Span span) {
    return exact.divide(exact.subtract(position, span.lower()), span.width());
  }

  Request mapped(Request request) {
    if (spans.isEmpty()) {
      return request;
    }
    Mapping mapping = new Mapping();
    Map<String, Value> options = new LinkedHashMap<>(request.options().values());
    options.computeIfPresent("boundary", (name, conditions) -> mapping.of(conditions));
    options.put(
        "across",
        ListValue.of(AcrossEntry.of(request.options()).stream().map(this::mapped).toList()));
    return new Request(
        request.written(),
        mapping.ofAll(request.equations()),
        mapping.ofAll(request.amplitudes()),
        request.tables(),
        request.warnings(),
        new NamedArguments(options));
  }

  private ListValue mapped(AcrossEntry entry) {
    List<Value> items = new ArrayList<>(entry.variables().stream().map(Kernel::value).toList());
    items.addAll(
        spans.containsKey(entry.variables().get(0))
            ? List.of(Quotient.ZERO, Quotient.ONE)
            : entry.ends());
    return ListValue.of(items);
  }

  private final class Mapping extends KernelReplacement {
    Mapping() {
      super(variables.algebra());
    }

    @Override
    protected @Nullable Quotient replacement(Kernel kernel) {
      Span own = spans.get(kernel);
      if (own != null) {
        return exact.add(own.lower(), exact.multiply(own.width(), kernel.value()));
      }
      if (variables.isDerivative(kernel)) {
        boolean variesAcross =
            fields.occurIn(kernel)
                || spans.keySet().stream().anyMatch(y -> Kernels.mentions(kernel, y));
        return variesAcross
            ? derivative(of(kernel.argument(0)), Variables.of(kernel))
            : kernel.value();
      }
      return Measurement.isWrittenAs(kernel) ? measurement(kernel) : null;
    }

    private Quotient derivative(Quotient operand, List<Kernel> steps) {
      Quotient result = operand;
      for (Kernel variable : steps) {
        Span own = spans.get(variable);
        Quotient plain = HeldCalls.derivative(result, variable, variables);
        result =
            own != null
                ? exact.divide(plain, own.width())
                : exact.subtract(plain, drift(result, variable));
      }
      return result;
    }

    /** What a value seems to change by, at a fixed fraction of the width, as the walls move. */
    private Quotient drift(Quotient value, Kernel variable) {
      Sum sum = new Sum(exact);
      spans.forEach(
          (y, span) -> {
            Quotient speed =
                exact.add(
                    slope(span.lower(), variable),
                    exact.multiply(y.value(), slope(span.width(), variable)));
            sum.add(
                exact.multiply(
                    exact.divide(speed, span.width()), HeldCalls.derivative(value, y, variables)));
          });
      return sum.total();
    }

    private Quotient slope(Quotient end, Kernel variable) {
      boolean varies =
          Kernels.within(end).stream().anyMatch(kernel -> variables.variesSlowly(kernel, variable));
      return varies ? HeldCalls.derivative(end, variable, variables) : Quotient.ZERO;
    }

    /** A value at a wall, or an integral from wall to wall; null for any other. */
    private @Nullable Quotient measurement(Kernel call) {
      List<Value> arguments = call.arguments();
      for (Map.Entry<Kernel, Span> direction : spans.entrySet()) {
        Quotient y = direction.getKey().value();
        Span span = direction.getValue();
        if (call.isCallOf("at")
            && arguments.size() == 2
            && arguments.get(0) instanceof Equation place
            && place.left().equals(y)
            && place.right() instanceof Quotient position) {
          return algebra
              .kernels()
              .call("at", new Equation(y, fraction(position, span)), of(arguments.get(1)))
              .value();
        }
        if (call.isCallOf("int") && arguments.size() == 4 && arguments.get(1).equals(y)) {
          Kernel mapped =
              algebra
                  .kernels()
                  .call(
                      "int",
                      of(arguments.get(0)),
                      y,
                      fraction(call.argument(2), span),
                      fraction(call.argument(3), span));
          return exact.multiply(span.width(), mapped.value());
        }
      }
      return null;
    }
  }
}
