package glm.library.calculus;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.switches.Switch;
import glm.domain.kernel.Kernels;
import glm.eval.Call;
import glm.eval.Library;
import glm.library.calculus.base.Entrywise;
import glm.library.calculus.definite.DefiniteIntegral;
import glm.library.calculus.integral.Integrator;
import glm.library.calculus.integral.PolynomialIntegral;
import glm.rewrite.simplify.Algebra;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The operator {@code int}. */
public final class IntegralLibrary implements Library {
  @Override
  public Value call(Call call) {
    requireCount(call.count());
    return Entrywise.call(call.algebra(), "int", call.values());
  }

  private static void requireCount(int count) {
    if (count != 2 && count != 4) {
      throw new GlmError("int takes 2 or 4 arguments, not " + count);
    }
  }

  @Override
  public @Nullable Quotient value(Kernel call, Algebra algebra) {
    requireCount(call.arguments().size());
    Quotient integrand = Kernels.scalar(call, 0);
    Kernel variable = Kernels.variable("int", call.arguments().get(1));
    boolean polynomial = PolynomialIntegral.applies(integrand, variable, algebra);
    if (call.arguments().size() == 2) {
      return polynomial
          ? algebra.simplify(PolynomialIntegral.of(integrand, variable, algebra))
          : Integrator.indefinite(call, variable, algebra);
    }
    Quotient from = Kernels.scalar(call, 2);
    Quotient to = Kernels.scalar(call, 3);
    if (polynomial && !Kernels.holdsName(from, "infinity") && !Kernels.holdsName(to, "infinity")) {
      return PolynomialIntegral.between(integrand, variable, from, to, algebra);
    }
    return DefiniteIntegral.of(call, variable, algebra);
  }

  @Override
  public @Nullable Quotient derivative(Kernel call, Kernel variable, Algebra algebra) {
    Quotient integrand = call.argument(0);
    Kernel own = Kernels.variable("int", call.argument(1));
    if (call.arguments().size() == 2) {
      return own == variable ? integrand : underIntegralSign(call, variable, algebra);
    }
    Quotient total =
        own != variable && algebra.dependsOn(integrand, variable)
            ? underIntegralSign(call, variable, algebra)
            : Quotient.ZERO;
    if (total == null || Kernels.dependsImplicitly(algebra, integrand, own)) {
      return null;
    }
    for (int end = 2; end <= 3; end++) {
      Quotient speed = algebra.derivative(call.argument(end), variable);
      if (!speed.isZero()) {
        Quotient there = (Quotient) algebra.substitute(integrand, Map.of(own, call.argument(end)));
        total = algebra.add(total, algebra.multiply(there, end == 2 ? speed.negate() : speed));
      }
    }
    return total;
  }

  /** Under {@code on allowdfint} if no integral is left, and with {@code on dfint} in any case. */
  private static @Nullable Quotient underIntegralSign(
      Kernel call, Kernel variable, Algebra algebra) {
    if (!algebra.isOn(Switch.ALLOWDFINT) || algebra.dependsOn(call.argument(1), variable)) {
      return null;
    }
    Value[] arguments = call.arguments().toArray(new Value[0]);
    arguments[0] = algebra.derivative(call.argument(0), variable);
    Quotient integral = algebra.call("int", arguments);
    return algebra.isOn(Switch.DFINT)
            || Kernels.within(integral).stream().noneMatch(kernel -> kernel.isCallOf("int"))
        ? integral
        : null;
  }

  @Override
  public boolean holdsSubstitution(Kernel call, Kernel variable) {
    return call.arguments().size() > 1 && call.arguments().get(1).equals(variable.value());
  }

  @Override
  public @Nullable Kernel dummy(Kernel call) {
    return call.arguments().size() == 4 && call.arguments().get(1) instanceof Quotient variable
        ? variable.asKernel()
        : null;
  }
}
