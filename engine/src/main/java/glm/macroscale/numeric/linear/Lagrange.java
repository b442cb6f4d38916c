package glm.macroscale.numeric.linear;

/** Interpolation by a polynomial through some nodes. */
public final class Lagrange {
  private Lagrange() {}

  /** Of the value at one node, in that at a position. */
  public static double weight(double[] nodes, int node, double position) {
    double product = 1;
    for (int other = 0; other < nodes.length; other++) {
      product *= other == node ? 1 : (position - nodes[other]) / (nodes[node] - nodes[other]);
    }
    return product;
  }
}
