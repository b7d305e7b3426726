package org.millwright.tables.internal.workbook;

/** Cells that are merged into one, from the top left to the bottom right. */
record Merge(Address first, Address last) {
  /** Reads a range such as {@code D2:D4}. */
  static Merge of(String range) {
    String[] corners = range.split(":");
    return new Merge(Address.of(corners[0]), Address.of(corners[corners.length - 1]));
  }

  @Override
  public String toString() {
    return first + ":" + last;
  }
}
