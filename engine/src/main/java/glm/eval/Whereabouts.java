package glm.eval;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.rewrite.rules.RuleValue;
import glm.syntax.Place;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where an engine is, for another thread to look at. So that it costs the engine next to nothing,
 * the fields are not synchronised, and what is read may be a moment old.
 */
public final class Whereabouts {
  private static final int LOOPS_KEPT = 4;
  private static final int BITS_SHOWN = 64;

  private final @Nullable String[] variables = new String[LOOPS_KEPT];
  private final @Nullable Value[] values = new Value[LOOPS_KEPT];
  private int loops;
  private Place place = Place.NOWHERE;
  private boolean idle = true;
  private int begun;
  private String stage = "";
  private @Nullable Value latest;
  private @Nullable Observer follower;

  /** Passes statements, results and rules on to an observer, or with null to none. */
  public void setFollower(@Nullable Observer follower) {
    this.follower = follower;
  }

  void statement(Place at) {
    if (at != Place.NOWHERE) {
      place = at;
      begun += idle ? 1 : 0;
    }
    idle = at == Place.NOWHERE;
    stage = "";
    if (follower != null) {
      follower.statement(at);
    }
  }

  void result(Place at, Value value) {
    latest = value;
    if (follower != null) {
      follower.result(at, value);
    }
  }

  /** A built-in has reached a stage of its work, which lasts until the next or a new statement. */
  void stage(String description) {
    stage = description;
  }

  void loopPassBegins(String variable, Value value) {
    if (loops < LOOPS_KEPT) {
      variables[loops] = variable;
      values[loops] = value;
    }
    loops++;
  }

  void loopPassEnds() {
    // A pass that is interrupted at its start ends without having begun.
    loops = Math.max(0, loops - 1);
  }

  void ruleFired(Place at, RuleValue rule, Value[] bindings, Value result) {
    if (follower != null) {
      follower.ruleFired(at, rule, bindings, result);
    }
  }

  public void reset() {
    loops = 0;
    stage = "";
    place = Place.NOWHERE;
    idle = true;
    latest = null;
  }

  /** The statement that is running, or that ran last. */
  public Place place() {
    return place;
  }

  /** A count that moves when a top-level statement begins. */
  public int statementsBegun() {
    return begun;
  }

  /** The value that was last assigned or printed. */
  public @Nullable Value latest() {
    return latest;
  }

  /** Such as "k = 3", for the outermost loops in turn, and then any stage of a built-in. */
  public List<String> loopValues() {
    List<String> all = new ArrayList<>();
    for (int i = 0; i < Math.min(loops, LOOPS_KEPT); i++) {
      all.add(variables[i] + " = " + brief(values[i]));
    }
    if (!stage.isEmpty()) {
      all.add(stage);
    }
    return all;
  }

  /** Only the engine's own thread may lay out an expression. */
  private static String brief(@Nullable Value value) {
    Quotient scalar = value instanceof Quotient working ? working.glimpse() : null;
    if (scalar != null) {
      if (scalar.isNumber() && scalar.numerator().coefficientBits() <= BITS_SHOWN) {
        return scalar.rational().toString();
      }
      Kernel kernel = scalar.asKernel();
      if (kernel != null && kernel.isName()) {
        return kernel.name();
      }
    }
    return "...";
  }
}
