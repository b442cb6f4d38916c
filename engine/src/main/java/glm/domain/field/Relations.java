package glm.domain.field;

import glm.algebra.term.Kernel;
import glm.domain.kernel.Kernels;

/** The algebraic relations between kernels. */
public final class Relations {
  private Relations() {}

  /** Whether no relation binds some kernels, so that only the zero polynomial in them is zero. */
  public static boolean areIndependent(Kernel[] kernels) {
    for (Kernel kernel : kernels) {
      if (!kernel.isName() || Kernels.isName(kernel, "i")) {
        return false;
      }
    }
    return true;
  }
}
