package glm.macroscale.numeric.discrete;

import glm.base.error.GlmError;
import glm.macroscale.numeric.discrete.Coordinate.Closing;
import glm.macroscale.numeric.discrete.StrongForm.Condition;
import glm.macroscale.numeric.discrete.Summand.Local;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How many unknowns and rows there are. Every equation is tested against the same number of basis
 * functions, and each state has one function more for each condition that falls to it. Along other
 * coordinates a condition is tested just so often that a corner is counted once.
 */
final class TauLayout {
  /** Beyond this many states, each is taken to belong to the equation of its own number. */
  private static final int MOST_PAIRED = 14;

  private static final int ABSENT = -1000;

  private final StrongForm form;
  private final List<Coordinate> coordinates;
  private final int states;
  private final int[] equationOf;

  /** By state, coordinate and piece. */
  private final int[][][] extra;

  /** The state that each condition falls to, or -1 if it follows from the others. */
  private final int[] stateOf;

  TauLayout(StrongForm form) {
    this.form = form;
    this.coordinates = form.frame().coordinates();
    this.states = form.equations().size();
    equationOf = pairing();
    extra = new int[states][coordinates.size()][];
    stateOf = new int[form.conditions().size()];
    Arrays.fill(stateOf, -1);
    for (int along = 0; along < coordinates.size(); along++) {
      share(along);
    }
  }

  /** The terms of an equation that a state has at one station. */
  private List<Local> terms(int equation, int state) {
    return form.equations().get(equation).stream()
        .filter(Local.class::isInstance)
        .flatMap(Summand::locals)
        .filter(term -> term.state() == state && term.large().power().isZero())
        .toList();
  }

  /** Gives each state an equation, so that together they have the most derivatives across. */
  private int[] pairing() {
    int[] pairs = IntStream.range(0, states).toArray();
    if (states > MOST_PAIRED || coordinates.isEmpty()) {
      return pairs;
    }
    int[][] worth = new int[states][states];
    for (int at = 0; at < states * states; at++) {
      int order =
          terms(at % states, at / states).stream()
              .mapToInt(term -> term.across().degree())
              .max()
              .orElse(ABSENT);
      worth[at / states][at % states] = order * 2 * states + (at / states == at % states ? 1 : 0);
    }
    // For each set of equations, the best way to give them to as many of the first states.
    int[] best = new int[1 << states];
    int[] last = new int[1 << states];
    for (int set = 1; set < best.length; set++) {
      best[set] = Integer.MIN_VALUE;
      for (int equation = 0; equation < states; equation++) {
        if ((set >> equation & 1) == 1) {
          int total = best[set ^ 1 << equation] + worth[Integer.bitCount(set) - 1][equation];
          last[set] = total > best[set] ? equation : last[set];
          best[set] = Math.max(best[set], total);
        }
      }
    }
    for (int state = states - 1, set = best.length - 1; state >= 0; set ^= 1 << pairs[state--]) {
      pairs[state] = last[set];
    }
    return pairs;
  }

  private @Nullable Local leading(int state, int along) {
    return terms(equationOf[state], state).stream()
        .max(Comparator.comparingInt(term -> term.across().get(along)))
        .orElse(null);
  }

  /** Shares out the conditions of one coordinate among the states. */
  private void share(int along) {
    Coordinate coordinate = coordinates.get(along);
    int[] orders = new int[states];
    for (int state = 0; state < states; state++) {
      Local leading = coordinate.closing() == Closing.BASIS ? null : leading(state, along);
      orders[state] = leading == null ? 0 : leading.across().get(along);
      extra[state][along] = new int[coordinate.pieces().size()];
      Arrays.fill(extra[state][along], orders[state]);
    }
    // The walls are joint -1, and there is room at each joint for as many conditions as orders.
    for (int joint = -1; joint < coordinate.pieces().size(); joint++) {
      int[] room = orders.clone();
      for (int number = 0; number < stateOf.length; number++) {
        Condition condition = form.conditions().get(number);
        if (condition.along() == along && condition.joint() == joint) {
          stateOf[number] = take(condition, room);
        }
      }
      if (joint < 0 && coordinate.closing() == Closing.ENDS) {
        closeSingularEnds(along, room);
      }
    }
  }

