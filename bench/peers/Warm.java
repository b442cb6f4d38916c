import glm.algebra.term.KernelTable;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Truncation;

/**
 * {@code Warm POWER F G ADDEND} prints the terms of {@code F^POWER*(G^POWER+ADDEND)}, and the least
 * milliseconds that the product took.
 */
final class Warm {
  private Warm() {}

  public static void main(String[] arguments) {
    KernelTable kernels = new KernelTable();
    int power = Integer.parseInt(arguments[0]);
    Polynomial f = read(arguments[1], kernels).pow(power, Truncation.NONE);
    Polynomial g = read(arguments[2], kernels).pow(power, Truncation.NONE);
    g = g.plus(Polynomial.of(Long.parseLong(arguments[3])));
    long best = Long.MAX_VALUE;
    int terms = 0;
    for (int run = 0; run < 10; run++) {
      long start = System.nanoTime();
      terms = f.times(g).size();
      best = Math.min(best, System.nanoTime() - start);
    }
    System.out.println(terms + " " + Math.round(best / 1e6));
  }

  /** Reads a sum of terms such as {@code 2*z^3}. */
  private static Polynomial read(String text, KernelTable kernels) {
    Polynomial sum = Polynomial.ZERO;
    for (String term : text.split("\\+")) {
      Polynomial product = Polynomial.ONE;
      for (String factor : term.split("\\*")) {
        String[] parts = (factor + "^1").split("\\^");
        product =
            Character.isDigit(factor.charAt(0))
                ? product.times(Long.parseLong(factor))
                : product.times(Monomial.of(kernels.name(parts[0]), Integer.parseInt(parts[1])));
      }
      sum = sum.plus(product);
    }
    return sum;
  }
}
