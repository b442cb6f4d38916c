package glm.macroscale.exact;

/** A floating-point complex number, for sampling and for numerical checks of exact results. */
public record Complex(double re, double im) {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);
  public static final Complex I = new Complex(0, 1);
  public static final Complex UNKNOWN = new Complex(Double.NaN, Double.NaN);

  public static Complex of(double re) {
    return new Complex(re, 0);
  }

  public boolean isKnown() {
    return Double.isFinite(re) && Double.isFinite(im);
  }

  public double abs() {
    return Math.hypot(re, im);
  }

  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  public Complex over(Complex other) {
    double size = other.abs();
    return times(new Complex(other.re / size, -other.im / size)).times(1 / size);
  }

  public Complex power(int exponent) {
    Complex power = ONE;
    for (int i = 0; i < exponent; i++) {
      power = power.times(this);
    }
    return power;
  }

  public Complex exp() {
    return new Complex(Math.cos(im), Math.sin(im)).times(Math.exp(re));
  }

  public Complex log() {
    return new Complex(Math.log(abs()), Math.atan2(im + 0.0, re));
  }

  public Complex power(Complex exponent) {
    return abs() == 0 ? ZERO : log().times(exponent).exp();
  }
}
