package glm.output.chart;

/**
 * The size of a picture, in the units that charts draw in. On paper, a label is then 9.6 points.
 */
record Sheet(double width, double height, double pixelsPerUnit) {
  static final double POINTS_PER_UNIT = 0.6;
  static final Sheet USUAL = new Sheet(Chart.WIDTH, Chart.HEIGHT, 1);

  private static final double POINTS_PER_INCH = 72;
  private static final double CENTIMETRES_PER_INCH = 2.54;
  private static final double PIXELS_PER_INCH = 300;

  static Sheet inCentimetres(double width, double height) {
    double unitsPerInch = POINTS_PER_INCH / POINTS_PER_UNIT;
    double units = unitsPerInch / CENTIMETRES_PER_INCH;
    return new Sheet(width * units, height * units, PIXELS_PER_INCH / unitsPerInch);
  }
}
