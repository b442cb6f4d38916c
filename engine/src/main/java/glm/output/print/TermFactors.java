package glm.output.print;

import glm.algebra.term.Form;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The operands of one term of a sum: perhaps a number, and then powers of kernels. The terms share
 * their powers, so a layout need set each of those only once.
 */
final class TermFactors extends AbstractList<Form> implements RandomAccess {
  /** A power of a kernel, with what the layouts have made of it. */
  static final class Power {
    final Form shape;
    int uses;
    int plainWidth = -1;

    /** Set with the sign of multiplication before it. */
    @Nullable Line afterSign;

    boolean isTwoDimensional;

    @Nullable List<String> tokens;
    int lengthOfTokens;

    Power(Form shape) {
      this.shape = shape;
    }
  }

  final @Nullable Form number;
  final Power[] powers;

  TermFactors(@Nullable Form number, Power[] powers) {
    this.number = number;
    this.powers = powers;
  }

  @Override
  public Form get(int index) {
    return number == null ? powers[index].shape : index == 0 ? number : powers[index - 1].shape;
  }

  @Override
  public int size() {
    return powers.length + (number == null ? 0 : 1);
  }

  /** The place of the second operand among the powers. */
  int second() {
    return number == null ? 1 : 0;
  }
}
