package glm.algebra.matrix;

import glm.algebra.term.Compound;
import glm.algebra.term.Form;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable matrix of scalars. Indices count from 0. */
public final class Matrix implements Compound {
  private final int rows;
  private final int columns;
  private final Quotient[] entries;

  /** From the entries row by row. The array is kept. */
  public Matrix(int rows, int columns, Quotient[] entries) {
    this.rows = rows;
    this.columns = columns;
    this.entries = entries;
  }

  public static Matrix zero(int rows, int columns) {
    Quotient[] entries = new Quotient[rows * columns];
    Arrays.fill(entries, Quotient.ZERO);
    return new Matrix(rows, columns, entries);
  }

  public static Matrix identity(int size) {
    Matrix matrix = zero(size, size);
    for (int i = 0; i < size; i++) {
      matrix.entries[i * size + i] = Quotient.ONE;
    }
    return matrix;
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public Quotient get(int row, int column) {
    return entries[row * columns + column];
  }

  /** One row, as a new array. */
  Quotient[] row(int row) {
    return Arrays.copyOfRange(entries, row * columns, (row + 1) * columns);
  }

  Matrix select(int[] someRows, int[] someColumns) {
    Quotient[] chosen = new Quotient[someRows.length * someColumns.length];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = get(someRows[i / someColumns.length], someColumns[i % someColumns.length]);
    }
    return new Matrix(someRows.length, someColumns.length, chosen);
  }

  boolean commutes() {
    for (Quotient entry : entries) {
      if (!entry.numerator().commutes() || !entry.denominator().commutes()) {
        return false;
      }
    }
    return true;
  }

  /** The size as messages give it, such as "2x3". */
  public String shape() {
    return rows + "x" + columns;
  }

  public Matrix transpose() {
    Quotient[] flipped = new Quotient[entries.length];
    for (int i = 0; i < entries.length; i++) {
      flipped[i % columns * rows + i / columns] = entries[i];
    }
    return new Matrix(columns, rows, flipped);
  }

  /** The entries, row by row. */
  @Override
  public List<Value> parts() {
    return List.of(entries);
  }

  @Override
  public Matrix withParts(List<Value> parts) {
    Quotient[] others = new Quotient[entries.length];
    for (int i = 0; i < others.length; i++) {
      if (!(parts.get(i) instanceof Quotient entry)) {
        throw new GlmError("a matrix entry must be a scalar, not " + parts.get(i).kind());
      }
      others[i] = entry;
    }
    return new Matrix(rows, columns, others);
  }

  @Override
  public String kind() {
    return "a " + shape() + " matrix";
  }

  /** A {@code mat} node with one {@code row} node a row. */
  @Override
  public Form form() {
    List<Value> all = parts();
    List<Form> lines = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      lines.add(Form.of("row", all.subList(row * columns, (row + 1) * columns), null));
    }
    return Form.node("mat", lines);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Matrix other
        && columns == other.columns
        && Arrays.equals(entries, other.entries);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(entries) + columns;
  }
}
