package glm.macroscale.section.gaussian;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.value.ListValue;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.Variables;
import glm.macroscale.section.Diffusion;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Diffusion along unbounded directions. Once its Gaussian is divided out, what is left is diffusion
 * with a drift -Kv, which acts on polynomials and has as its rates the sums of those of K.
 */
final class OrnsteinUhlenbeck {
  private final Diffusion diffusion;
  private final List<Kernel> lines;
  private final Variables variables;
  private final Arithmetic exact;
  private final Quotient[][] tensor;
  private final List<Quotient> drifts;
  private final Quotient growth;

  /** Takes its terms from an equation. */
  OrnsteinUhlenbeck(Diffusion diffusion, List<Direction> directions, Variables variables) {
    this.diffusion = diffusion;
    this.lines = directions.stream().map(Direction::variable).toList();
    this.variables = variables;
    this.exact = variables.exact();
    this.tensor = diffusion.takeTensor(directions);
    this.drifts =
        directions.stream().map(line -> diffusion.takeVarying(diffusion.along(line))).toList();
    this.growth = diffusion.takeVarying(diffusion.along());
  }

  /** Adds its bounds, if the exponential of a quadratic is one of its modes. */
  boolean boundsAbout(Quotient exponent) {
    List<Quotient> slopes = lines.stream().map(v -> variables.derivative(exponent, v)).toList();
    List<Quotient> eigenvalue = new ArrayList<>(List.of(growth));
    List<List<Quotient>> pull = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      List<Quotient> drift = new ArrayList<>(List.of(drifts.get(i)));
      eigenvalue.add(exact.multiply(drifts.get(i), slopes.get(i)));
      for (int j = 0; j < lines.size(); j++) {
        Quotient second =
            exact.add(
                variables.derivative(slopes.get(i), lines.get(j)),
                exact.multiply(slopes.get(i), slopes.get(j)));
        eigenvalue.add(exact.multiply(tensor[i][j], second));
        drift.add(exact.multiply(exact.add(tensor[i][j], tensor[i][j]), slopes.get(j)));
      }
      pull.add(
          lines.stream().map(v -> variables.derivative(exact.sum(drift), v).negate()).toList());
    }
    if (!variables.isConstant(exact.sum(eigenvalue))
        || !pull.stream().allMatch(row -> variables.isConstant(ListValue.of(row)))
        || !addBounds(pull, !exponent.isZero())) {
      return false;
    }
    diffusion.addLoss(exact.sum(eigenvalue).negate());
    return exponent.isZero() || !isDegenerate()
        ? diffusion.requireDefinite(tensor)
        : mixesByDrift();
  }

  private boolean isDegenerate() {
    return IntStream.range(0, lines.size()).anyMatch(i -> tensor[i][i].isZero());
  }

  /**
   * A direction with no diffusion, such as a position in a trap, still has a Gaussian that decays.
   */
  private boolean mixesByDrift() {
    for (int i = 0; i < lines.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (!tensor[i][j].isZero()) {
          return false;
        }
      }
      if (!tensor[i][i].isZero()) {
        diffusion.requirePositive(tensor[i][i]);
      }
    }
    return true;
  }

  /**
   * The symmetric part of K bounds its rates. Failing that, a Gaussian that decays shows it stable.
   */
  private boolean addBounds(List<List<Quotient>> pull, boolean decays) {
    boolean diagonal = true;
    for (int i = 0; i < lines.size(); i++) {
      for (int j = 0; j < i; j++) {
        diagonal &= pull.get(i).get(j).isZero();
        if (isDegenerate() || !exact.add(pull.get(i).get(j), pull.get(j).get(i)).isZero()) {
          diffusion.addNoBound();
          return decays;
        }
      }
    }
    for (int i = 0; i < lines.size(); i++) {
      diffusion.requirePositive(pull.get(i).get(i));
      diffusion.addBound(pull.get(i).get(i), diagonal);
    }
    return true;
  }
}
