package glm.library.calculus.ode;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import java.util.List;
import java.util.stream.Stream;

/** A family of solutions, as an equation in the variable, the unknown and some constants. */
record Branch(Quotient left, Quotient right, List<Kernel> constants) {
  static Branch explicit(Kernel unknown, Quotient value, List<Kernel> constants) {
    return new Branch(unknown.value(), value, constants);
  }

  static Branch implicit(Quotient relation, List<Kernel> constants) {
    return new Branch(Quotient.of(relation.numerator()), Quotient.ZERO, constants);
  }

  /** The curves on which a function is constant. */
  static Branch level(ExactField space, Quotient invariant) {
    Kernel constant = space.dummy();
    return implicit(space.add(invariant, constant.value()), List.of(constant));
  }

  boolean isExplicit(Ode ode) {
    return left.asKernel() == ode.unknown() && !ode.space().dependsOn(right, ode.unknown());
  }

  Quotient relation(ExactField space) {
    return space.subtract(left, right);
  }

  Branch replace(ExactField space, Kernel kernel, Quotient value) {
    Quotient changed = space.replace(left, kernel, value);
    return right.isZero()
        ? implicit(changed, constants)
        : new Branch(changed, space.replace(right, kernel, value), constants);
  }

  /** With the constants of an earlier integration too. */
  Branch after(Branch earlier) {
    return new Branch(
        left, right, Stream.concat(earlier.constants.stream(), constants.stream()).toList());
  }
}
