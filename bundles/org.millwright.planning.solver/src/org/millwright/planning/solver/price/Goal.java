package org.millwright.planning.solver.price;

import org.millwright.planning.solver.line.Lots;

/** Takes the lots that a search finds. */
public interface Goal {
  /** Returns the cost that lots must stay below. It may only fall. */
  double toBeat();

  /** Takes lots that cost less than that. */
  void take(Lots lots);
}
