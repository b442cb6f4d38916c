package glm.macroscale.numeric.discrete;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.numeric.Evaluator;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.Variables;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * An ellipse, triangle or parallelogram as the image of a rectangle. The first coordinate runs from
 * 0, at the centre, a vertex or a side, to 1 at a wall. The second is an angle, or runs from 0 to 1
 * along that wall.
 */
final class Region {
  final Kernel radius;
  final Kernel around;

  /** The problem's two variables in terms of those coordinates. */
  final List<Quotient> position;

  /** The coordinates in terms of the two variables. */
  final List<Quotient> formulas;

  /** The element of area, up to a constant factor. */
  final Quotient weight;

  private final List<Quotient> sides;
  private final Quotient jacobian;
  private final Variables variables;
  private final Arithmetic exact;
  private final Algebra algebra;
  private final Kernel y;
  private final Kernel z;

  /**
   * A position, its inverse, and the determinant of its derivative.
   *
   * @param sides the walls where the first coordinate is 0 and 1, and then the second; 0 for none
   */
  private record Chart(
      List<Quotient> position, List<Quotient> formulas, Quotient jacobian, List<Quotient> sides) {}

  Region(Kernel y, Kernel z, List<Quotient> walls, Variables variables) {
    this.variables = variables;
    this.exact = variables.exact();
    this.algebra = variables.algebra();
    this.y = y;
    this.z = z;
    radius = algebra.kernels().name("the radius");
    around = algebra.kernels().name("the direction round the section");
    Chart chart =
        switch (walls.size()) {
          case 1 -> ellipse(walls.get(0));
          case 3 -> triangle(walls);
          case 4 -> parallelogram(walls);
          default -> throw notEnclosed();
        };
    sides = chart.sides();
    weight = walls.size() == 4 ? Quotient.ONE : radius.value();
    position = chart.position();
    formulas = chart.formulas();
    jacobian = chart.jacobian();
  }

  private static GlmError notEnclosed() {
    return new GlmError(
        "the walls enclose no ellipse, triangle or parallelogram; a boundary condition may be missing");
  }

  /** Which of the two coordinates is constant on a wall. */
  int coordinateOf(Quotient wall) {
    return sides.indexOf(wall) / 2;
  }

  /** Its value there. */
  Quotient positionOf(Quotient wall) {
    return Quotient.of(sides.indexOf(wall) % 2);
  }

  private Quotient at(Quotient value, List<Quotient> point) {
    return KernelReplacement.replacing(Map.of(y, point.get(0), z, point.get(1)), algebra).of(value);
  }

  private Quotient cross(Quotient a, Quotient b, Quotient c, Quotient d) {
    return exact.subtract(exact.multiply(a, d), exact.multiply(b, c));
  }

  /** Where two linear functions both vanish. */
  private List<Quotient> meeting(Quotient first, Quotient second) {
    List<Quotient> origin = List.of(Quotient.ZERO, Quotient.ZERO);
    Quotient a = variables.derivative(first, y);
    Quotient b = variables.derivative(first, z);
    Quotient c = variables.derivative(second, y);
    Quotient d = variables.derivative(second, z);
    Quotient determinant = cross(a, b, c, d);
    if (determinant.isZero() || !variables.isConstant(ListValue.of(a, b, c, d))) {
      throw notEnclosed();
    }
    return List.of(
        exact.divide(cross(b, at(first, origin), d, at(second, origin)), determinant),
        exact.divide(cross(at(first, origin), a, at(second, origin), c), determinant));
  }

