package glm.algebra.term;

/** Kernels such as sines and cosines, of which the rules turn any product into a sum. */
public interface Waves {
  boolean includes(Kernel kernel);

  /** The most terms in the product of two waves, and the divisor of each: 2 for cosines. */
  int spread();

  /** A product of at most two waves, as a sum of waves and 1, times the {@link #spread}. */
  Polynomial spreadOut(Monomial product);
}
