package glm.macroscale.simulation.periodic;

/**
 * When some equations are taken.
 *
 * @param isUniform whether known functions are replaced by their means over the domain, so that
 *     waves do not mix
 */
record Moment(double time, boolean isUniform) {
  static Moment at(double time) {
    return new Moment(time, false);
  }
}
