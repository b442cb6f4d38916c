package glm.generated;

import glm.Scripts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Compares glm with a reference, and shrinks a script on which they differ. */
final class Comparison {
  /** A script whose last statement is the first to print something else. */
  record Difference(List<Phrase> script, String ours, String theirs) {
    private int kind() {
      return ours.equals(Transcript.ERROR) ? 1 : theirs.equals(Transcript.ERROR) ? 2 : 0;
    }

    @Override
    public String toString() {
      return script.stream().map(Phrase::toString).collect(Collectors.joining(" "))
          + ("\n%   glm: " + ours + "\n%   not: " + theirs);
    }
  }

  private final Reference reference;
  private int statements;

  Comparison(Reference reference) {
    this.reference = reference;
  }

  /** How many statements have agreed so far. */
  int statements() {
    return statements;
  }

  List<Optional<Difference>> of(List<List<Phrase>> scripts) {
    List<Transcript> ours = scripts.stream().map(each -> Transcript.ofGlm(each, true)).toList();
    List<List<Phrase>> decided = new ArrayList<>();
    for (int i = 0; i < scripts.size(); i++) {
      decided.add(scripts.get(i).subList(0, ours.get(i).decided()));
    }
    List<Transcript> theirs = reference.run(decided);
    List<Optional<Difference>> differences = new ArrayList<>();
    for (int i = 0; i < scripts.size(); i++) {
      differences.add(first(decided.get(i), ours.get(i), theirs.get(i)));
    }
    return differences;
  }

  private Optional<Difference> first(List<Phrase> script, Transcript ours, Transcript theirs) {
    for (int i = 0; i < Math.min(script.size(), theirs.decided()); i++) {
      String own = ours.results().get(i);
      String other = theirs.results().get(i);
      if (other.equals(Transcript.ERROR) && own.contains("sub(")) {
        // Reduce cannot substitute again for a variable whose substitution waits.
        break;
      }
      if (!own.equals(other) && !haveOneValue(own, other)) {
        return Optional.of(new Difference(script.subList(0, i + 1), own, other));
      }
      statements++;
    }
    return Optional.empty();
  }

  private static boolean haveOneValue(String ours, String theirs) {
    String test = "noncom n; if " + ours + "=" + theirs + " then 1 else 0;";
    return Scripts.run(test.replace("df(", "dfop(").replace("sub(", "subop("), settings -> {})
        .value()
        .equals("1");
  }

  Difference shrunk(Difference found) {
    Difference least = found;
    for (Difference before = null; before != least; ) {
      before = least;
      for (int i = least.script().size() - 1; i >= 0; i--) {
        for (Optional<Difference> still : of(simplerAt(least.script(), i))) {
          if (still.isPresent() && still.get().kind() == found.kind()) {
            least = still.get();
            i = Math.min(i, least.script().size());
            break;
          }
        }
      }
    }
    return least;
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
