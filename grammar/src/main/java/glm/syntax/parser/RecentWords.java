package glm.syntax.parser;

import org.jspecify.annotations.Nullable;

/** The words and numbers met lately, so that a long sum holds one string for each. */
final class RecentWords {
  private static final int SLOTS = 1 << 10;

  private final char[] text;
  private final @Nullable String[] known = new String[SLOTS];

  /** Where in the text each was met. */
  private final int[] starts = new int[SLOTS];

  RecentWords(char[] text) {
    this.text = text;
  }

  /** A part of the text. */
  String between(int start, int end) {
    int hash = 0;
    for (int at = start; at < end; at++) {
      hash = 31 * hash + text[at];
    }
    int slot = hash & SLOTS - 1;
    String word = known[slot];
    boolean same = word != null && word.length() == end - start;
    for (int at = start, other = starts[slot]; same && at < end; ) {
      same = text[at++] == text[other++];
    }
    if (word == null || !same) {
      word = new String(text, start, end - start);
      known[slot] = word;
      starts[slot] = start;
    }
    return word;
  }
}