  /** The state with room that a condition differentiates most, or else any with room. */
  private int take(Condition condition, int[] room) {
    IntStream named =
        condition.terms().stream()
            .flatMap(Summand::locals)
            .sorted(Comparator.comparingInt(term -> -term.across().get(condition.along())))
            .mapToInt(Local::state);
    int state =
        IntStream.concat(named, IntStream.range(0, states))
            .filter(candidate -> room[candidate] > 0)
            .findFirst()
            .orElse(-1);
    if (state >= 0) {
      room[state]--;
    } else if (condition.joint() < 0) {
      throw new GlmError(
          "there are more boundary conditions in "
              + coordinates.get(condition.along()).variable().name()
              + " than the equations have derivatives");
    }
    return state;
  }

  /**
   * Where the leading coefficient vanishes, as on the axis of a pipe, smoothness is a condition.
   */
  private void closeSingularEnds(int along, int[] missing) {
    int last = coordinates.get(along).pieces().size() - 1;
    for (int state = 0; state < states; state++) {
      Local leading = leading(state, along);
      for (int count = 0; count < missing[state] && leading != null; count++) {
        boolean lower = form.frame().vanishesAtEnd(leading.coefficient(), along, false);
        boolean upper = form.frame().vanishesAtEnd(leading.coefficient(), along, true);
        int each = (leading.across().get(along) + 1) / 2;
        if (missing[state] > (lower ? each : 0) + (upper ? each : 0)) {
          throw new GlmError(
              "a boundary condition in "
                  + coordinates.get(along).variable().name()
                  + " is missing");
        }
        extra[state][along][lower && (!upper || count % 2 == 0) ? 0 : last]--;
      }
    }
  }

  /** With so many functions to test against along each coordinate. */
  List<Block> unknowns(int[] counts) {
    List<Block> blocks = new ArrayList<>();
    for (int state = 0; state < states; state++) {
      int[][] more = extra[state];
      add(blocks, state, uniform(state), (along, piece) -> counts[along] + more[along][piece]);
    }
    return blocks;
  }

  List<Block> rows(int[] counts) {
    List<Block> blocks = new ArrayList<>();
    for (int state = 0; state < states; state++) {
      add(blocks, equationOf[state], uniform(state), (along, piece) -> counts[along]);
    }
    for (int number = 0; number < stateOf.length; number++) {
      int own = form.conditions().get(number).along();
      int state = stateOf[number];
      if (state >= 0) {
        add(
            blocks,
            states + number,
            uniform(state).or(along -> along == own),
            (along, piece) -> counts[along] + (along > own ? extra[state][along][piece] : 0));
      }
    }
    return blocks;
  }

  private IntPredicate uniform(int state) {
    return along -> form.isUniform(state, along);
  }

  private void add(List<Block> blocks, int owner, IntPredicate uniform, IntBinaryOperator extent) {
    int[] counts = new int[coordinates.size()];
    Arrays.setAll(
        counts, along -> uniform.test(along) ? 1 : coordinates.get(along).pieces().size());
    for (int[] pieces : Boxes.indices(counts)) {
      int[] extents = new int[counts.length];
      Arrays.setAll(extents, i -> uniform.test(i) ? 1 : extent.applyAsInt(i, pieces[i]));
      Arrays.setAll(pieces, i -> uniform.test(i) ? Block.UNIFORM : pieces[i]);
      int offset = blocks.isEmpty() ? 0 : blocks.get(blocks.size() - 1).end();
      blocks.add(new Block(owner, pieces, extents, offset));
    }
  }
}
