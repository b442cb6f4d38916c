package glm.macroscale.simulation;

/** The equally spaced times at which a solution is recorded, from 0 to the duration. */
record Times(double duration, int intervals) {
  double interval() {
    return duration / intervals;
  }

  double at(int number) {
    return duration * number / intervals;
  }

  /** One of a sequence that fills the duration and keeps step with no period. */
  double irregular(int number) {
    return duration * ((number + 1) * WaveGrid.IRREGULAR % 1);
  }
}
