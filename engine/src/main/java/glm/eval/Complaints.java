package glm.eval;

import glm.base.switches.Switch;
import glm.syntax.Misspelling;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says what is wrong with a name that glm does not know, in a run and in a check alike. */
public final class Complaints {
  private Complaints() {}

  public static String ofSwitch(String name) {
    if (ReduceNames.isSwitch(name)) {
      return "glm lacks Reduce's switch " + name;
    }
    List<String> switches = new ArrayList<>();
    for (Switch each : Switch.values()) {
      switches.add(each.word());
    }
    return "there is no switch " + name + Misspelling.suggestion(name, switches);
  }

  public static String ofPackage(String name, Builtins builtins) {
    if (ReduceNames.packages().contains(name)) {
      return "glm lacks Reduce's package " + name;
    }
    List<String> packages = new ArrayList<>(builtins.packages());
    packages.addAll(ReduceNames.packages());
    String near = Misspelling.nearest(name, packages);
    if (near == null) {
      return "there is no package " + name;
    }
    String support =
        builtins.packages().contains(near) ? "" : " glm lacks that one of Reduce's too";
    return "there is no package " + name + "; did you mean " + near + "?" + support;
  }

  /** Why a name that is neither built in nor declared cannot be taken as an operator, or null. */
  public static @Nullable String ofFunction(String name) {
    if (ReduceNames.isRefused(name)) {
      return name + " is refused: a script cannot start a program or reach the system";
    }
    return ReduceNames.isFunction(name)
        ? "glm lacks Reduce's function "
            + name
            + "; if it is an operator of your own, declare it: operator "
            + name
            + ";"
        : null;
  }

  public static String ofCommand(String word) {
    return "glm lacks Reduce's command " + word;
  }
}
