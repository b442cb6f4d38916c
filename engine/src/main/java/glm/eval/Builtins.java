package glm.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The built-in names of one engine. The code behind a name loads when it is first needed. */
public final class Builtins {
  /** What one group makes of a name, and the meaning that it hides, if any. */
  public static final class Entry {
    private final BuiltinGroup group;
    private final @Nullable Entry hidden;
    private boolean function;
    private boolean operator;
    private @Nullable Library library;
    private boolean transparent;

    private Entry(BuiltinGroup group, @Nullable Entry hidden) {
      this.group = group;
      this.hidden = hidden;
    }

    public boolean isFunction() {
      return function;
    }

    public boolean isOperator() {
      return operator;
    }

    /** Known once the library is loaded. */
    boolean isTransparent() {
      return transparent;
    }

    @Nullable Entry hidden() {
      return hidden;
    }
  }

  private final Map<String, Entry> entries = new HashMap<>();
  private final Map<BuiltinGroup, Library> libraries = new IdentityHashMap<>();
  private final List<BuiltinGroup> unloaded = new ArrayList<>();
  private final List<BuiltinGroup> groups;
  private int generation;

  public Builtins(List<BuiltinGroup> groups) {
    this.groups = groups;
    for (BuiltinGroup group : groups) {
      if (group.requiredPackage() == null) {
        enter(group);
      } else {
        unloaded.add(group);
      }
    }
  }

  private void enter(BuiltinGroup group) {
    for (String name : group.functions().split(" ")) {
      entryIn(group, name).function = true;
    }
    for (String name : group.operators().split(" ")) {
      entryIn(group, name).operator = true;
    }
    entries.remove("");
  }

  private Entry entryIn(BuiltinGroup group, String name) {
    Entry entry = entries.get(name);
    if (entry == null || entry.group != group) {
      if (entry != null && !name.isEmpty() && !ReduceNames.lists(group.overrides(), name)) {
        throw new IllegalStateException(
            name + " is given by both " + entry.group + " and " + group);
      }
      entry = new Entry(group, entry);
      entries.put(name, entry);
    }
    return entry;
  }

  public @Nullable Entry find(String name) {
    return entries.get(name);
  }

  /** The names that exist now, in order. */
  public Set<String> names() {
    return new TreeSet<>(entries.keySet());
  }

  Library library(Entry entry) {
    Library library = entry.library;
    return library != null ? library : load(entry);
  }

  private Library load(Entry entry) {
    Library library = libraries.get(entry.group);
    library = library == null ? entry.group.load() : library;
    libraries.put(entry.group, library);
    entry.library = library;
    entry.transparent = library.isTransparent();
    return library;
  }

  /** A count that moves when names are added. */
  int generation() {
    return generation;
  }

  /** Brings in a package's names, and says whether glm has that package. */
  public boolean load(String name) {
    boolean known = ReduceNames.isAlwaysLoaded(name);
    for (BuiltinGroup group : groups) {
      if (name.equals(group.requiredPackage())) {
        known = true;
        if (unloaded.remove(group)) {
          enter(group);
          generation++;
        }
      }
    }
    return known;
  }

  /** The loaded package without which a name would not exist; otherwise null. */
  public @Nullable String packageOf(String name) {
    Entry entry = find(name);
    while (entry != null && entry.hidden != null) {
      entry = entry.hidden;
    }
    return entry == null ? null : entry.group.requiredPackage();
  }

  /** The groups that loading a package would bring in. */
  List<BuiltinGroup> waitingFor(String name) {
    List<BuiltinGroup> waiting = new ArrayList<>();
    for (BuiltinGroup group : unloaded) {
      if (name.equals(group.requiredPackage())) {
        waiting.add(group);
      }
    }
    return waiting;
  }

  /** The package, not yet loaded, that has a name; otherwise null. */
  public @Nullable String packageWith(String name) {
    for (BuiltinGroup group : unloaded) {
      if (ReduceNames.lists(group.functions(), name)
          || ReduceNames.lists(group.operators(), name)) {
        return group.requiredPackage();
      }
    }
    return null;
  }

  /** The names of all the packages that glm has. */
  public Set<String> packages() {
    Set<String> packages = new TreeSet<>(ReduceNames.alwaysLoaded());
    for (BuiltinGroup group : groups) {
      if (group.requiredPackage() != null) {
        packages.add(group.requiredPackage());
      }
    }
    return packages;
  }
}
