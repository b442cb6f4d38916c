package glm.library.plot;

import glm.algebra.term.Quotient;
import java.util.List;

/** One thing to draw. */
sealed interface Shape {
  /** The formulas in it, which hold its variables. */
  List<Quotient> formulas();

  /** A function of one or two variables; its label is empty unless it was given as label=... */
  record Graph(String label, Quotient height) implements Shape {
    @Override
    public List<Quotient> formulas() {
      return List.of(height);
    }
  }

  /** Two or three coordinates that depend on one or two parameters. */
  record Parametric(List<Quotient> formulas) implements Shape {}

  /** Where a function of two or three variables has a given value. */
  record Level(String name, Quotient function, double level) implements Shape {
    @Override
    public List<Quotient> formulas() {
      return List.of(function);
    }
  }

  /** Points of two or three coordinates. */
  record Points(List<double[]> points) implements Shape {
    @Override
    public List<Quotient> formulas() {
      return List.of();
    }
  }
}
