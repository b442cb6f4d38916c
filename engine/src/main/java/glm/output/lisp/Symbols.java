package glm.output.lisp;

import glm.base.error.GlmError;
import glm.base.switches.Switch;
import glm.base.switches.Switches;
import glm.output.print.Output;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values, properties and flags of Lisp identifiers. Variables are bound dynamically. */
public final class Symbols {
  private final Output output;
  private final Switches switches;
  private final Map<String, Sexp> values = new HashMap<>();
  private final Map<String, Map<String, Sexp>> properties = new HashMap<>();
  private final Map<String, Set<String>> flags = new HashMap<>();

  Symbols(Output output, Switches switches) {
    this.output = output;
    this.switches = switches;
  }

  public Sexp value(String name) {
    Sexp value = find(name);
    if (value == null) {
      throw new GlmError("the Lisp variable " + name + " has no value");
    }
    return value;
  }

  @Nullable Sexp find(String name) {
    Switch which = switchOf(name);
    if (which != null) {
      return Sexp.of(switches.isOn(which));
    }
    return switch (name) {
      case "nil" -> Sexp.NIL;
      case "t" -> Sexp.T;
      case "ofl*" -> outputFile();
      default -> values.get(name);
    };
  }

  private Sexp outputFile() {
    Path file = output.file();
    return file == null ? Sexp.NIL : new Sexp.Text(file.toString());
  }

  /** Gives a variable a value, or with null takes its value away. */
  public void set(String name, @Nullable Sexp value) {
    Switch which = switchOf(name);
    if (which != null) {
      setSwitch(which, value != null && !value.isNil());
    } else if (name.equals("nil") || name.equals("t") || name.equals("ofl*")) {
      throw new GlmError("cannot change the Lisp variable " + name);
    } else if (value == null) {
      values.remove(name);
    } else {
      values.put(name, value);
    }
  }

  /** A switch that acts on values must go through on or off, which renew the stored values. */
  private void setSwitch(Switch which, boolean on) {
    if (on != switches.isOn(which)
        && (which.effect() == Switch.Effect.VALUES
            || which.effect() == Switch.Effect.NUMBERS
            || which == Switch.LATEX)) {
      throw new GlmError("set the switch " + which.word() + " by on or off, not from Lisp");
    }
    switches.set(which, on);
  }

  private static @Nullable Switch switchOf(String name) {
    return name.startsWith("*") ? Switch.named(name.substring(1)) : null;
  }

  /** A property, or nil; only identifiers have any. */
  public Sexp get(Sexp owner, String key) {
    Map<String, Sexp> owners = properties.get(key);
    return owners != null && owner instanceof Sexp.Symbol symbol
        ? owners.getOrDefault(symbol.name(), Sexp.NIL)
        : Sexp.NIL;
  }

  public void put(String owner, String key, Sexp value) {
    Map<String, Sexp> owners = properties.getOrDefault(key, new HashMap<>());
    properties.put(key, owners);
    owners.put(owner, value);
  }

  boolean isFlagged(Sexp owner, String flag) {
    return owner instanceof Sexp.Symbol symbol
        && flags.getOrDefault(flag, Set.of()).contains(symbol.name());
  }

  void flag(String owner, String flag, boolean on) {
    Set<String> owners = flags.getOrDefault(flag, new HashSet<>());
    flags.put(flag, owners);
    if (on) {
      owners.add(owner);
    } else {
      owners.remove(owner);
    }
  }
}
