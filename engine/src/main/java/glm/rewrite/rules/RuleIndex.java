package glm.rewrite.rules;

import glm.algebra.term.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Files rules under their {@link Rule#anchors}, so that a thousand cost little more than ten. */
final class RuleIndex<R extends Rule> {
  private final Map<Value, List<R>> anchored = new HashMap<>();
  private final List<R> unanchored = new ArrayList<>();

  RuleIndex(List<R> rules) {
    for (R rule : rules) {
      replace(null, rule);
    }
  }

  void replace(@Nullable R previous, @Nullable R rule) {
    if (previous != null) {
      for (List<R> shelf : shelves(previous)) {
        shelf.remove(previous);
      }
    }
    if (rule == null) {
      return;
    }
    List<List<R>> shelves = shelves(rule);
    List<R> emptiest = shelves.get(0);
    for (List<R> shelf : shelves) {
      emptiest = shelf.size() < emptiest.size() ? shelf : emptiest;
    }
    // A call shows all its arguments at once, but a product's factors are also asked about singly.
    for (List<R> shelf : rule instanceof OperatorRule ? List.of(emptiest) : shelves) {
      shelf.add(rule);
    }
  }

  private List<List<R>> shelves(R rule) {
    List<List<R>> shelves = new ArrayList<>();
    for (Value anchor : rule.anchors()) {
      anchored.putIfAbsent(anchor, new ArrayList<>());
      shelves.add(anchored.get(anchor));
    }
    return shelves.isEmpty() ? List.of(unanchored) : shelves;
  }

  /** The rules that are filed under any of some values, or under none, in order. */
  List<R> find(List<Value> values) {
    List<R> found = new ArrayList<>(unanchored);
    for (Value value : values) {
      found.addAll(anchored.getOrDefault(value, List.of()));
    }
    Collections.sort(found);
    List<R> distinct = new ArrayList<>();
    for (R rule : found) {
      if (distinct.isEmpty() || distinct.get(distinct.size() - 1) != rule) {
        distinct.add(rule);
      }
    }
    return distinct;
  }
}
