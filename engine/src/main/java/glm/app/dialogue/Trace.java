package glm.app.dialogue;

import glm.algebra.term.Value;
import glm.app.run.Reports;
import glm.eval.Interpreter;
import glm.eval.Observer;
import glm.output.print.OneLine;
import glm.rewrite.rules.RuleValue;
import glm.syntax.Place;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Tells which rule fired on what. */
final class Trace implements Observer {
  private static final int MOST_FIRINGS_OF_AN_INPUT = 200;

  private final Interpreter interpreter;
  private boolean on;
  private @Nullable String only;
  private int shown;

  Trace(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  /** Traces the rules whose left sides mention a name, or with null all. */
  void start(@Nullable String name) {
    on = true;
    only = name;
  }

  void stop() {
    on = false;
  }

  void beginInput() {
    shown = 0;
    if (on) {
      // A remembered result would hide the rules that gave it.
      interpreter.simplifier().forgetAll();
    }
  }

  @Override
  public void ruleFired(Place place, RuleValue rule, Value[] bindings, Value result) {
    if (!on || shown > MOST_FIRINGS_OF_AN_INPUT || !Inventory.mentions(rule.left(), only)) {
      return;
    }
    if (shown++ == MOST_FIRINGS_OF_AN_INPUT) {
      interpreter.note("... and more; :trace NAME shows only the rules for one name");
      return;
    }
    StringJoiner matched = new StringJoiner(", ", " with ", "").setEmptyValue("");
    for (int i = 0; i < Math.min(bindings.length, rule.variables().size()); i++) {
      if (bindings[i] != null) {
        matched.add(rule.variables().get(i) + " = " + Inventory.brief(bindings[i]));
      }
    }
    String where = place == Place.NOWHERE ? "" : Reports.lineName(place) + ": ";
    interpreter.note(
        where + OneLine.abridged(rule.left()) + matched + " gives " + Inventory.brief(result));
  }
}
