package glm.algebra.term;

import glm.algebra.number.Longs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An indeterminate of the polynomials: a name, or an operator applied to arguments. Kernels are
 * interned by a {@link KernelTable}, so equal kernels are the same object.
 *
 * <p>A derivative is {@code df(u,x,2,y)} with sorted variables. A power that is not an integer is
 * {@code expt(base,m/d)} for a monomial {@code m} and an integer {@code d}: {@code sqrt(x)} is
 * {@code expt(x,1/2)}, and {@code e^(2*x)} is the square of {@code expt(e,x)}.
 */
public final class Kernel {
  /** The operator of a sum that {@code off exp} or {@code on factor} keeps whole, as a factor. */
  public static final String GROUP = "()";

  /** Added to the rank of non-commuting kernels, which puts them last in a monomial. */
  static final int NONCOMMUTING = 1 << 30;

  final int rank;
  final long salt;
  final int structureHash;
  private final String name;
  private final Kernel head;
  private final List<Value> arguments;
  private @Nullable Quotient itself;
  private @Nullable Form form;
  private boolean taken;

  Kernel(
      int id,
      String name,
      @Nullable Kernel head,
      List<Value> arguments,
      boolean commutes,
      int structureHash) {
    this.rank = commutes ? id : id | NONCOMMUTING;
    this.salt = Longs.mix(id + 0x9e3779b97f4a7c15L);
    this.name = name;
    this.head = head == null ? this : head;
    this.arguments = arguments;
    this.structureHash = structureHash;
  }

  /** A small number, dense within one table. It must never decide a result. */
  public int id() {
    return rank & ~NONCOMMUTING;
  }

  /** The name itself, or that of the operator. */
  public String name() {
    return name;
  }

  /** The (commuting) name kernel for {@link #name}. */
  public Kernel head() {
    return head;
  }

  public boolean isName() {
    return arguments == KernelTable.NO_ARGUMENTS;
  }

  /** Whether this is an application of the operator with the given name. */
  public boolean isCallOf(String operator) {
    return !isName() && name.equals(operator);
  }

  /**
   * Whether the script has made this name, or this call's operator, its own operator, procedure or
   * array. Nothing that glm knows of a built-in of that name then applies.
   */
  public boolean isTaken() {
    return head.taken;
  }

  /** For the declarations of the script, which also drop what relied on the old state. */
  public void setTaken(boolean taken) {
    head.taken = taken;
  }

  public boolean commutes() {
    return rank < NONCOMMUTING;
  }

  public List<Value> arguments() {
    return arguments;
  }

  /** An argument that is known to be a scalar. */
  public Quotient argument(int index) {
    return (Quotient) arguments.get(index);
  }

  /** This kernel as a value: always the same object, so "unchanged" is a pointer test. */
  public Quotient value() {
    Quotient value = itself;
    if (value == null) {
      value = Quotient.of(Polynomial.term(1, Monomial.of(this, 1)));
      itself = value;
    }
    return value;
  }

  /** The plain prefix form. */
  public Form form() {
    Form known = form;
    if (known == null) {
      if (isName()) {
        known = new Form.Name(name);
      } else {
        known = name.equals(GROUP) ? argument(0).form() : Form.of(name, arguments, this);
      }
      form = known;
    }
    return known;
  }

  @Override
  public int hashCode() {
    return (int) salt;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public String toString() {
    return isName() ? name : name + arguments;
  }
}
