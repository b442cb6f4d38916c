package glm.macroscale.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Orders the quantities that must be continuous between layers. */
final class Interfaces {
  private Interfaces() {}

  /**
   * Puts first one quantity for each field and order of derivative across the layers, the simplest
   * that has it. The others, such as derivatives along an interface, usually follow from those.
   */
  static List<LinearForm> leadingFirst(List<LinearForm> continuous, Direction direction) {
    List<LinearForm> waiting = new ArrayList<>(continuous);
    List<LinearForm> leading = new ArrayList<>();
    List<LinearForm> others = new ArrayList<>();
    Set<List<Integer>> covered = new HashSet<>();
    while (!waiting.isEmpty()) {
      LinearForm simplest = waiting.get(0);
      for (LinearForm form : waiting) {
        simplest = complexity(form) < complexity(simplest) ? form : simplest;
      }
      waiting.remove(simplest);
      (covers(simplest, direction, covered) ? leading : others).add(simplest);
    }
    leading.addAll(others);
    return leading;
  }

  private static int complexity(LinearForm form) {
    int order = 0;
    for (Derivative derivative : form.terms().keySet()) {
      order =
          Math.max(
              order,
              derivative.space().degree() + derivative.across().degree() + derivative.time());
    }
    return 1000 * order + form.terms().size();
  }

  private static boolean covers(LinearForm form, Direction direction, Set<List<Integer>> covered) {
    int order = 0;
    for (Derivative derivative : form.terms().keySet()) {
      order = Math.max(order, direction.order(derivative));
    }
    for (Derivative derivative : form.terms().keySet()) {
      if (direction.order(derivative) == order && covered.add(List.of(derivative.field(), order))) {
        return true;
      }
    }
    return false;
  }
}
