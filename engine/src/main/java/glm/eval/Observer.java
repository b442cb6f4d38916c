package glm.eval;

import glm.algebra.term.Value;
import glm.rewrite.rules.RuleValue;
import glm.syntax.Place;

/** Watches a run, for a profile or a trace. It is called on the engine's thread. */
public interface Observer {
  /** A statement begins, at the top level or inside another. */
  default void statement(Place place) {}

  /** A value was assigned or printed. */
  default void result(Place place, Value value) {}

  /** A rule gave a result. What is remembered does not fire again. */
  default void ruleFired(Place place, RuleValue rule, Value[] bindings, Value result) {}
}
