package glm.app.repl;

import glm.app.dialogue.Editing;
import java.util.List;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Tells JLine whether Enter runs the text or begins a new line, and which word Tab completes. */
final class StatementEnds implements Parser {
  @Override
  public ParsedLine parse(String text, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && !Editing.isComplete(text)) {
      throw new EOFError(-1, -1, "the statement has not ended");
    }
    // JLine counts in code points.
    int end = text.offsetByCodePoints(0, Math.min(cursor, text.codePointCount(0, text.length())));
    String before = text.substring(0, end);
    return new Word(text, end, before.substring(Editing.startOfCompletion(before)));
  }

  @Override
  public boolean isEscapeChar(char character) {
    return false;
  }

  private record Word(String line, int cursor, String word) implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return word.codePointCount(0, word.length());
    }

    @Override
    public int rawWordLength() {
      return rawWordCursor();
    }
  }
}
