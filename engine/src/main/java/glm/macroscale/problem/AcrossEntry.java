package glm.macroscale.problem;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.domain.kernel.Kernels;
import java.util.List;

/**
 * One entry of the option {@code across}: a variable with its two ends, or the two variables of a
 * region, which have none.
 */
public record AcrossEntry(List<Kernel> variables, List<Quotient> ends) {
  private static final String FORMS =
      "like {y,-1,1}, or {{y,-1,1},{z,0,h}}, or {y,z} inside curved walls";

  public static List<AcrossEntry> of(NamedArguments options) {
    List<Value> items = options.list("across");
    if (!options.has("across")) {
      return List.of();
    }
    boolean nested = !items.isEmpty() && items.stream().allMatch(ListValue.class::isInstance);
    return nested
        ? items.stream().map(item -> of(((ListValue) item).parts())).toList()
        : List.of(of(items));
  }

  private static AcrossEntry of(List<Value> items) {
    if (items.size() == 2 && items.get(1) instanceof Quotient second && second.asKernel() != null) {
      return new AcrossEntry(
          items.stream().map(item -> NamedArguments.name("across", item, FORMS)).toList(),
          List.of());
    }
    if (items.size() == 3
        && items.get(1) instanceof Quotient lower
        && items.get(2) instanceof Quotient upper) {
      return new AcrossEntry(
          List.of(NamedArguments.name("across", items.get(0), FORMS)), List.of(lower, upper));
    }
    throw NamedArguments.wrong("across", FORMS, ListValue.of(items));
  }

  /** How many of its ends are at infinity. */
  public long infiniteEnds() {
    return ends.stream().filter(end -> Kernels.holdsName(end, "infinity")).count();
  }
}
