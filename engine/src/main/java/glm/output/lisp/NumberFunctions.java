package glm.output.lisp;

import glm.base.error.GlmError;
import java.math.BigInteger;
import java.util.List;

/** Arithmetic on integers. */
final class NumberFunctions implements LispLibrary {
  /** The most bits that a power may have. */
  private static final long LARGEST_POWER = 1L << 26;

  @Override
  public int arity(String function) {
    return switch (function) {
      case "plus", "times", "max", "min" -> ANY;
      case "minus", "abs", "add1", "sub1", "zerop", "onep", "minusp", "evenp" -> 1;
      case "difference", "quotient", "remainder", "expt" -> 2;
      case "lessp", "leq", "greaterp", "geq" -> 2;
      default -> ABSENT;
    };
  }

  @Override
  public Sexp call(String function, List<Sexp> arguments) {
    if (arguments.isEmpty()) {
      throw new GlmError(function + " needs an argument");
    }
    Sexp result = arguments.get(0);
    if (arity(function) == 1) {
      return unary(function, result);
    }
    for (Sexp next : arguments.subList(1, arguments.size())) {
      result = binary(function, result.number(), next.number());
    }
    return result;
  }

  private static Sexp unary(String function, Sexp a) {
    return switch (function) {
      case "minus" -> new Sexp.Int(a.number().negate());
      case "abs" -> new Sexp.Int(a.number().abs());
      case "add1" -> new Sexp.Int(a.number().add(BigInteger.ONE));
      case "sub1" -> new Sexp.Int(a.number().subtract(BigInteger.ONE));
      case "zerop" -> Sexp.of(Sexp.same(a, Sexp.of(0)));
      case "onep" -> Sexp.of(Sexp.same(a, Sexp.of(1)));
      case "minusp" -> Sexp.of(a instanceof Sexp.Int && a.number().signum() < 0);
      case "evenp" -> Sexp.of(!a.number().testBit(0));
      default -> throw new IllegalArgumentException(function);
    };
  }

  private static Sexp binary(String function, BigInteger a, BigInteger b) {
    return switch (function) {
      case "plus" -> new Sexp.Int(a.add(b));
      case "times" -> new Sexp.Int(a.multiply(b));
      case "max" -> new Sexp.Int(a.max(b));
      case "min" -> new Sexp.Int(a.min(b));
      case "difference" -> new Sexp.Int(a.subtract(b));
      case "quotient" -> new Sexp.Int(a.divide(divisor(b)));
      case "remainder" -> new Sexp.Int(a.remainder(divisor(b)));
      case "expt" -> new Sexp.Int(power(a, new Sexp.Int(b).smallNumber()));
      case "lessp" -> Sexp.of(a.compareTo(b) < 0);
      case "leq" -> Sexp.of(a.compareTo(b) <= 0);
      case "greaterp" -> Sexp.of(a.compareTo(b) > 0);
      case "geq" -> Sexp.of(a.compareTo(b) >= 0);
      default -> throw new IllegalArgumentException(function);
    };
  }

  private static BigInteger divisor(BigInteger number) {
    if (number.signum() == 0) {
      throw new GlmError("division by zero");
    }
    return number;
  }

  private static BigInteger power(BigInteger base, int exponent) {
    if (exponent < 0 || (long) base.bitLength() * exponent > LARGEST_POWER) {
      throw new GlmError("the exponent " + exponent + " is out of range for a Lisp integer");
    }
    return base.pow(exponent);
  }
}
