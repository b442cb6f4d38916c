package glm.syntax.parser;

import glm.syntax.Datum;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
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
  private String[][] texts = {new String[32]};
  private final Map<Integer, Datum> data = new HashMap<>();
  private int size;

  @Override
  public boolean add(Lexeme token) {
    int block = size >> BLOCK_BITS;
    int at = size & BLOCK - 1;
    if (block == texts.length || texts[block] == null || at == texts[block].length) {
      makeRoom(block);
    }
    texts[block][at] = token.text();
    int[] fields = numbers[block];
    fields[FIELDS * at] = token.type();
    fields[FIELDS * at + 1] = token.start();
    fields[FIELDS * at + 2] = token.end();
    if (token.datum() != null) {
      data.put(size, token.datum());
    }
    size++;
    return true;
  }

  private void makeRoom(int block) {
    if (block == texts.length) {
      texts = Arrays.copyOf(texts, 2 * block);
      numbers = Arrays.copyOf(numbers, 2 * block);
    }
    texts[block] = block == 0 ? Arrays.copyOf(texts[0], BLOCK) : new String[BLOCK];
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
    Datum datum = type == GlmParser.QUOTE ? data.get(index) : null;
    return new Lexeme(
        type,
        texts[index >> BLOCK_BITS][at],
        fields[FIELDS * at + 1],
        fields[FIELDS * at + 2],
        datum);
  }

  @Override
  public int size() {
    return size;
  }
}
