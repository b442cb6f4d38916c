package glm.library.solve;

import glm.algebra.term.Quotient;
import java.util.List;

/** One solution for one unknown. A {@code root_of} stands for all the roots of its expression. */
record Root(Quotient value, int multiplicity) {
  boolean isExplicit() {
    return RootOf.asCall(value) == null;
  }

  static boolean allExplicit(List<Root> roots) {
    for (Root root : roots) {
      if (!root.isExplicit()) {
        return false;
      }
    }
    return true;
  }

  /** Adds roots of a repeated factor to a list, in which equal values merge. */
  static void merge(List<Root> roots, int times, List<Root> into) {
    for (Root root : roots) {
      int at = 0;
      while (at < into.size() && !into.get(at).value.equals(root.value)) {
        at++;
      }
      int count = root.multiplicity * times;
      if (at == into.size()) {
        into.add(new Root(root.value, count));
      } else {
        into.set(at, new Root(root.value, count + into.get(at).multiplicity));
      }
    }
  }
}
