package org.millwright.planning.solver.price;

/** What a search has decided about making one product in one period. */
enum Setup {
  FREE,
  /** The setup is paid for, though nothing need be made. */
  OPEN,
  SHUT;

  static Setup of(boolean isOpen) {
    return isOpen ? OPEN : SHUT;
  }
}
