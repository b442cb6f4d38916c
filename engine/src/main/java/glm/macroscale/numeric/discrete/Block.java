package glm.macroscale.numeric.discrete;

import java.util.stream.IntStream;

/**
 * Consecutive unknowns or rows: a box of basis functions, for one state, equation or condition on
 * one piece of each coordinate.
 */
public final class Block {
  /** In place of a piece, along a coordinate on which there is just one number. */
  public static final int UNIFORM = -1;

  private final int owner;
  final int[] pieces;
  final int[] extents;
  private final int offset;

  Block(int owner, int[] pieces, int[] extents, int offset) {
    this.owner = owner;
    this.pieces = pieces;
    this.extents = extents;
    this.offset = offset;
  }

  /** The number of the state, or of the equation; conditions are numbered after the equations. */
  public int owner() {
    return owner;
  }

  public int piece(int along) {
    return pieces[along];
  }

  public int[] extents() {
    return extents.clone();
  }

  public int offset() {
    return offset;
  }

  public int end() {
    return offset + Boxes.size(extents);
  }

  /** Whether this block has values on the given piece of each coordinate. */
  public boolean covers(int[] others) {
    return IntStream.range(0, pieces.length)
        .allMatch(i -> pieces[i] == UNIFORM || pieces[i] == Math.max(0, others[i]));
  }
}
