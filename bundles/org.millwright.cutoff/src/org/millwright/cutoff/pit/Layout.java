package org.millwright.cutoff.pit;

/** What settles the order in which blocks may be mined. */
public sealed interface Layout permits BlockGrid, Pushbacks {}
