package glm.library.trigsimp;

import glm.eval.Call;
import glm.eval.Library;
import glm.term.Value;

/** The function {@code trigsimp}. */
final class Trigsimp implements Library {
  @Override
  public Value call(Call call) {
    call.expect(1, Integer.MAX_VALUE);
    return new Simplification(new Options(call), call.algebra()).of(call.value(0));
  }
}
