package glm.library.trigsimp;

import glm.algebra.term.Value;
import glm.eval.Call;
import glm.eval.Library;
import glm.rewrite.simplify.Operations;

/** The function {@code trigsimp}. */
final class Trigsimp implements Library {
  @Override
  public Value call(Call call) {
    call.expect(1, Integer.MAX_VALUE);
    Value expanded = new Operations(call.session().simplifier()).expanded(call.value(0));
    return new Simplification(new TrigsimpOptions(call), call.algebra()).of(expanded);
  }

  /** To simplify the result again would turn the {@code sinh(i*x)} of the option hyp back. */
  @Override
  public boolean isTransparent() {
    return true;
  }
}
