package org.millwright.cable.solver.cutlist;

/** A pattern: the place of a bar, and the pieces that it gives. */
record Cut(int bar, Bag pieces) {}
