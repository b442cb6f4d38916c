package glm.library.vectors;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.SpatialVector;
import glm.base.error.GlmError;
import glm.eval.Call;
import glm.eval.Library;
import glm.rewrite.simplify.Algebra;
import java.util.HashMap;
import java.util.Map;

/** Derivatives of fields, and integrals over volumes and along curves. */
final class VectorCalculus implements Library {
  @Override
  public Value call(Call call) {
    Algebra algebra = call.algebra();
    return switch (call.name()) {
      case "defint" -> {
        call.expect(4);
        yield integral(call.value(0), call.kernel(1), call.scalar(2), call.scalar(3), algebra);
      }
      case "volintegral" -> overVolume(call);
      case "lineint" -> {
        call.expect(3);
        yield algebra.call("int", alongCurve(call), call.kernel(2).value());
      }
      case "deflineint" -> {
        call.expect(5);
        yield integral(alongCurve(call), call.kernel(2), call.scalar(3), call.scalar(4), algebra);
      }
      default -> derivative(call);
    };
  }

  private static Value derivative(Call call) {
    call.expect(1);
    Curvilinear space = new Curvilinear(call.session());
    return switch (call.name()) {
      case "grad" -> space.gradient(call.scalar(0));
      case "div" -> space.divergence(VectorAlgebra.vector(call, 0));
      case "curl" -> space.curl(VectorAlgebra.vector(call, 0));
      default ->
          call.value(0) instanceof SpatialVector field
              ? space.laplacian(field)
              : space.divergence(space.gradient(call.scalar(0)));
    };
  }

  private static Value integral(
      Value value, Kernel by, Quotient from, Quotient to, Algebra algebra) {
    return value instanceof SpatialVector vector
        ? SpatialVector.of(k -> integral(vector.get(k), by, from, to, algebra))
        : algebra.call("int", value, by.value(), from, to);
  }

  private static Value overVolume(Call call) {
    call.expect(3);
    Algebra algebra = call.algebra();
    Curvilinear space = new Curvilinear(call.session());
    SpatialVector order = CoordinateSystems.variable(CoordinateSystems.ORDER, call.session());
    if (!order.parts().containsAll(SpatialVector.of(Quotient::of).parts())) {
      throw new GlmError("volintorder must hold 0, 1 and 2");
    }
    Value total =
        call.value(0) instanceof SpatialVector field
            ? SpatialVector.of(k -> algebra.multiply(field.get(k), space.volume()))
            : algebra.multiply(call.scalar(0), space.volume());
    for (int step = 0; step < SpatialVector.SIZE; step++) {
      int k = order.get(step).intValue();
      Quotient from = VectorAlgebra.vector(call, 1).get(k);
      total =
          integral(total, space.coordinate(k), from, VectorAlgebra.vector(call, 2).get(k), algebra);
    }
    return total;
  }

  /** The field on the curve, times the curve's velocity. */
  private static Quotient alongCurve(Call call) {
    Algebra algebra = call.algebra();
    Curvilinear space = new Curvilinear(call.session());
    SpatialVector field = VectorAlgebra.vector(call, 0);
    SpatialVector curve = VectorAlgebra.vector(call, 1);
    Map<Kernel, Value> point = new HashMap<>();
    for (int k = 0; k < SpatialVector.SIZE; k++) {
      point.put(space.coordinate(k), curve.get(k));
    }
    return VectorAlgebra.sum(
        k ->
            algebra.multiply(
                (Quotient)
                    algebra.substitute(algebra.multiply(field.get(k), space.factor(k)), point),
                algebra.derivative(curve.get(k), call.kernel(2))),
        algebra);
  }
}
