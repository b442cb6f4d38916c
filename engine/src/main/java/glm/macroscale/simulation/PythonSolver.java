package glm.macroscale.simulation;

import glm.algebra.term.Kernel;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.TableSpellings;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.problem.Variables;
import glm.output.export.Exporter;
import glm.output.export.Language;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A Python program that solves a simulation's model, from the same initial amplitudes. */
public final class PythonSolver {
  /** Relative to the greatest, smaller initial waves are left out. */
  private static final double NEGLIGIBLE = 1e-10;

  private final Simulation run;
  private final Variables variables;
  private final List<Kernel> names;

  private PythonSolver(Simulation run) {
    this.run = run;
    this.variables = run.scenario().problem().variables();
    this.names = run.scenario().model().derivation().amplitudes().names();
  }

  public static String of(Simulation run) {
    return new PythonSolver(run).source();
  }

  private String source() {
    List<Value> laws = run.scenario().model().equations().stream().map(law -> law.right()).toList();
    Set<Kernel> jets = new LinkedHashSet<>();
    for (Kernel kernel : Kernels.within(ListValue.of(laws))) {
      if (names.contains(kernel) || kernel.isCallOf("df")) {
        jets.add(kernel);
      }
    }
    List<Kernel> arguments = jets.stream().sorted(Comparator.comparing(this::describe)).toList();
    String rates =
        new Exporter(ListValue.of(laws), Language.NUMPY, "rates", arguments, TableSpellings.TABLE)
            .source();
    Extents domain = run.scenario().domain();
    Map<Harmonic, ComplexVector> start = start();
    Set<Harmonic> kept = run.isProjected() ? start.keySet() : run.solutions().start().keySet();
    IntFunction<Object> highest =
        i -> kept.stream().mapToInt(harmonic -> Math.abs(harmonic.along(i))).max().orElse(0);
    return template()
        .replace("@AMPLITUDES@", String.valueOf(names.size()))
        .replace("@STARTS@", domain.starts().toString())
        .replace("@ENDS@", domain.ends().toString())
        .replace(
            "@HIGHEST@",
            IntStream.range(0, domain.dimensions()).mapToObj(highest).toList().toString())
        .replace("@DURATION@", String.valueOf(run.scenario().duration()))
        .replace("@ARGUMENTS@", arguments.stream().map(this::describe).toList().toString())
        .replace(
            "@INITIAL@",
            start.entrySet().stream().map(PythonSolver::line).collect(Collectors.joining("\n")))
        .replace("@RATES@", rates.replaceFirst("\\Aimport numpy\n+", "").strip());
  }

  private Map<Harmonic, ComplexVector> start() {
    Map<Harmonic, ComplexVector> start = new LinkedHashMap<>(run.solutions().start());
    double largest = start.values().stream().mapToDouble(ComplexVector::norm).max().orElse(0);
    start.values().removeIf(wave -> wave.norm() < NEGLIGIBLE * largest);
    return start;
  }

  /** The number of a derivative's state, and its orders in space. */
  private String describe(Kernel jet) {
    List<Kernel> steps = jet.isCallOf("df") ? Variables.of(jet) : List.of();
    int state =
        names.indexOf(steps.isEmpty() ? jet : jet.argument(0).kernels()[0])
            + names.size() * Collections.frequency(steps, variables.time());
    return "("
        + state
        + ", "
        + variables.space().stream().map(x -> Collections.frequency(steps, x)).toList()
        + ")";
  }

  private static String line(Map.Entry<Harmonic, ComplexVector> wave) {
    ComplexVector state = wave.getValue();
    String weights =
        IntStream.range(0, state.size())
            .mapToObj(i -> String.format(Locale.ROOT, "%.12g%+.12gj", state.re(i), state.im(i)))
            .collect(Collectors.joining(", "));
    return "    (" + wave.getKey().numbers() + ", [" + weights + "]),";
  }

  private static String template() {
    try (InputStream stream = PythonSolver.class.getResourceAsStream("solver.py")) {
      return new String(Objects.requireNonNull(stream).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
