package glm.algebra.polynomial;

import glm.algebra.number.Integers;
import glm.algebra.polynomial.Factorisation.Factor;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.base.error.GlmError;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Polynomials whose coefficients are taken modulo a number. */
public final class ResidueRing {
  private static final int CERTAINTY = 64;

  private final BigInteger modulus;
  private final boolean balanced;
  private final boolean prime;

  /** Residues run from 0, or if {@code balanced} lie on both sides of it. */
  public ResidueRing(BigInteger modulus, boolean balanced) {
    this.modulus = modulus;
    this.balanced = balanced;
    this.prime = modulus.isProbablePrime(CERTAINTY);
  }

  public BigInteger modulus() {
    return modulus;
  }

  public boolean isField() {
    return prime;
  }

  /** The polynomial of residues; the same object if it is one already. */
  public Polynomial reduced(Polynomial a) {
    Monomial[] kept = new Monomial[a.size()];
    Integers residues = new Integers(a.size());
    boolean inLongs = a.isSmall() && modulus.bitLength() < Long.SIZE - 1;
    boolean changed = false;
    for (int i = 0; i < a.size(); i++) {
      kept[residues.size()] = a.monomial(i);
      changed |=
          inLongs ? append(a.smallCoefficient(i), residues) : append(a.coefficient(i), residues);
    }
    return changed ? Polynomial.of(Arrays.copyOf(kept, residues.size()), residues) : a;
  }

  /** Appends the residue unless it is 0, and says whether it differs from the number. */
  private boolean append(long number, Integers residues) {
    long size = modulus.longValue();
    long residue = Math.floorMod(number, size);
    residue -= balanced && 2 * residue > size ? size : 0;
    if (residue != 0) {
      residues.add(residue);
    }
    return residue != number;
  }

  private boolean append(BigInteger number, Integers residues) {
    BigInteger residue = number.mod(modulus);
    if (balanced && residue.shiftLeft(1).compareTo(modulus) > 0) {
      residue = residue.subtract(modulus);
    }
    if (residue.signum() != 0) {
      residues.add(residue);
    }
    return !residue.equals(number);
  }

  /** A polynomial divided by a number. */
  public Polynomial over(Polynomial a, BigInteger number) {
    if (!number.gcd(modulus).equals(BigInteger.ONE)) {
      throw new GlmError("division by " + number + ", which has no inverse modulo " + modulus);
    }
    return reduced(a.times(number.modInverse(modulus)));
  }

  /** A polynomial other than 0, divided by its leading coefficient. */
  public Polynomial monic(Polynomial a, KernelOrder order) {
    return over(a, a.coefficient(order.leadingTerm(a)));
  }

  /** A gcd of two reduced polynomials other than 0, and their cofactors. */
  public CommonFactor split(Polynomial a, Polynomial b) {
    requireField("a gcd");
    return a.size() == 1 || b.size() == 1
        ? CommonFactor.ofTerms(a, b)
        : RingsBridge.split(a, b, modulus);
  }

  /** The leading coefficient and the monic irreducible factors of a reduced polynomial. */
  public Factorisation factors(Polynomial a, KernelOrder order) {
    requireField("a factorisation");
    List<Factor> factors = new ArrayList<>();
    if (!a.isConstant()) {
      RingsBridge.factors(a, modulus)
          .forEach((base, power) -> factors.add(new Factor(monic(base, order), power)));
    }
    return new Factorisation(a.coefficient(order.leadingTerm(a)), factors);
  }

  private void requireField(String what) {
    if (!prime) {
      throw new GlmError(what + " needs a prime modulus, not " + modulus);
    }
  }
}
