package glm.generated;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import glm.generated.Comparison.Difference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Generated scripts print the same with memos, without them, and in Reduce. The properties {@code
 * glm.scripts} and {@code glm.seed} set how many are run and the first seed, and {@code glm.faults}
 * how many of those that differ are shrunk and printed.
 */
class GeneratedScriptsTest {
  private static final long FIRST_SEED = Long.getLong("glm.seed", 0);
  private static final int MOST_FAULTS_SHRUNK = Integer.getInteger("glm.faults", 3);
  private static final int BATCH = 25;

  /**
   * The seeds below 5000 at which Reduce differs from glm on purpose. A change to the generator
   * changes them.
   */
  private static final Set<Long> KNOWN_DIFFERENCES =
      Set.of(
          2576L, // It leaves sub(x=x,f) unsimplified.
          2636L, 3568L, // It takes a determinant of noncommuting entries.
          2924L, 3406L, // It keeps the derivative by x of sub(x=2,df(v,x)).
          3198L, // A where leaves a trace of its rule on df.
          3821L, // Rules that overlap and disagree see a power as it was written.
          4639L); // Its chain rule overlooks what a rule on a power implies.

  @Test
  void memosChangeNothing() {
    compare(
        Integer.getInteger("glm.scripts", 400),
        scripts -> scripts.stream().map(script -> Transcript.ofGlm(script, false)).toList(),
        Set.of());
  }

  @Test
  void reduceAgrees(@TempDir Path folder) {
    assumeTrue(Reduce.isOnPath(), "reduce is not on PATH");
    compare(Integer.getInteger("glm.scripts", 100), new Reduce(folder), KNOWN_DIFFERENCES);
  }

  private static void compare(int count, Reference reference, Set<Long> known) {
    Comparison comparison = new Comparison(reference);
    List<Long> faulty = new ArrayList<>();
    long end = FIRST_SEED + count;
    for (long first = FIRST_SEED; first < end; first += BATCH) {
      LongStream seeds = LongStream.range(first, Math.min(end, first + BATCH));
      List<Optional<Difference>> found = comparison.of(seeds.mapToObj(Generator::script).toList());
      for (int i = 0; i < found.size(); i++) {
        if (found.get(i).isEmpty() || known.contains(first + i)) {
          continue;
        }
        faulty.add(first + i);
        if (faulty.size() <= MOST_FAULTS_SHRUNK) {
          Difference least = new Comparison(reference).shrunk(found.get(i).get());
          System.out.println("% seed " + (first + i) + "\n" + least);
        }
      }
    }
    System.out.println(count + " scripts: " + comparison.statements() + " statements agree");
    assertEquals(List.of(), faulty, "the seeds whose scripts print something else");
    assertTrue(comparison.statements() > 10 * count, "most scripts should run to their end");
  }
}
