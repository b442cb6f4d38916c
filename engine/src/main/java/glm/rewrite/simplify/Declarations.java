package glm.rewrite.simplify;

import glm.algebra.term.Kernel;
import glm.base.memo.Tracker;
import glm.rewrite.simplify.Definition.Property;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes what names mean, and drops whatever was worked out from the old meaning. */
public final class Declarations {
  private final Simplifier simplifier;
  private final Tracker tracker;

  Declarations(Simplifier simplifier) {
    this.simplifier = simplifier;
    this.tracker = simplifier.tracker();
  }

  public void set(Kernel name, Property property, boolean holds) {
    Definition definition = simplifier.definition(name);
    if (holds != definition.is(property)) {
      definition.properties ^= property.bit;

      // Symmetry also changes how the patterns of other operators match.
      if (property == Property.SYMMETRIC) {
        tracker.flush();
      }
      changed(name, definition);
    }
  }

  private void changed(Kernel name, Definition definition) {
    tracker.write(definition);
    boolean taken = definition.is(Property.OWN) || definition.callable != null;
    if (taken != name.isTaken()) {
      name.setTaken(taken);
      if (simplifier.host().isBuiltIn(name.name())) {
        tracker.flush();
      }
    }
  }

  /**
   * Notes that the script gives an operator a rule, or else an element or a property. That takes
   * the name from a built-in, unless it is one that scripts extend in this way.
   */
  public void describe(Kernel name, boolean byRule) {
    Definition definition = simplifier.definition(name);
    if (!definition.is(Property.OWN) && !simplifier.host().isExtended(name.name(), byRule)) {
      set(name, Property.OWN, true);
    }
    noteUse(name);
  }

  /** Notes that a name is in use as an operator, which changes no value. */
  public void noteUse(Kernel name) {
    simplifier.definition(name).properties |= Property.OPERATOR.bit;
  }

  /** Makes a name a procedure or an array. */
  public void define(Kernel name, Definition.@Nullable Callable callable) {
    Definition definition = simplifier.definition(name);
    definition.callable = callable;
    changed(name, definition);
  }

  public void declareNoncommuting(Kernel name) {
    if (!simplifier.kernels().isNoncommuting(name)) {
      simplifier.kernels().declareNoncommuting(name);
      tracker.flush();
    }
  }

  /**
   * Removes a name's value or weight; failing that, its meaning as an operator, built in or not.
   */
  public void clear(Kernel name) {
    boolean weighted = simplifier.rules().truncations().setWeight(name, null) != null;
    Definition definition = simplifier.definition(name);
    boolean valued = !simplifier.store().slotOf(name).isEmpty();
    if (valued) {
      simplifier.store().clear(name);
    }
    if ((valued || weighted) && !(definition.callable instanceof ArrayVariable)) {
      return;
    }
    simplifier.rules().removeAll(name);
    definition.properties = Property.OWN.bit;
    define(name, null);
    if (simplifier.kernels().isNoncommuting(name)) {
      simplifier.kernels().declareCommuting(name);
      tracker.flush();
    }
  }

  /** The variables that {@code depend} has named for a kernel or its operator. */
  public List<Kernel> dependence(Kernel kernel) {
    return simplifier.dependence().declared(kernel);
  }
}
