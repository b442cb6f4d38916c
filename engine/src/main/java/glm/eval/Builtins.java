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
  /** What one section makes of a name, and the meaning that it hides, if any. */
  public static final class Entry {
    private final BuiltinGroup section;
    private final @Nullable Entry hidden;
    private boolean function;
    private boolean operator;
    private @Nullable Library library;

    private Entry(BuiltinGroup section, @Nullable Entry hidden) {
      this.section = section;
      this.hidden = hidden;
    }

    public boolean isFunction() {
      return function;
    }

    public boolean isOperator() {
      return operator;
    }

    @Nullable Entry hidden() {
      return hidden;
    }
  }

  private final Map<String, Entry> entries = new HashMap<>();
  private final Map<BuiltinGroup, Library> libraries = new IdentityHashMap<>();
  private final List<BuiltinGroup> unloaded = new ArrayList<>();
  private final List<BuiltinGroup> sections;
  private int generation;

  public Builtins(List<BuiltinGroup> sections) {
    this.sections = sections;
    for (BuiltinGroup section : sections) {
      if (section.requiredPackage() == null) {
        enter(section);
      } else {
        unloaded.add(section);
      }
    }
  }

  private void enter(BuiltinGroup section) {
    for (String name : section.functions().split(" ")) {
      entryIn(section, name).function = true;
    }
    for (String name : section.operators().split(" ")) {
      entryIn(section, name).operator = true;
    }
    entries.remove("");
  }

  private Entry entryIn(BuiltinGroup section, String name) {
    Entry entry = entries.get(name);
    if (entry == null || entry.section != section) {
      entry = new Entry(section, entry);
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
    if (library == null) {
      library = libraries.get(entry.section);
      library = library == null ? entry.section.load() : library;
      libraries.put(entry.section, library);
      entry.library = library;
    }
    return library;
  }

  /** A count that moves when names are added. */
  int generation() {
    return generation;
  }

  /** Brings in a package's names, and says whether glm has that package. */
  public boolean load(String name) {
    boolean known = ReduceNames.isAlwaysLoaded(name);
    for (BuiltinGroup section : sections) {
      if (name.equals(section.requiredPackage())) {
        known = true;
        if (unloaded.remove(section)) {
          enter(section);
          generation++;
        }
      }
    }
    return known;
  }

  /** The package, not yet loaded, that has a name; otherwise null. */
  public @Nullable String packageWith(String name) {
    for (BuiltinGroup section : unloaded) {
      if (ReduceNames.lists(section.functions(), name)
          || ReduceNames.lists(section.operators(), name)) {
        return section.requiredPackage();
      }
    }
    return null;
  }

  /** The names of all the packages that glm has. */
  public Set<String> packages() {
    Set<String> packages = new TreeSet<>(ReduceNames.alwaysLoaded());
    for (BuiltinGroup section : sections) {
      if (section.requiredPackage() != null) {
        packages.add(section.requiredPackage());
      }
    }
    return packages;
  }
}
