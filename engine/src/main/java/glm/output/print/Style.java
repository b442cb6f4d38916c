package glm.output.print;

import glm.algebra.polynomial.ResidueRing;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Value;
import glm.algebra.value.NumberDomain;
import glm.base.switches.Switch;
import glm.base.switches.Switches;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The declarations and switches that decide how values are shown. */
public final class Style {
  /** The script's global names, some of which (card_no, taylorprintterms) steer printing. */
  public interface Variables {
    /** The value assigned to a name, or null. */
    @Nullable Value valueOf(String name);
  }

  private final Switches switches;
  private final List<Kernel> factored = new ArrayList<>();
  private final List<Kernel> ordered = new ArrayList<>();
  private @Nullable NumberDomain numbers;
  private int chosenDigits;

  /** If not 0, numbers are shown as decimals of this many digits in any domain. */
  private int decimalDigits;

  private String resultName = "ans";
  private @Nullable Variables variables;

  public Style(Switches switches) {
    this.switches = switches;
  }

  public boolean isOn(Switch which) {
    return switches.isOn(which);
  }

  /** Groups terms by the powers of a kernel; a name also covers the elements of its operator. */
  public void factor(Kernel kernel) {
    Kernel declared = kernel.isName() ? kernel.head() : kernel;
    if (!factored.contains(declared)) {
      factored.add(declared);
    }
  }

  public void remfac(Kernel kernel) {
    factored.remove(kernel.isName() ? kernel.head() : kernel);
  }

  /** Puts a kernel after those already ordered, and before all others. */
  public void order(Kernel kernel) {
    ordered.remove(kernel);
    ordered.add(kernel);
  }

  public void clearOrder() {
    ordered.clear();
  }

  /** The significant digits shown under {@code on rounded}. */
  public int printDigits() {
    int workingDigits = numbers == null ? DecimalText.DEFAULT_DIGITS : numbers.precision();
    workingDigits = Math.max(workingDigits, decimalDigits);
    return chosenDigits > 0 ? Math.min(chosenDigits, workingDigits) : workingDigits;
  }

  /** Until this is called, numbers are shown as exact and real. */
  public void setNumbers(NumberDomain numbers) {
    this.numbers = numbers;
  }

  /** The style for one numerical result. */
  Style withDecimals(int digits) {
    Style copy = new Style(switches);
    copy.factored.addAll(factored);
    copy.ordered.addAll(ordered);
    copy.numbers = numbers;
    copy.chosenDigits = chosenDigits;
    copy.decimalDigits = digits;
    return copy;
  }

  /** Whether a result with so many decimal digits is shown as it should be. */
  boolean showsDecimals(int digits) {
    return digits == 0 || decimalDigits > 0;
  }

  boolean isRounded() {
    return decimalDigits > 0 || numbers != null && numbers.isRounded();
  }

  boolean isComplex() {
    return numbers != null && numbers.isComplex();
  }

  @Nullable ResidueRing residues() {
    return numbers == null ? null : numbers.residues();
  }

  boolean hasFractions() {
    return decimalDigits > 0 || numbers != null && numbers.hasFractions();
  }

  /** What {@code print_precision} set, or 0 if all the working digits are shown. */
  public int chosenDigits() {
    return chosenDigits;
  }

  public void setChosenDigits(int digits) {
    chosenDigits = digits;
  }

  /** What {@code on fort} calls a result that is assigned to nothing. */
  String resultName() {
    return resultName;
  }

  public void setResultName(String name) {
    resultName = name;
  }

  public void setVariables(Variables variables) {
    this.variables = variables;
  }

  @Nullable Value variable(String name) {
    return variables == null ? null : variables.valueOf(name);
  }

  boolean declaresNothing() {
    return factored.isEmpty() && ordered.isEmpty();
  }

  boolean factorsAnything() {
    return !factored.isEmpty();
  }

  boolean isFactored(Kernel kernel) {
    return factored.contains(kernel) || factored.contains(kernel.head());
  }

  boolean isDeclared(Kernel kernel) {
    return isFactored(kernel) || ordered.contains(kernel);
  }

  private int tier(Kernel kernel) {
    if (!kernel.isName() && factored.contains(kernel.head())) {
      return 0;
    }
    return isFactored(kernel) ? 1 : kernel.isCallOf(Kernel.GROUP) ? 2 : 3;
  }

  /**
   * Calls of factored operators, other factored kernels, unexpanded sums, then the rest; within
   * each, the ordered ones first.
   */
  Comparator<Kernel> kernelOrder() {
    KernelOrder declared = new KernelOrder(ordered);
    return new Comparator<Kernel>() {
      @Override
      public int compare(Kernel a, Kernel b) {
        int byFactor = tier(a) - tier(b);
        return byFactor != 0 ? byFactor : declared.compare(a, b);
      }
    };
  }
}
