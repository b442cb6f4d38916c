package glm.library.vectors;

import glm.algebra.number.Rational;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Nothing;
import glm.algebra.value.SpatialVector;
import glm.eval.Call;
import glm.eval.Library;
import glm.rewrite.simplify.Algebra;
import glm.syntax.Expr;
import java.util.function.IntFunction;

/** Makes vectors, and their products and lengths. */
final class VectorAlgebra implements Library {
  @Override
  public Value call(Call call) {
    Algebra algebra = call.algebra();
    if (call.name().equals("vec")) {
      return declare(call);
    }
    call.expect(call.name().equals("avec") ? 3 : call.name().equals("vmod") ? 1 : 2);
    return switch (call.name()) {
      case "avec" -> SpatialVector.of(call::scalar);
      case "dot" -> dot(vector(call, 0), vector(call, 1), algebra);
      case "cross" -> cross(vector(call, 0), vector(call, 1), algebra);
      default ->
          algebra.power(
              dot(vector(call, 0), vector(call, 0), algebra), Quotient.of(Rational.of(1, 2)));
    };
  }

  private static Value declare(Call call) {
    for (int i = 0; i < call.count(); i++) {
      if (!(call.written(i) instanceof Expr.Name name)) {
        throw call.wrong(i, "a name");
      }
      call.session().assign(name.text(), SpatialVector.of(k -> Quotient.ZERO));
    }
    return Nothing.NOTHING;
  }

  static SpatialVector vector(Call call, int index) {
    return call.as(SpatialVector.class, index, "a vector");
  }

  static Quotient sum(IntFunction<Quotient> term, Algebra algebra) {
    return algebra.add(algebra.add(term.apply(0), term.apply(1)), term.apply(2));
  }

  private static Quotient dot(SpatialVector a, SpatialVector b, Algebra algebra) {
    return sum(k -> algebra.multiply(a.get(k), b.get(k)), algebra);
  }

  private static SpatialVector cross(SpatialVector a, SpatialVector b, Algebra algebra) {
    return SpatialVector.of(
        k ->
            algebra.subtract(
                algebra.multiply(a.get((k + 1) % 3), b.get((k + 2) % 3)),
                algebra.multiply(a.get((k + 2) % 3), b.get((k + 1) % 3))));
  }
}
