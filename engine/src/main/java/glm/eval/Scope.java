package glm.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The local names visible at one point of the source, each with its slot in the {@link Frame}. */
final class Scope {
  static final int GLOBAL = -1;

  /** A local of the enclosing code that a rule copies when it is declared. */
  record Capture(String name, int from, int to) {}

  /** What all the scopes of one frame share. */
  private static final class Layout {
    final @Nullable Scope enclosing;
    final List<Capture> captures = new ArrayList<>();
    int size;

    Layout(@Nullable Scope enclosing) {
      this.enclosing = enclosing;
    }
  }

  private final Layout layout;
  private final @Nullable Scope parent;
  private final Map<String, Integer> slots = new HashMap<>();
  private final boolean pattern;
  private final int last;
  private @Nullable SharedFactors sharedFactors;

  private Scope(Layout layout, @Nullable Scope parent, List<String> names, boolean pattern) {
    this.layout = layout;
    this.parent = parent;
    this.pattern = pattern;
    for (String name : names) {
      slots.put(name, layout.size++);
    }
    last = layout.size - 1;
  }

  /** The empty scope of a new frame. A rule's can copy from the scope that encloses it. */
  static Scope ofNewFrame(@Nullable Scope enclosing) {
    return new Scope(new Layout(enclosing), null, List.of(), false);
  }

  /** This scope with more names, in the next free slots. */
  Scope with(List<String> locals) {
    return new Scope(layout, this, locals, false);
  }

  /** As {@link #with}, for a name that may also be written with a tilde. */
  Scope withPatternVariable(String local) {
    return new Scope(layout, this, List.of(local), true);
  }

  /** Whether every name is global here. */
  boolean isEmpty() {
    return parent == null && layout.enclosing == null;
  }

  SharedFactors sharedFactors(Interpreter engine) {
    sharedFactors = sharedFactors == null ? new SharedFactors(engine, this) : sharedFactors;
    return sharedFactors;
  }

  /** The slot of the name added last. */
  int slot() {
    return last;
  }

  int frameSize() {
    return layout.size;
  }

  List<Capture> captures() {
    return layout.captures;
  }

  boolean isPatternVariable(String local) {
    Scope scope = find(local);
    return scope != null && scope.pattern;
  }

  /** The slot of a parameter, scalar or loop variable of this very frame, or {@link #GLOBAL}. */
  int declaredSlot(String local) {
    Scope scope = find(local);
    return scope == null || scope.pattern ? GLOBAL : scope.slots.getOrDefault(local, GLOBAL);
  }

  private @Nullable Scope find(String local) {
    Scope scope = this;
    while (scope != null && !scope.slots.containsKey(local)) {
      scope = scope.parent;
    }
    return scope;
  }

  /** The slot of a name, or {@link #GLOBAL}. */
  int lookUp(String local) {
    Scope scope = find(local);
    if (scope != null) {
      return scope.slots.getOrDefault(local, GLOBAL);
    }
    for (Capture capture : layout.captures) {
      if (capture.name().equals(local)) {
        return capture.to();
      }
    }
    int outer = layout.enclosing == null ? GLOBAL : layout.enclosing.lookUp(local);
    if (outer == GLOBAL) {
      return GLOBAL;
    }
    layout.captures.add(new Capture(local, outer, layout.size));
    return layout.size++;
  }
}
