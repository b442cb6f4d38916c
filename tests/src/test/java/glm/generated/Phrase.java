package glm.generated;

import java.util.ArrayList;
import java.util.List;

/** A piece of a script: a template in which each {@code #} stands for an inner expression. */
record Phrase(String template, List<Phrase> parts) {
  private static final Phrase ONE = of("1");

  static Phrase of(String template, Phrase... parts) {
    return new Phrase(template, List.of(parts));
  }

  /** The phrases in which one inner expression has given way to a part of itself, or to 1. */
  List<Phrase> simpler() {
    List<Phrase> simpler = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Phrase part = parts.get(i);
      List<Phrase> replacements = new ArrayList<>(part.equals(ONE) ? List.of() : List.of(ONE));
      replacements.addAll(part.parts);
      replacements.addAll(part.simpler());
      for (Phrase replacement : replacements) {
        List<Phrase> changed = new ArrayList<>(parts);
        changed.set(i, replacement);
        simpler.add(new Phrase(template, changed));
      }
    }
    return simpler;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    int next = 0;
    for (char letter : template.toCharArray()) {
      text.append(letter == '#' ? parts.get(next++) : letter);
    }
    return text.toString();
  }
}
