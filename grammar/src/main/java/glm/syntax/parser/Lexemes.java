package glm.syntax.parser;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;

/**
 * The tokens of a statement, field by field. One statement may hold millions, and as objects they
 * would take longer to collect than to read.
 */
final class Lexemes extends AbstractList<Lexeme> implements RandomAccess {
  /** Each token has its type, start and end here. */
  private static final int FIELDS = 3;

  /** The tokens go in blocks, which never need copying. */
  private static final int BLOCK_BITS = 10;

  private static final int BLOCK = 1 << BLOCK_BITS;

  private int[][] numbers = {new int[FIELDS * 32]};

  /** The text of each token, or its content if it has any. */
  private Object[][] texts = {new Object[32]};

  private int size;

  @Override
  public boolean add(Lexeme token) {
    int block = size >> BLOCK_BITS;
    int at = size & BLOCK - 1;
    if (block == texts.length || texts[block] == null || at == texts[block].length) {
      makeRoom(block);
    }
    Object content = token.content();
    texts[block][at] = content == null ? token.text() : content;
    int[] fields = numbers[block];
    fields[FIELDS * at] = token.type();
    fields[FIELDS * at + 1] = token.start();
    fields[FIELDS * at + 2] = token.end();
    size++;
    return true;
  }

  private void makeRoom(int block) {
    if (block == texts.length) {
      texts = Arrays.copyOf(texts, 2 * block);
      numbers = Arrays.copyOf(numbers, 2 * block);
    }
    texts[block] = block == 0 ? Arrays.copyOf(texts[0], BLOCK) : new Object[BLOCK];
    numbers[block] =
        block == 0 ? Arrays.copyOf(numbers[0], FIELDS * BLOCK) : new int[FIELDS * BLOCK];
  }

  @Override
  public Lexeme get(int index) {
    if (index < 0 || index >= size) {
      throw new IndexOutOfBoundsException(index);
    }
    int[] fields = numbers[index >> BLOCK_BITS];
    int at = index & BLOCK - 1;
    int type = fields[FIELDS * at];
    int start = fields[FIELDS * at + 1];
    int end = fields[FIELDS * at + 2];
    Object held = texts[index >> BLOCK_BITS][at];
    return held instanceof String text
        ? new Lexeme(type, text, start, end)
        : new Lexeme(type, type == GlmParser.QUOTE ? "'" : "", start, end, held);
  }

  @Override
  public int size() {
    return size;
  }
}
