package glm.domain.kernel;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.Interruption;
import glm.rewrite.simplify.Algebra;
import glm.rewrite.simplify.LinearCombination;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Replaces kernels. An instance does so at any depth, and evaluates functions afresh; the static
 * methods replace only the factors of terms. Neither applies the script's product rules.
 */
public abstract class KernelMap {
  protected final Algebra algebra;
  private final Arithmetic exact;
  private final Map<Kernel, Quotient> known = new HashMap<>();

  protected KernelMap(Algebra algebra) {
    this.algebra = algebra;
    this.exact = Arithmetic.exact(algebra.arithmetic().order());
  }

  /** What a kernel becomes, or null to rewrite only its arguments. */
  protected abstract @Nullable Quotient replacement(Kernel kernel);

  /** Whether a call with new arguments stays as it is, unevaluated. */
  protected abstract boolean holds(Kernel call);

  public final List<Quotient> ofAll(List<Quotient> values) {
    List<Quotient> all = new ArrayList<>();
    for (Quotient value : values) {
      all.add(of(value));
    }
    return all;
  }

  public final Value of(Value value) {
    if (value instanceof Quotient scalar) {
      return of(scalar);
    }
    return value instanceof Compound compound ? compound.withParts(parts(compound.parts())) : value;
  }

  protected final List<Value> parts(List<Value> values) {
    List<Value> parts = new ArrayList<>();
    for (Value value : values) {
      parts.add(of(value));
    }
    return parts;
  }

  public final Quotient of(Quotient value) {
    return outermost(value, this::image, exact);
  }

  private Quotient image(Kernel kernel) {
    Quotient value = known.get(kernel);
    if (value == null) {
      value = replacement(kernel);
      if (value == null) {
        value = kernel.isName() ? kernel.value() : withNewArguments(kernel);
      }
      known.put(kernel, value);
    }
    return value;
  }

  private Quotient withNewArguments(Kernel call) {
    List<Value> arguments = parts(call.arguments());
    if (holds(call) || arguments.equals(call.arguments())) {
      return algebra.kernels().call(call.head(), arguments).value();
    }
    return call.isCallOf("expt")
        ? algebra.power((Quotient) arguments.get(0), (Quotient) arguments.get(1))
        : algebra.call(call.name(), arguments.toArray(new Value[0]));
  }

  /** Replaces each kernel that is a factor of a term by its image; null leaves it as it is. */
  public static Quotient outermost(
      Quotient value, Function<Kernel, ? extends @Nullable Value> image, Arithmetic arithmetic) {
    Map<Kernel, Quotient> images = new HashMap<>();
    for (Kernel kernel : value.kernels()) {
      if (image.apply(kernel) instanceof Quotient other && other.asKernel() != kernel) {
        images.put(kernel, other);
      }
    }
    return products(
        value,
        images.keySet(),
        powers -> {
          Quotient product = Quotient.ONE;
          for (int i = 0; i < powers.size(); i++) {
            Quotient factor = images.getOrDefault(powers.kernel(i), powers.kernel(i).value());
            product = arithmetic.multiply(product, arithmetic.power(factor, powers.exponent(i)));
          }
          return product;
        },
        arithmetic);
  }

  /** Replaces, in each term, the product of the chosen kernels. */
  public static Quotient products(
      Quotient value,
      Set<Kernel> chosen,
      Function<Monomial, Quotient> image,
      Arithmetic arithmetic) {
    if (chosen.isEmpty()) {
      return value;
    }
    Kernel[] kernels = chosen.toArray(new Kernel[0]);
    // Factors that do not commute move together, which keeps their order.
    boolean together = !allCommute(kernels);
    LinearCombination.Image ofPart =
        part -> {
          int count = together ? part.size() : part.commutingSize();
          return arithmetic.multiply(
              Quotient.of(part.slice(count, part.size())), image.apply(part.slice(0, count)));
        };
    Quotient top = products(value.numerator(), kernels, ofPart, arithmetic);
    return value.isPolynomial()
        ? top
        : arithmetic.divide(top, products(value.denominator(), kernels, ofPart, arithmetic));
  }

  private static boolean allCommute(Kernel[] kernels) {
    for (Kernel kernel : kernels) {
      if (!kernel.commutes()) {
        return false;
      }
    }
    return true;
  }

  private static Quotient products(
      Polynomial value, Kernel[] chosen, LinearCombination.Image image, Arithmetic arithmetic) {
    Quotient mapped =
        LinearCombination.map(value, Polynomial.ONE, chosen, chosen.length, image, arithmetic);
    return mapped == null ? Quotient.of(value) : mapped;
  }

  /** Rewrites {@code kernel^index} as a value, in all higher powers too. */
  public static Quotient power(
      Polynomial value, Kernel kernel, int index, Quotient replacement, Arithmetic exact) {
    Polynomial[] coefficients = value.coefficientsIn(kernel);
    Quotient total = Quotient.ZERO;
    for (int k = (coefficients.length - 1) / index * index; k >= 0; k -= index) {
      Interruption.check();
      total = exact.multiply(total, replacement);
      for (int j = 0; j < index && k + j < coefficients.length; j++) {
        Monomial left = j == 0 ? Monomial.ONE : Monomial.of(kernel, j);
        total = exact.add(total, Quotient.of(coefficients[k + j].times(left)));
      }
    }
    return total;
  }
}
