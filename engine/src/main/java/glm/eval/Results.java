package glm.eval;

import glm.algebra.term.Form;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Nothing;
import glm.algebra.value.SpatialVector;
import glm.algebra.value.Summarised;
import glm.base.error.GlmError;
import glm.base.switches.Switch;
import glm.output.print.Item;
import glm.rewrite.simplify.Simplifier;
import glm.rewrite.simplify.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints the results of statements, and keeps them for {@code ws}. */
final class Results {
  private final Interpreter engine;
  private final Simplifier simplifier;
  private final Map<Integer, Slot> kept = new HashMap<>();

  Results(Interpreter engine) {
    this.engine = engine;
    this.simplifier = engine.simplifier();
  }

  void show(Item item) {
    if (item.value() instanceof Summarised || item.value() instanceof SpatialVector) {
      write(List.of(item));
    } else {
      engine.printer().result(item);
    }
  }

  void write(List<Item> items) {
    List<Item> line = new ArrayList<>();
    for (Item item : items) {
      List<List<Item>> lines = linesOf(item);
      if (lines == null) {
        line.add(item);
        continue;
      }
      for (List<Item> next : lines) {
        line.addAll(next);
        engine.printer().write(line);
        line = new ArrayList<>();
      }
    }
    if (!line.isEmpty() || items.isEmpty()) {
      engine.printer().write(line);
    }
  }

  /** The lines of a value that is printed as several; otherwise null. */
  private @Nullable List<List<Item>> linesOf(Item item) {
    if (item.value() instanceof SpatialVector vector) {
      return components(vector);
    }
    if (!(item.value() instanceof Summarised summarised)) {
      return null;
    }
    if (!item.targets().isEmpty()
        && engine.output().file() != null
        && !simplifier.isOn(Switch.NAT)) {
      engine.warn(
          "this summary of "
              + summarised.kind()
              + " cannot be read back; store writes one that can");
    }
    return summarised.summary().stream().map(line -> line.stream().map(Item::of).toList()).toList();
  }

  /** Each component is printed with the name of its coordinate. */
  private List<List<Item>> components(SpatialVector vector) {
    Value names = simplifier.store().slotOf(simplifier.kernels().name("coords")).assigned();
    List<List<Item>> lines = new ArrayList<>();
    for (int k = 0; k < SpatialVector.SIZE; k++) {
      Form name = names instanceof SpatialVector known ? known.get(k).form() : Form.whole(k);
      lines.add(List.of(new Item(List.of(Form.node("vec", name)), vector.get(k))));
    }
    return lines;
  }

  void keep(int number, Value value, long version) {
    Slot slot = kept.get(number);
    if (slot == null) {
      slot = new Slot();
      kept.put(number, slot);
    }
    simplifier.store().write(slot, value, version);
  }

  /** The last result, as it then was. */
  Value last() {
    Slot slot = kept.get(0);
    Value value = slot == null ? null : slot.assigned();
    return value == null ? Nothing.NOTHING : value;
  }

  /** A numbered result, or with 0 the last, as it simplifies now. */
  Value current(int number) {
    simplifier.tracker().sideEffect();
    Slot slot = kept.get(number);
    Value value = slot == null ? null : simplifier.store().read(slot);
    if (value == null && number != 0) {
      throw new GlmError("there is no result numbered " + number);
    }
    return value == null ? Quotient.ZERO : value;
  }
}
