package glm.macroscale.numeric.discrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Arrays of several indices, stored flat with the last index running fastest. */
public final class Boxes {
  private Boxes() {}

  public static int size(int[] extents) {
    return product(extents, 0, extents.length);
  }

  public static int product(int[] extents, int from, int to) {
    return Arrays.stream(extents, from, to).reduce(1, Math::multiplyExact);
  }

  /** Every index, in the order of storage. */
  public static List<int[]> indices(int[] extents) {
    List<int[]> indices = new ArrayList<>();
    for (int flat = 0, size = size(extents); flat < size; flat++) {
      int[] index = new int[extents.length];
      for (int i = extents.length - 1, rest = flat; i >= 0; rest /= extents[i--]) {
        index[i] = rest % extents[i];
      }
      indices.add(index);
    }
    return indices;
  }

  /** Where an index is stored, or -1 if it lies outside. */
  public static int flat(int[] index, int[] extents) {
    int flat = 0;
    for (int i = 0; i < extents.length; i++) {
      if (index[i] >= extents[i]) {
        return -1;
      }
      flat = flat * extents[i] + index[i];
    }
    return flat;
  }

  static int[] with(int[] index, int at, int value) {
    int[] changed = index.clone();
    changed[at] = value;
    return changed;
  }
}
