package glm.macroscale.simulation.scenario;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.value.ListValue;
import glm.domain.numeric.TableSpellings;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.Variables;
import glm.output.export.Exporter;
import glm.output.export.Language;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The text of a Python program, with gaps such as {@code @DURATION@} to be filled. */
public final class PythonTemplate {
  /** Relative to the greatest, smaller initial weights are left out. */
  public static final double NEGLIGIBLE = 1e-10;

  private String text;

  /** The file {@code solver.py} beside a class. */
  public PythonTemplate(Class<?> owner) {
    try (InputStream stream = owner.getResourceAsStream("solver.py")) {
      text = new String(Objects.requireNonNull(stream).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** Java writes a number, or a list of them, as Python does. */
  public PythonTemplate with(String gap, Object value) {
    text = text.replace("@" + gap + "@", value.toString());
    return this;
  }

  /** The items of a list, a line each. */
  public PythonTemplate withLines(String gap, Stream<String> items) {
    return with(gap, items.map(item -> "    " + item + ",").collect(Collectors.joining("\n")));
  }

  /** The definition of a function that gives a list of values. */
  public PythonTemplate withFunction(
      String gap, List<Quotient> values, List<Kernel> arguments, Variables variables) {
    String source =
        new Exporter(
                ListValue.of(withSigns(variables).ofAll(values)),
                Language.NUMPY,
                gap.toLowerCase(Locale.ROOT),
                arguments,
                TableSpellings.TABLE)
            .source();
    return with(gap, source.replaceFirst("\\Aimport numpy\n+", "").strip());
  }

  /** The exporter has no step function, and the value at the step itself is of no account. */
  private static KernelReplacement withSigns(Variables variables) {
    Arithmetic exact = variables.exact();
    return new KernelReplacement(variables.algebra()) {
      @Override
      protected @Nullable Quotient replacement(Kernel kernel) {
        return kernel.isCallOf("heaviside")
            ? exact.divide(
                exact.add(
                    Quotient.ONE, algebra.kernels().call("sign", of(kernel.argument(0))).value()),
                Quotient.of(2))
            : null;
      }
    };
  }

  public static String number(Complex value) {
    String real = String.format(Locale.ROOT, "%.12g", value.getReal());
    return value.getImaginary() == 0
        ? real
        : real + String.format(Locale.ROOT, "%+.12gj", value.getImaginary());
  }

  public static String list(ComplexVector vector) {
    return IntStream.range(0, vector.size())
        .mapToObj(i -> number(vector.get(i)))
        .toList()
        .toString();
  }

  public String text() {
    return text;
  }
}
