package glm.algebra.packed;

import glm.algebra.number.Longs;

/**
 * Places the terms of a product in as short a sequence as it can, so that the place of a product of
 * terms is the sum of their places. Each exponent counts from its least value and in its own steps,
 * and the total degree stands in for one exponent if it varies less.
 */
final class DenseLayout {
  final int[] leftPlaces;
  final int[] rightPlaces;

  /** How many values each coordinate takes in the product, and what a step adds to a key. */
  private final long[] counts;

  private final long[] keySteps;
  private long firstKey;

  /** The number of places; if that is beyond an int, nothing else is valid. */
  double size = 1;

  /** The values of one exponent, or of the total degree, in the two factors. */
  private static final class Coordinate {
    final long[][] values;
    final long[] least = {Long.MAX_VALUE, Long.MAX_VALUE};
    long step;
    long count = 1;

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
  }

  DenseLayout(ExponentBox box, Packed left, Packed right) {
    int digits = box.digits();
    Coordinate[] coordinates = coordinates(box, left, right);
    int widest = 0;
    for (int k = 1; k < digits; k++) {
      widest = coordinates[k].count > coordinates[widest].count ? k : widest;
    }
    boolean byDegree = coordinates[digits].count < coordinates[widest].count;
    coordinates[widest] = byDegree ? coordinates[digits] : coordinates[widest];
    leftPlaces = new int[left.size()];
    rightPlaces = new int[right.size()];
    counts = new long[digits];
    keySteps = new long[digits];
    for (int k = 0; k < digits; k++) {
      Coordinate coordinate = coordinates[k];
      long stride = box.stride(k) - (byDegree && k != widest ? box.stride(widest) : 0);
      counts[k] = coordinate.count;
      keySteps[k] = stride * coordinate.step;
      firstKey += stride * (coordinate.least[0] + coordinate.least[1]);
      addPlaces(coordinate, 0, leftPlaces);
      addPlaces(coordinate, 1, rightPlaces);
      size *= (double) coordinate.count;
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

  private void addPlaces(Coordinate coordinate, int side, int[] places) {
    for (int i = 0; i < places.length; i++) {
      long steps = (coordinate.values[side][i] - coordinate.least[side]) / coordinate.step;
      places[i] += (int) steps * (int) size;
    }
  }

  /** The key of the product's term at a place. */
  long keyAt(int place) {
    long key = firstKey;
    int rest = place;
    for (int k = 0; k < counts.length; k++) {
      key += rest % (int) counts[k] * keySteps[k];
      rest /= (int) counts[k];
    }
    return key;
  }
}
