package glm.macroscale.simulation.stepping;

import glm.base.error.GlmError;
import glm.macroscale.numeric.SignificantDigits;
import glm.macroscale.numeric.linear.ComplexVector;
import java.util.List;

/** The equally spaced times at which a solution is recorded, from 0 to the duration. */
public record Times(double duration, int intervals) {
  public double interval() {
    return duration / intervals;
  }

  public double at(int number) {
    return duration * number / intervals;
  }

  /** One of a sequence that fills the duration and keeps step with no period. */
  public double irregular(int number) {
    return duration * ((number + 1) * Math.sqrt(2) % 1);
  }

  /** Of a microscale solution, without which there is nothing to compare. */
  public void requireAll(List<ComplexVector> records) {
    if (records.size() <= intervals) {
      throw new GlmError(
          "the microscale solution blows up, or leaves the domain of its equations, before t="
              + SignificantDigits.text(at(records.size())));
    }
  }
}
