package glm.domain.ball;

import glm.algebra.number.Rational;
import glm.base.error.Interruption;
import java.math.BigInteger;

/**
 * A complex number whose parts are balls. A part that is zero for a plain reason, such as the
 * imaginary part of a real product, stays exactly zero. Branches are the principal ones, and an
 * operation that has no result throws {@link NoValue}.
 */
public record Ball(RealBall re, RealBall im) {
  public static Ball of(RealBall real) {
    return new Ball(real, real.integer(0));
  }

  public static Ball of(long value, int bits) {
    return of(RealBall.of(value, bits));
  }

  public static Ball of(BigInteger value, int bits) {
    return of(RealBall.of(value, bits));
  }

  public static Ball of(Rational value, int bits) {
    return of(RealBall.of(value, bits));
  }

  public static Ball ofDoubles(double re, double im, int bits) {
    return new Ball(RealBall.ofDouble(re, bits), RealBall.ofDouble(im, bits));
  }

  public static Ball pi(int bits) {
    return of(Constant.PI.to(bits));
  }

  /** The bits that hold some decimal digits. */
  public static int bitsFor(int digits) {
    return (int) (digits * 3.322) + 2;
  }

  public int bits() {
    return Math.max(re.bits(), im.bits());
  }

  public Ball withBits(int bits) {
    return new Ball(re.withBits(bits), im.withBits(bits));
  }

  /** An integer at this ball's precision. */
  public Ball integer(long value) {
    return of(value, bits());
  }

  /** Whether the imaginary part is exactly zero. */
  public boolean isReal() {
    return im.isZero();
  }

  public boolean isInteger() {
    return isReal() && re.isInteger();
  }

  /** Whether this is zero and nothing else. */
  public boolean isZero() {
    return re.isZero() && im.isZero();
  }

  public boolean holdsZero() {
    return re.signum() == 0 && im.signum() == 0;
  }

  /** 1 or -1 if the ball is real and has that sign, otherwise 0. */
  public int signum() {
    return isReal() ? re.signum() : 0;
  }

  /** An n for which both parts are below {@code 2^n} in size. */
  public long magnitude() {
    return Math.max(re.magnitude(), im.magnitude());
  }

  /** An n for which both radii are below {@code 2^n}. */
  public long errorMagnitude() {
    return Math.max(re.errorMagnitude(), im.errorMagnitude());
  }

  /** Whether the error is below this many bits of the modulus. */
  public boolean isGoodTo(int bits) {
    return isZero() || errorMagnitude() < magnitude() - bits - 1;
  }

  /** The modulus of the midpoint. */
  public double size() {
    return Math.hypot(re.doubleValue(), im.doubleValue());
  }

  /** The midpoint if the ball may be real, with zero for a ball that holds it; otherwise NaN. */
  public double realValue() {
    return im.signum() != 0 ? Double.NaN : re.signum() == 0 ? 0 : re.doubleValue();
  }

  public Ball midpoint() {
    return re.isExact() && im.isExact() ? this : new Ball(re.midpoint(), im.midpoint());
  }

  /** With each part that holds zero taken to be zero, which is a guess. */
  public Ball snapped() {
    return new Ball(re.signum() == 0 ? re.integer(0) : re, im.signum() == 0 ? im.integer(0) : im);
  }

  /** With {@code 2^power} added to the radius of both parts. */
  public Ball widened(long power) {
    return new Ball(re.widened(power), im.widened(power));
  }

  /** As {@link #widened}, for an error that is known to be real or not. */
  public Ball widened(long power, boolean real) {
    return real ? new Ball(re.widened(power), im) : widened(power);
  }

  public Ball realPart() {
    return of(re);
  }

  public Ball negate() {
    return new Ball(re.negate(), im.negate());
  }

  public Ball conjugate() {
    return new Ball(re, im.negate());
  }

  public Ball timesI() {
    return new Ball(im.negate(), re);
  }

  public Ball overI() {
    return new Ball(im, re.negate());
  }

  /** Times a power of 2. */
  public Ball scaled(long power) {
    return new Ball(re.scaled(power), im.scaled(power));
  }

  public Ball half() {
    return scaled(-1);
  }

  public Ball plus(Ball other) {
    return new Ball(re.plus(other.re), im.plus(other.im));
  }

  public Ball plus(long other) {
    return new Ball(re.plus(other), im);
  }

  public Ball minus(Ball other) {
    return plus(other.negate());
  }

  public Ball oneMinus() {
    return negate().plus(1);
  }

