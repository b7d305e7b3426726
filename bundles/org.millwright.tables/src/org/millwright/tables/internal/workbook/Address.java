package org.millwright.tables.internal.workbook;

/** The place of a cell: its row from 1, as a spreadsheet shows it, and its column from 0. */
record Address(int row, int column) {
  private static final int LETTERS = 26;

  /** Reads a name such as {@code AB12}. */
  static Address of(String name) {
    int column = 0;
    int at = 0;
    for (; Character.isLetter(name.charAt(at)); at++) {
      column =
          Math.multiplyExact(column, LETTERS) + Character.toUpperCase(name.charAt(at)) - 'A' + 1;
    }
    return new Address(Integer.parseInt(name, at, name.length(), 10), column - 1);
  }

  static String letters(int column) {
    return (column < LETTERS ? "" : letters(column / LETTERS - 1))
        + (char) ('A' + column % LETTERS);
  }

  @Override
  public String toString() {
    return letters(column) + row;
  }
}
