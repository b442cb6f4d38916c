package glm.library.core;

import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.eval.Call;
import glm.rewrite.simplify.FormValues;
import glm.syntax.Expr;
import java.util.ArrayList;
import java.util.List;

/** {@code part} and its kin, which see a value in the shape in which it prints. */
final class PartFunctions extends CoreLibrary {
  @Override
  public Value call(Call call) {
    // As in Reduce, a sum that is written out is not factorised, even under on factor.
    Piece piece = Piece.of(call.value(0), !(call.written(0) instanceof Expr.Sum), call.session());
    if (call.name().equals("arglength")) {
      call.expect(1);
      return Quotient.of(piece.size());
    }
    if (call.name().equals("part:=")) {
      return replaced(piece, call, 1);
    }
    for (int i = 1; i < call.count(); i++) {
      if (!piece.has(call.integer(i))) {
        call.algebra().warn(piece.lack(call.integer(i)) + "; it is taken as 0");
        return Quotient.ZERO;
      }
      int index = piece.position(call.integer(i));
      piece =
          index == 0
              ? Piece.of(call.algebra().kernels().name(piece.head()).value(), true, call.session())
              : piece.part(index - 1);
    }
    return piece.value();
  }

  /** A copy with one part replaced by the call's last argument. */
  private static Value replaced(Piece piece, Call call, int depth) {
    int last = call.count() - 1;
    if (depth == last) {
      return call.value(last);
    }
    int index = piece.position(call.integer(depth));
    List<Value> parts = new ArrayList<>();
    for (int i = 0; i < piece.size(); i++) {
      parts.add(i == index - 1 ? replaced(piece.part(i), call, depth + 1) : piece.part(i).value());
    }
    return FormValues.apply(
        index == 0 ? call.kernel(last).name() : piece.head(), parts, call.session().simplifier());
  }
}
