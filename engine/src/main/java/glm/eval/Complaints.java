package glm.eval;

import glm.switches.Switch;
import java.util.ArrayList;
import java.util.Collection;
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
    return "there is no switch " + name + suggestion(name, switches);
  }

  public static String ofPackage(String name, Builtins builtins) {
    if (ReduceNames.packages().contains(name)) {
      return "glm lacks Reduce's package " + name;
    }
    List<String> packages = new ArrayList<>(builtins.packages());
    packages.addAll(ReduceNames.packages());
    String near = nearest(name, packages);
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

  /** Text that offers the likeliest of some names, or none. */
  public static String suggestion(String name, Collection<String> candidates) {
    String near = nearest(name, candidates);
    return near == null ? "" : "; did you mean " + near + "?";
  }

  private static @Nullable String nearest(String name, Collection<String> candidates) {
    String nearest = null;
    int least = name.length() < 2 ? 1 : name.length() < 6 ? 2 : 3;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - name.length()) < least && !candidate.equals(name)) {
        int distance = distance(name, candidate);
        nearest = distance < least ? candidate : nearest;
        least = Math.min(least, distance);
      }
    }
    return nearest;
  }

  /** The fewest insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
