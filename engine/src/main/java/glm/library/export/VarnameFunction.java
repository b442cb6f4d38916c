package glm.library.export;

import glm.algebra.term.Value;
import glm.eval.Call;
import glm.eval.Library;
import glm.syntax.Expr;

/** {@code varname name}: what {@code on fort} calls a result that is assigned to nothing. */
final class VarnameFunction implements Library {
  @Override
  public Value call(Call call) {
    call.expect(1);
    if (!(call.written(0) instanceof Expr.Name name)) {
      throw call.wrong(0, "a name");
    }
    call.session().style().setResultName(name.text());
    return call.algebra().kernels().name(name.text()).value();
  }
}
