package glm.algebra.packed;

import glm.algebra.number.Longs;
import glm.algebra.number.Simplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Places the terms of a product in as small a box or simplex as it can. Each exponent counts from
 * its least value and in its own steps, and the total degree stands in for one if it varies less.
 */
final class DenseLayout {
  /** Those that vary. */
  private final List<Coordinate> coordinates = new ArrayList<>();

  private final int[] sizes;
  private long firstKey;

  /** The values of one exponent, or of the total degree, in the two factors. */
  private static final class Coordinate {
    final long[][] values;
    final long[] least = {Long.MAX_VALUE, Long.MAX_VALUE};
    long step;
    long count = 1;

    /** What a step adds to a key. */
    long keyStep;

    Coordinate(int leftSize, int rightSize) {
      values = new long[][] {new long[leftSize], new long[rightSize]};
    }

    void measure() {
      long span = 0;
      for (int side = 0; side < 2; side++) {
        long most = 0;
        for (long value : values[side]) {
          least[side] = Math.min(least[side], value);
          most = Math.max(most, value);
          step = step == 1 ? 1 : Longs.gcd(value - values[side][0], step);
        }
        span += most - least[side];
      }
      step = Math.max(1, step);
      count = span / step + 1;
    }

    int at(int side, int term) {
      long above = values[side][term] - least[side];
      return (int) (step == 1 ? above : above / step);
    }
  }

  DenseLayout(ExponentBox box, Packed left, Packed right) {
    int digits = box.digits();
    Coordinate[] all = coordinates(box, left, right);
    int widest = 0;
    for (int k = 1; k < digits; k++) {
      widest = all[k].count > all[widest].count ? k : widest;
    }
    boolean byDegree = all[digits].count < all[widest].count;
    all[widest] = byDegree ? all[digits] : all[widest];
    sizes = new int[] {left.size(), right.size()};
    for (int k = 0; k < digits; k++) {
      long stride = box.stride(k) - (byDegree && k != widest ? box.stride(widest) : 0);
      all[k].keyStep = stride * all[k].step;
      firstKey += stride * (all[k].least[0] + all[k].least[1]);
      if (all[k].count > 1) {
        coordinates.add(all[k]);
      }
    }
  }

  /** Each exponent, and then the total degree. */
  private static Coordinate[] coordinates(ExponentBox box, Packed left, Packed right) {
    int[] exponents = new int[box.digits()];
    Coordinate[] coordinates = new Coordinate[exponents.length + 1];
    for (int k = 0; k < coordinates.length; k++) {
      coordinates[k] = new Coordinate(left.size(), right.size());
    }
    for (int side = 0; side < 2; side++) {
      long[] keys = (side == 0 ? left : right).keys;
      for (int i = 0; i < keys.length; i++) {
        box.decode(keys[i], exponents);
        for (int k = 0; k < exponents.length; k++) {
          coordinates[k].values[side][i] = exponents[k];
          coordinates[exponents.length].values[side][i] += exponents[k];
        }
      }
    }
    for (Coordinate coordinate : coordinates) {
      coordinate.measure();
    }
    return coordinates;
  }

  int dimensions() {
    return coordinates.size();
  }

  double boxSize() {
    double size = 1;
    for (Coordinate coordinate : coordinates) {
      size *= (double) coordinate.count;
    }
    return size;
  }

  /** The places in the box of one factor's terms; a product's place is the sum of its factors'. */
  int[] boxPlaces(int side) {
    int[] places = new int[sizes[side]];
    int stride = 1;
    for (Coordinate coordinate : coordinates) {
      for (int i = 0; i < places.length; i++) {
        places[i] += coordinate.at(side, i) * stride;
      }
      stride *= (int) coordinate.count;
    }
    return places;
  }

  /** The keys of the product's terms at some places in the box. */
  long[] boxKeys(int[] places) {
    long[] keys = new long[places.length];
    Arrays.fill(keys, firstKey);
    int stride = 1;
    for (Coordinate coordinate : coordinates) {
      for (int i = 0; i < keys.length; i++) {
        keys[i] += places[i] / stride % (int) coordinate.count * coordinate.keyStep;
      }
      stride *= (int) coordinate.count;
    }
    return keys;
  }

  /** The greatest sum of the coordinates in the product. */
  long degree() {
    long degree = 0;
    for (int side = 0; side < 2; side++) {
      long most = 0;
      for (int i = 0; i < sizes[side]; i++) {
        long sum = 0;
        for (int k = 0; k < coordinates.size(); k++) {
          sum += coordinates.get(k).at(side, i);
        }
        most = Math.max(most, sum);
      }
      degree += most;
    }
    return degree;
  }

  int[] simplexPlaces(int side, Simplex simplex) {
    int[] places = new int[sizes[side]];
    int[] point = new int[coordinates.size()];
    for (int i = 0; i < places.length; i++) {
      for (int k = 0; k < point.length; k++) {
        point[k] = coordinates.get(k).at(side, i);
      }
      places[i] = simplex.placeOf(point);
    }
    return places;
  }

  /** The key for each place of a simplex; it is meaningless where the product has no term. */
  long[] simplexKeys(Simplex simplex) {
    long[] steps = new long[coordinates.size()];
    for (int k = 0; k < steps.length; k++) {
      steps[k] = coordinates.get(k).keyStep;
    }
    long[] keys = new long[simplex.size()];
    int[] point = new int[steps.length];
    for (int place = 0; place < keys.length; place++) {
      keys[place] = firstKey;
      for (int k = 0; k < steps.length; k++) {
        keys[place] += point[k] * steps[k];
      }
      simplex.advance(point);
    }
    return keys;
  }
}
