package glm.library.calculus.transform;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.eval.Call;
import glm.eval.Library;
import glm.library.calculus.base.Assumed;
import glm.library.calculus.base.Entrywise;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code laplace} and {@code invlap}, and the integral transforms to the variable {@code s}. */
public final class TransformLibrary implements Library {
  @Override
  public Value call(Call call) {

    call.expect(2);
    String kind =
        call.name().startsWith("fourier") ? call.name().substring("fourier_".length()) : "exp";
    Kernel t = Kernels.variable(call.name(), call.value(1));
    Quotient s = call.algebra().name("s");
    if (!kind.equals("exp") && s.isNumber() && s.signum() <= 0) {
      throw new GlmError(call.name() + " needs a positive s, but s is " + OneLine.of(s));
    }
    return Entrywise.map(
        call.value(0),
        f ->
            Objects.requireNonNull(
                ExactField.compute(
                    call.algebra(),
                    List.of(f, s),
                    (space, in) ->
                        toS(space, (Quotient) in.get(0), t, (Quotient) in.get(1), kind))));
  }

  /**
   * Without a closed form the transform is its integral. Only a symbol can be taken to be large.
   */
  private static Quotient toS(ExactField space, Quotient f, Kernel t, Quotient s, String kind) {
    Kernel large = space.dummy();
    Quotient transform =
        s.asKernel() == null
            ? null
            : Assumed.attempt(space, () -> new ForwardTransform(space, t, large).of(f, kind));
    if (transform != null) {
      ForwardTransform.report(space, large, s, kind);
      return space.replace(transform, large, s);
    }
    Quotient variable =
        space.dependsOn(s, t) ? space.kernels().name(t.name() + "'").value() : t.value();
    Quotient integrand =
        space.multiply(
            space.replace(f, t, variable),
            ForwardTransform.kernel(space, kind, space.multiply(s, variable)));
    return space.call("int", integrand, variable, Quotient.ZERO, space.name("infinity"));
  }

  @Override
  public @Nullable Quotient value(Kernel call, Algebra algebra) {
    int count = call.arguments().size();
    if (!call.isCallOf("laplace") && !call.isCallOf("invlap")) {
      return null;
    }
    if (count < 2 || count > 3) {
      algebra.warn(call.name() + " takes 2 or 3 arguments, so this call stays as it is");
      return null;
    }
    IntStream.range(0, count).forEach(index -> Kernels.scalar(call, index));
    Kernel from = Kernels.variable(call.name(), call.argument(1));
    return ExactField.compute(
        algebra,
        call.arguments(),
        (space, in) -> {
          LaplaceCalls calls = new LaplaceCalls(space, call.name(), from);
          Quotient f = (Quotient) in.get(0);
          Quotient value = count == 2 ? calls.toOwnVariable(f) : calls.at(f, (Quotient) in.get(2));
          return call.value().equals(value) ? null : value;
        });
  }

  @Override
  public @Nullable Kernel dummy(Kernel call) {
    return call.arguments().size() == 3 && call.arguments().get(1) instanceof Quotient variable
        ? variable.asKernel()
        : null;
  }

  @Override
  public boolean holdsSubstitution(Kernel call, Kernel variable) {
    return call.arguments().size() == 2 && call.arguments().get(1).equals(variable.value());
  }
}
