package glm.library.vectors;

import glm.algebra.term.KernelTable;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Nothing;
import glm.algebra.value.SpatialVector;
import glm.base.error.GlmError;
import glm.eval.Call;
import glm.eval.Library;
import glm.eval.Session;
import glm.output.print.OneLine;
import glm.output.print.Verbatim;
import glm.syntax.Datum;
import glm.syntax.Expr;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Sets the coordinates and scale factors, which are the variables {@code coords} and {@code
 * hfactors}.
 */
final class CoordinateSystems implements Library {
  static final String NAMES = "coords";
  static final String FACTORS = "hfactors";
  static final String ORDER = "volintorder";

  private record Chart(SpatialVector names, SpatialVector factors) {}

  private final Map<String, Chart> saved = new HashMap<>();

  static void start(Session session) {
    choose(standard("cartesian", session.algebra().kernels()), session);
    session.assign(ORDER, SpatialVector.of(Quotient::of));
  }

  @Override
  public Value call(Call call) {
    Session session = call.session();
    if (call.name().equals("coordinates") || call.name().equals("scalefactors")) {
      call.expect(3);
      boolean names = call.name().equals("coordinates");
      session.assign(
          names ? NAMES : FACTORS,
          SpatialVector.of(k -> names ? call.kernel(k).value() : call.scalar(k)));
      return Nothing.NOTHING;
    }
    String name = quotedName(call);
    session.simplifier().tracker().sideEffect();
    if (call.name().equals("putcsystem")) {
      saved.put(name, new Chart(variable(NAMES, session), variable(FACTORS, session)));
      return new Verbatim(name);
    }
    Chart chart = saved.get(name);
    chart = chart != null ? chart : standard(name, call.algebra().kernels());
    choose(chart, session);
    return new Verbatim(
        chart.names().parts().stream().map(OneLine::of).collect(Collectors.joining(" ", "(", ")")));
  }

  private static String quotedName(Call call) {
    call.expect(1);
    if (call.written(0) instanceof Expr.Quote quote && quote.datum() instanceof Datum.Atom symbol) {
      return symbol.name();
    }
    throw new GlmError(call.name() + " needs a quoted name, as in: " + call.name() + " 'spherical");
  }

  private static void choose(Chart chart, Session session) {
    session.assign(NAMES, chart.names());
    session.assign(FACTORS, chart.factors());
  }

  private static Chart standard(String name, KernelTable kernels) {
    Quotient one = Quotient.ONE;
    Quotient r = kernels.name("r").value();
    Quotient sine = kernels.call("sin", kernels.name("theta").value()).value();
    Quotient ring = Quotient.of(r.numerator().times(sine.numerator()));
    return switch (name) {
      case "cartesian" -> chart("x y z", List.of(one, one, one), kernels);
      case "spherical" -> chart("r theta phi", List.of(one, r, ring), kernels);
      case "cylindrical" -> chart("r z phi", List.of(one, one, r), kernels);
      default ->
          throw new GlmError(
              "there is no coordinate system "
                  + name
                  + "; there are cartesian, spherical, cylindrical and those of putcsystem");
    };
  }

  private static Chart chart(String names, List<Value> factors, KernelTable kernels) {
    String[] words = names.split(" ");
    return new Chart(
        SpatialVector.of(k -> kernels.name(words[k]).value()), new SpatialVector(factors));
  }

  /** The value of one of the package's variables. */
  static SpatialVector variable(String name, Session session) {
    if (session.algebra().simplify((Value) session.algebra().kernels().name(name).value())
        instanceof SpatialVector vector) {
      return vector;
    }
    throw new GlmError(name + " must be a vector");
  }
}
