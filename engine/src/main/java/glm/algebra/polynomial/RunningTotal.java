package glm.algebra.polynomial;

import glm.algebra.term.Quotient;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A long sum with a few short ones waiting to be added, so that a loop of {@code s:=s+term} does
 * not copy s each time. All the denominators are numbers.
 */
public final class RunningTotal implements Quotient.Deferred {
  private static final int FEWEST_TERMS = 64;

  /** The waiting terms stay below this share of the others, so the total is never near zero. */
  private static final int SHARE = 4;

  private final Quotient before;
  private final Quotient addend;
  private final int room;
  private final Arithmetic arithmetic;

  private RunningTotal(Quotient before, Quotient addend, int room, Arithmetic arithmetic) {
    this.before = before;
    this.addend = addend;
    this.room = room;
    this.arithmetic = arithmetic;
  }

  /** Whether a value is long enough for anything to wait beside it. */
  public static boolean suits(Quotient total) {
    return total.deferred() instanceof RunningTotal
        || total.hasNumericDenominator() && total.numerator().size() >= FEWEST_TERMS;
  }

  /** The deferred sum of a total that {@link #suits} and an addend; null if that cannot wait. */
  public static @Nullable Quotient of(Quotient total, Quotient addend, Arithmetic arithmetic) {
    if (addend.isZero() || !addend.hasNumericDenominator()) {
      return addend.isZero() ? total : null;
    }
    int room =
        total.deferred() instanceof RunningTotal last
            ? last.room
            : total.numerator().size() / SHARE;
    room -= addend.numerator().size();
    return room < 0 ? null : Quotient.later(new RunningTotal(total, addend, room, arithmetic));
  }

  @Override
  public Quotient value() {
    List<Quotient> addends = new ArrayList<>();
    RunningTotal link = this;
    addends.add(addend);
    while (link.before.deferred() instanceof RunningTotal earlier) {
      link = earlier;
      addends.add(link.addend);
    }
    Sum waiting = new Sum(arithmetic);
    for (int i = addends.size() - 1; i >= 0; i--) {
      waiting.add(addends.get(i));
    }
    return arithmetic.add(link.before, waiting.total());
  }

  @Override
  public Quotient negate() {
    return value().negate();
  }
}