  public Ball times(Ball other) {
    if (isReal() && other.isReal()) {
      return new Ball(re.times(other.re), im);
    }
    return new Ball(
        re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
  }

  public Ball times(long other) {
    return times(integer(other));
  }

  public Ball squared() {
    return times(this);
  }

  public Ball over(Ball other) {
    if (other.isReal()) {
      return new Ball(re.over(other.re), isReal() ? im : im.over(other.re));
    }
    return times(other.conjugate()).over(of(other.squaredModulus()));
  }

  public Ball over(long other) {
    return over(integer(other));
  }

  public Ball reciprocal() {
    return integer(1).over(this);
  }

  public RealBall squaredModulus() {
    return re.squared().plus(im.squared());
  }

  public RealBall abs() {
    return isReal() ? re.abs() : re.isZero() ? im.abs() : squaredModulus().sqrt();
  }

  public Ball pow(long exponent) {
    if (exponent <= 1) {
      return exponent == 1 ? this : exponent == 0 ? integer(1) : pow(-exponent).reciprocal();
    }
    Interruption.check();
    Ball square = pow(exponent / 2).squared();
    return exponent % 2 == 0 ? square : square.times(this);
  }

  public Ball pow(Ball exponent) {
    if (exponent.scaled(1).isInteger() && exponent.magnitude() < Integer.SIZE) {
      long halves = exponent.re.scaled(1).floor().longValue();
      return halves % 2 == 0 ? pow(halves / 2) : sqrt().pow(halves);
    }
    if (!holdsZero()) {
      return log().times(exponent).exp();
    }
    if (exponent.re.signum() <= 0 || !isZero() && (!exponent.isReal() || magnitude() >= 0)) {
      throw NoValue.singular(isZero() && exponent.re.highest().signum() <= 0);
    }
    double least = exponent.re.lowest().doubleValue();
    return isZero() ? this : integer(0).widened((long) ((magnitude() + 1) * least) + 1);
  }

  public Ball sqrt() {
    if (holdsZero()) {
      return isZero() ? this : integer(0).widened((magnitude() >> 1) + 1);
    }
    if (isReal()) {
      return re.signum() > 0 ? of(re.sqrt()) : of(re.negate().sqrt()).timesI();
    }
    boolean right = re.midpoint().signum() >= 0;
    if (!right && im.signum() == 0) {
      throw NoValue.imprecise();
    }
    RealBall larger = abs().plus(re.abs()).scaled(-1).sqrt();
    RealBall smaller = im.over(larger.scaled(1));
    return right ? new Ball(larger, smaller) : new Ball(smaller, larger).times(im.signum());
  }

  /** The argument, above -pi and up to pi. */
  public RealBall angle() {
    if (holdsZero() || !isReal() && im.signum() == 0 && re.signum() < 0) {
      throw NoValue.singular(isZero());
    }
    if (isReal()) {
      return re.signum() > 0 ? im : Constant.PI.to(bits());
    }
    RealBall quarterTurn = Constant.PI.to(bits()).scaled(-1).times(im.signum());
    if (re.signum() == 0 || im.signum() != 0 && re.abs().minus(im.abs()).signum() < 0) {
      return quarterTurn.minus(Transcendentals.smallAtan(re.over(im)));
    }
    RealBall principal = Transcendentals.smallAtan(im.over(re));
    return re.signum() > 0 ? principal : principal.plus(quarterTurn.scaled(1));
  }

  public Ball log() {
    RealBall angle = angle();
    RealBall size = isReal() ? re.abs() : squaredModulus();
    if (size.signum() <= 0) {
      throw NoValue.imprecise();
    }
    return new Ball(Transcendentals.log(size).scaled(isReal() ? 0 : -1), angle);
  }

  public Ball exp() {
    if (isReal()) {
      return of(Transcendentals.exp(re));
    }
    Transcendentals.Wave turn = Transcendentals.wave(im);
    return new Ball(turn.cosine(), turn.sine()).times(of(Transcendentals.exp(re)));
  }

  public Ball sin() {
    return sineAndCosine()[0];
  }

  public Ball cos() {
    return sineAndCosine()[1];
  }

  /** Both, for little more than the cost of one. */
  public Ball[] sineAndCosine() {
    Transcendentals.Wave wave = Transcendentals.wave(re);
    if (isReal()) {
      return new Ball[] {of(wave.sine()), of(wave.cosine())};
    }
    int lost = (int) Math.min(bits(), Math.max(0, -im.magnitude()));
    RealBall up = Transcendentals.exp(im.withBits(bits() + lost));
    RealBall down = up.integer(1).over(up);
    RealBall even = up.plus(down).scaled(-1);
    RealBall odd = up.minus(down).scaled(-1);
    return new Ball[] {
      new Ball(wave.sine().times(even), wave.cosine().times(odd)).withBits(bits()),
      new Ball(wave.cosine().times(even), wave.sine().times(odd).negate()).withBits(bits())
    };
  }

  @Override
  public String toString() {
    return isReal() ? re.toString() : "(" + re + ") + (" + im + ")i";
  }
}
