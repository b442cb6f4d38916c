package glm.library.trigsimp;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.function.Trig;
import glm.eval.Call;
import glm.syntax.Expr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The options of one call of {@code trigsimp}. */
final class TrigsimpOptions {
  private static final List<List<String>> ALTERNATIVES =
      List.of(
          List.of("sin", "cos"),
          List.of("sinh", "cosh"),
          List.of("expand", "combine", "compact"),
          List.of("trig", "hyp", "expon"),
          List.of("keepalltrig"),
          List.of("tan"),
          List.of("tanh"));

  private final Set<String> words = new HashSet<>();
  private final List<Quotient> angles = new ArrayList<>();

  /** The defaults, with angles in terms of which the result is wanted. */
  TrigsimpOptions(List<Quotient> angles) {
    this.angles.addAll(angles);
  }

  /** From the arguments after the first. */
  TrigsimpOptions(Call call) {
    for (int i = 1; i < call.count(); i++) {
      if (call.written(i) instanceof Expr.Name name && accept(name.text())) {
        continue;
      }
      Kernel kernel = call.value(i) instanceof Quotient scalar ? scalar.asKernel() : null;
      if (kernel != null && kernel.isName() && accept(kernel.name())) {
        continue;
      }
      if (!(call.value(i) instanceof Quotient angle) || angle.isNumber()) {
        throw call.wrong(i, "an option such as combine, or an angle such as x/2");
      }
      if (kernel != null && !call.algebra().dependsOn(call.value(0), kernel)) {
        call.algebra()
            .warn("trigsimp has no option " + kernel.name() + ", so takes it as an angle");
      }
      angles.add(angle);
    }
  }

  private boolean accept(String word) {
    for (List<String> group : ALTERNATIVES) {
      if (group.contains(word)) {
        for (String other : group) {
          if (!other.equals(word) && words.contains(other)) {
            throw new GlmError("trigsimp cannot take both " + other + " and " + word);
          }
        }
        words.add(word);
        return true;
      }
    }
    return false;
  }

  boolean has(String word) {
    return words.contains(word);
  }

  boolean has(Trig function) {
    return words.contains(function.word());
  }

  /** Whether the result is to use only circular, or only hyperbolic, functions. */
  boolean fixesFamily() {
    return has("trig") || has("hyp");
  }

  List<Quotient> angles() {
    return angles;
  }
}
