package glm.library.roots;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.eval.Call;
import java.util.List;

/** The part of the real axis that the further arguments of {@code realroots} choose. */
final class RealRegion {
  /** An end: a number, or else infinite with this sign. */
  private record Limit(Quotient place, int infinity, boolean excluded) {}

  private final Limit low;
  private final Limit high;

  RealRegion(Call call) {
    call.expect(1, 3);
    Limit first = call.count() > 1 ? limit(call, 1) : new Limit(Quotient.ZERO, -1, false);
    Limit second =
        call.count() > 2
            ? limit(call, 2)
            : new Limit(Quotient.ZERO, call.count() == 1 ? 1 : 0, true);
    if (call.count() == 2 && !(first.infinity != 0 && first.excluded)) {
      throw call.wrong(1, "positive or negative, or one of two ends");
    }
    int order =
        first.infinity != 0 || second.infinity != 0
            ? first.infinity - second.infinity
            : Evaluator.CONSTANTS.sign(call.algebra().subtract(first.place, second.place));
    // The words positive and negative also leave out the other end.
    boolean open = first.infinity != 0 && first.excluded || second.infinity != 0 && second.excluded;
    low = opened(order <= 0 ? first : second, open);
    high = opened(order <= 0 ? second : first, open);
  }

  private static Limit opened(Limit limit, boolean open) {
    return new Limit(limit.place, limit.infinity, limit.excluded || open);
  }

  private static Limit limit(Call call, int index) {
    Quotient given = call.scalar(index);
    Kernel kernel = given.asKernel();
    if (kernel != null
        && (Kernels.isName(kernel, "positive") || Kernels.isName(kernel, "negative"))) {
      return new Limit(given, kernel.name().equals("positive") ? 1 : -1, true);
    }
    boolean excluded = kernel != null && kernel.isCallOf("exclude") && Kernels.isUnary(kernel);
    Quotient place = kernel != null && excluded ? kernel.argument(0) : given;
    int infinity = Kernels.infinitySign(place);
    if (infinity == 0 && !place.isZero() && Evaluator.CONSTANTS.sign(place) == 0) {
      throw call.wrong(index, "a real number, infinity, positive or negative");
    }
    return new Limit(place, infinity, excluded && infinity == 0);
  }

  List<RootSet.Located> rootsOf(RootSet set) {
    return set.roots().stream()
        .filter(
            root ->
                root.ball().isReal()
                    && isBeyond(set, root, low, 1)
                    && isBeyond(set, root, high, -1))
        .toList();
  }

  private static boolean isBeyond(RootSet set, RootSet.Located root, Limit limit, int side) {
    int sign = limit.infinity != 0 ? -limit.infinity : set.compare(root, limit.place);
    return sign == side || sign == 0 && !limit.excluded;
  }
}
