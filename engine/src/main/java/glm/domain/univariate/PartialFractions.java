package glm.domain.univariate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Splits rational functions that share one denominator. */
public final class PartialFractions<E, P extends UnivariatePolynomial<E, P>> {
  /** {@code numerator/base^exponent}; the polynomial part has the exponent 0. */
  public record Piece<P>(P numerator, P base, int exponent) {}

  /** A power of a factor, the product of the later ones, and that product's inverse modulo it. */
  private record Stage<P>(P base, int exponent, P later, P inverse) {}

  private final List<Stage<P>> stages = new ArrayList<>();
  private final P one;

  /** The constant by which the product of the factors exceeds the denominator. */
  private final E scale;

  /** For a denominator that is a power of a polynomial. */
  public PartialFractions(P polynomial, int exponent) {
    this(polynomial, polynomial.factors(), exponent);
  }

  /** With the caller's coprime factors of the polynomial, which need not be monic. */
  public PartialFractions(
      P polynomial, List<UnivariatePolynomial<E, P>.Power> factors, int exponent) {
    one = polynomial.one();
    P later = one;
    for (UnivariatePolynomial<E, P>.Power factor : factors) {
      P inverse = Objects.requireNonNull(later.inverseModulo(factor.base()));
      stages.add(0, new Stage<>(factor.base(), factor.exponent() * exponent, later, inverse));
      later = later.times(factor.base().power(factor.exponent() * exponent));
    }
    P divisor = one.over(polynomial.leading()).power(exponent);
    scale = divisor.times(later.leading()).get(0);
  }

  /**
   * The pieces that are not zero, each numerator of lower degree than its base. The last factor
   * comes first, each by falling powers, and the polynomial part comes last.
   */
  public List<Piece<P>> of(P numerator) {
    List<Piece<P>> pieces = new ArrayList<>();
    P rest = numerator.times(scale);
    for (Stage<P> stage : stages) {
      for (int exponent = stage.exponent(); exponent > 0; exponent--) {
        P top = rest.modulo(stage.base()).times(stage.inverse()).modulo(stage.base());
        rest = rest.minus(top.times(stage.later())).over(stage.base());
        if (!top.isZero()) {
          pieces.add(new Piece<>(top, stage.base(), exponent));
        }
      }
    }
    if (!rest.isZero()) {
      pieces.add(new Piece<>(rest, one, 0));
    }
    return pieces;
  }

  /** The polynomial part, then one proper fraction for each factor in turn; none is zero. */
  public List<Piece<P>> byFactor(P numerator) {
    List<Piece<P>> joined = new ArrayList<>();
    for (Piece<P> piece : of(numerator)) {
      Piece<P> whole = piece;
      if (!joined.isEmpty() && joined.get(0).base() == piece.base()) {
        Piece<P> higher = joined.remove(0);
        P shift = piece.base().power(higher.exponent() - piece.exponent());
        P top = higher.numerator().plus(piece.numerator().times(shift));
        whole = new Piece<>(top, piece.base(), higher.exponent());
      }
      joined.add(0, whole);
    }
    return joined;
  }
}
