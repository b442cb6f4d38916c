package glm.macroscale;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.domain.sign.Assumptions;
import glm.eval.Call;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.result.Model;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@code limit(m,k,point)}: a model's equations, with the limit of each coefficient. */
final class ModelLimit {
  private final Algebra algebra;
  private final Model model;
  private final Kernel parameter;
  private final Quotient point;
  private final Assumptions signs;
  private final String kind;

  ModelLimit(Call call, Model model) {
    this.algebra = call.algebra();
    this.model = model;
    this.parameter = call.kernel(1);
    this.point = call.scalar(2);
    this.signs = model.problem().signs().copy();
    model.gapConditions().forEach(signs::require);
    if (!Kernels.mentions(ListValue.of(model.parts()), parameter)) {
      throw new GlmError(
          NamedArguments.brief(parameter.value())
              + " is not one of the model's parameters "
              + NamedArguments.brief(ListValue.of(model.parts())));
    }
    boolean fromAbove = point.isZero() && signs.of(parameter.value()) > 0;
    this.kind = call.name().equals("limit") && fromAbove ? "limit+" : call.name();
  }

  Value equations() {
    List<Equation> limits = new ArrayList<>();
    for (Value item : model.evolution().parts()) {
      Equation equation = (Equation) item;
      limits.add(new Equation(of((Quotient) equation.left()), of((Quotient) equation.right())));
    }
    return ListValue.of(limits);
  }

  private Quotient of(Quotient side) {
    Kernels.within(side).forEach(this::checkConvolution);
    Quotient total = Quotient.ZERO;
    for (Map.Entry<Monomial, Polynomial> term :
        Kernels.group(side.numerator(), this::isUnknown).entrySet()) {
      Quotient unknowns = Quotient.of(term.getKey());
      Quotient coefficient =
          algebra.divide(Quotient.of(term.getValue()), Quotient.of(side.denominator()));
      total = algebra.add(total, algebra.multiply(limit(coefficient, unknowns), unknowns));
    }
    return total;
  }

  /** A convolution shrinks to its present value as its rate grows, which the series shows. */
  private void checkConvolution(Kernel kernel) {
    if (kernel.isCallOf("z")
        && kernel.arguments().size() == 3
        && Kernels.mentions(kernel.argument(2), parameter)
        && hasPole(kernel.argument(2))) {
      throw new GlmError(
          "the rate of the convolution "
              + NamedArguments.brief(kernel.value())
              + " diverges"
              + approach()
              + "; take the limit of evolution(m,form=series) instead");
    }
  }

  private String approach() {
    return " as "
        + NamedArguments.brief(parameter.value())
        + " tends to "
        + NamedArguments.brief(point);
  }

  private boolean isUnknown(Kernel kernel) {
    return !Kernels.mentions(kernel, parameter)
        && model.unknowns().stream().anyMatch(unknown -> Kernels.mentions(kernel, unknown));
  }

  /** A positive name is written as an exponential meanwhile, which tells the limit its sign. */
  private Quotient limit(Quotient coefficient, Quotient unknowns) {
    Map<Kernel, Value> there = new HashMap<>();
    Map<Kernel, Value> back = new HashMap<>();
    for (Kernel call : coefficient.kernels()) {
      for (Kernel name : Kernels.within(ListValue.of(call.arguments()))) {
        if (name.isName()
            && name != parameter
            && !Kernels.isConstant(name)
            && signs.of(name.value()) > 0) {
          Kernel logarithm = algebra.kernels().name("log " + name.name());
          there.put(name, algebra.call("exp", logarithm.value()));
          back.put(logarithm, algebra.call("log", name.value()));
        }
      }
    }
    Quotient limit =
        algebra.call(
            kind,
            algebra.substitute(coefficient, there),
            parameter.value(),
            algebra.substitute(point, there));
    boolean found = !Kernels.mentions(limit, parameter);
    if (found && !Kernels.holdsName(limit, "infinity")) {
      return (Quotient) algebra.substitute(limit, back);
    }
    String subject =
        "the coefficient of "
            + NamedArguments.brief(unknowns)
            + ", "
            + NamedArguments.brief(coefficient)
            + ",";
    throw new GlmError(
        found || hasPole(coefficient)
            ? subject + " diverges" + approach()
            : subject
                + " has no limit that glm can find"
                + approach()
                + "; it may turn on a sign that positive= can give");
  }

  /** The sign of an infinite limit may be unknown, but its reciprocal tends to 0 all the same. */
  private boolean hasPole(Quotient coefficient) {
    return algebra
        .call(kind, algebra.divide(Quotient.ONE, coefficient), parameter.value(), point)
        .isZero();
  }
}
