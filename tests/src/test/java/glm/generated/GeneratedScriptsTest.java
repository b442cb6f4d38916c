package glm.generated;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import glm.Scripts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Generated scripts print the same with memos, without them, and in Reduce. The properties {@code
 * glm.scripts} and {@code glm.seed} set how many are run and the first seed.
 */
class GeneratedScriptsTest {
  private static final long FIRST_SEED = Long.getLong("glm.seed", 0);
  private static final int MOST_FAULTS_SHRUNK = Integer.getInteger("glm.faults", 3);

  private record Difference(int statement, String ours, String theirs) {
    boolean isOfFailure() {
      return ours.equals(Engines.ERROR) || theirs.equals(Engines.ERROR);
    }
  }

  private int statementsCompared;

  @Test
  void memosChangeNothing() {
    compare(Integer.getInteger("glm.scripts", 400), script -> Engines.glm(script, false));
  }

  @Test
  void reduceAgrees(@TempDir Path folder) {
    assumeTrue(Engines.hasReduce(), "reduce is not on PATH");
    compare(Integer.getInteger("glm.scripts", 60), script -> Engines.reduce(script, folder));
  }

  private void compare(int count, Function<List<Phrase>, List<String>> reference) {
    List<Long> faulty = new ArrayList<>();
    for (long seed = FIRST_SEED; seed < FIRST_SEED + count; seed++) {
      List<Phrase> script = Generator.script(seed);
      if (difference(script, reference) != null) {
        faulty.add(seed);
        if (faulty.size() <= MOST_FAULTS_SHRUNK) {
          System.out.println("% seed " + seed + "\n" + shrunk(script, reference));
        }
      }
    }
    System.out.println(count + " scripts, " + statementsCompared + " statements, " + faulty.size());
    assertEquals(List.of(), faulty, "the seeds whose scripts print something else");
    assertTrue(statementsCompared > 10 * count, "most scripts should run to their end");
  }

  private Difference difference(List<Phrase> script, Function<List<Phrase>, List<String>> other) {
    List<String> ours = Engines.glm(script, true);
    int usable = ours.size() - (ours.contains(Engines.GAVE_UP) ? 1 : 0);
    List<String> theirs = other.apply(script.subList(0, usable));
    for (int i = 0; i < usable; i++) {
      String reference = i < theirs.size() ? theirs.get(i) : Engines.GAVE_UP;
      if (reference.equals(Engines.GAVE_UP)) {
        break;
      }
      if (!ours.get(i).equals(reference) && !haveOneValue(ours.get(i), reference)) {
        return new Difference(i, ours.get(i), reference);
      }
      statementsCompared++;
    }
    return null;
  }

  private static boolean haveOneValue(String ours, String theirs) {
    if (Boolean.getBoolean("glm.text")) {
      return false;
    }
    String test = "noncom n; if " + ours + "=" + theirs + " then 1 else 0;";
    return Scripts.run(test.replace("df(", "dfop(").replace("sub(", "subop("), settings -> {})
        .value()
        .equals("1");
  }

  private String shrunk(List<Phrase> whole, Function<List<Phrase>, List<String>> reference) {
    Difference difference = difference(whole, reference);
    List<Phrase> script = whole.subList(0, difference.statement() + 1);
    for (boolean shrinking = true; shrinking; ) {
      shrinking = false;
      for (int i = script.size() - 1; i >= 0; i--) {
        for (List<Phrase> candidate : simplerAt(script, i)) {
          Difference still = difference(candidate, reference);
          if (still != null && still.isOfFailure() == difference.isOfFailure()) {
            script = candidate;
            difference = still;
            shrinking = true;
            break;
          }
        }
      }
    }
    return script.stream().map(Phrase::toString).collect(Collectors.joining(" "))
        + ("\n%   glm: " + difference.ours() + "\n%   not: " + difference.theirs());
  }

  private static List<List<Phrase>> simplerAt(List<Phrase> script, int index) {
    List<List<Phrase>> candidates = new ArrayList<>();
    candidates.add(new ArrayList<>(script));
    candidates.get(0).remove(index);
    for (Phrase simpler : script.get(index).simpler()) {
      List<Phrase> candidate = new ArrayList<>(script);
      candidate.set(index, simpler);
      candidates.add(candidate);
    }
    return candidates;
  }
}