  private Chart ellipse(Quotient wall) {
    List<Quotient> centre = meeting(variables.derivative(wall, y), variables.derivative(wall, z));
    Quotient scaled = exact.divide(wall, exact.multiply(Quotient.of(-2), at(wall, centre)));
    Quotient yy = variables.derivative(variables.derivative(scaled, y), y);
    Quotient yz = variables.derivative(variables.derivative(scaled, y), z);
    Quotient zz = variables.derivative(variables.derivative(scaled, z), z);
    if (Evaluator.CONSTANTS.sign(yy) < 0 || Evaluator.CONSTANTS.sign(cross(yy, yz, yz, zz)) < 0) {
      throw notEnclosed();
    }
    // Completing the square makes the wall first^2 + second^2 = 1.
    Quotient shear = exact.divide(yz, yy);
    Quotient wide = algebra.call("sqrt", yy);
    Quotient high = algebra.call("sqrt", exact.divide(cross(yy, yz, yz, zz), yy));
    Quotient along = exact.multiply(radius.value(), algebra.call("cos", around.value()));
    Quotient up = exact.multiply(radius.value(), algebra.call("sin", around.value()));
    Quotient rise = exact.divide(up, high);
    Quotient run = exact.subtract(exact.divide(along, wide), exact.multiply(shear, rise));
    Quotient dz = exact.subtract(z.value(), centre.get(1));
    Quotient dy = exact.add(exact.subtract(y.value(), centre.get(0)), exact.multiply(shear, dz));
    Quotient first = exact.multiply(wide, dy);
    Quotient second = exact.multiply(high, dz);
    return new Chart(
        List.of(exact.add(centre.get(0), run), exact.add(centre.get(1), rise)),
        List.of(
            algebra.call("sqrt", exact.add(exact.power(first, 2), exact.power(second, 2))),
            algebra.call("atan2", second, first)),
        exact.divide(radius.value(), exact.multiply(wide, high)),
        List.of(Quotient.ZERO, wall));
  }

  /** The first two walls meet where the radius is 0. */
  private Chart triangle(List<Quotient> walls) {
    List<Quotient> apex = meeting(walls.get(0), walls.get(1));
    List<Quotient> start = meeting(walls.get(0), walls.get(2));
    List<Quotient> end = meeting(walls.get(1), walls.get(2));
    Quotient[] point = new Quotient[2];
    for (int i = 0; i < 2; i++) {
      Quotient side = exact.multiply(around.value(), exact.subtract(end.get(i), start.get(i)));
      Quotient ray = exact.add(exact.subtract(start.get(i), apex.get(i)), side);
      point[i] = exact.add(apex.get(i), exact.multiply(radius.value(), ray));
    }
    Quotient out = exact.subtract(Quotient.ONE, exact.divide(walls.get(2), at(walls.get(2), apex)));
    Quotient across = exact.divide(walls.get(0), at(walls.get(0), end));
    return new Chart(
        List.of(point),
        List.of(out, exact.divide(across, out)),
        determinant(point),
        List.of(Quotient.ZERO, walls.get(2), walls.get(0), walls.get(1)));
  }

  private Chart parallelogram(List<Quotient> walls) {
    Quotient first = walls.get(0);
    List<Quotient> sorted = new ArrayList<>(walls);
    sorted.sort(Comparator.comparing(wall -> !areParallel(wall, first)));
    if (!areParallel(sorted.get(1), first) || !areParallel(sorted.get(2), sorted.get(3))) {
      throw notEnclosed();
    }
    List<Quotient> corner = meeting(first, sorted.get(2));
    List<Quotient> out = meeting(sorted.get(1), sorted.get(2));
    List<Quotient> aside = meeting(first, sorted.get(3));
    Quotient[] point = new Quotient[2];
    for (int i = 0; i < 2; i++) {
      Quotient forward = exact.multiply(radius.value(), exact.subtract(out.get(i), corner.get(i)));
      Quotient sideways =
          exact.multiply(around.value(), exact.subtract(aside.get(i), corner.get(i)));
      point[i] = exact.add(corner.get(i), exact.add(forward, sideways));
    }
    return new Chart(
        List.of(point),
        List.of(
            exact.divide(first, at(first, out)),
            exact.divide(sorted.get(2), at(sorted.get(2), aside))),
        determinant(point),
        sorted);
  }

  private boolean areParallel(Quotient a, Quotient b) {
    return cross(
            variables.derivative(a, y),
            variables.derivative(a, z),
            variables.derivative(b, y),
            variables.derivative(b, z))
        .isZero();
  }

  private Quotient determinant(Quotient[] point) {
    return cross(
        variables.derivative(point[0], radius),
        variables.derivative(point[0], around),
        variables.derivative(point[1], radius),
        variables.derivative(point[1], around));
  }

  /** The derivative of one coordinate by one of the two variables. */
  Quotient gradient(int coordinate, int variable) {
    Quotient minor =
        variables.derivative(position.get(1 - variable), coordinate == 0 ? around : radius);
    return exact.divide(coordinate == variable ? minor : minor.negate(), jacobian);
  }
}
