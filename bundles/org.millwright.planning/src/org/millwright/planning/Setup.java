package org.millwright.planning;

/** How the stages of a product come to be set up for it in a period. */
public enum Setup {
  /** They are not. */
  NONE,
  /** They are set up in the period, at the setup's cost and hours. */
  NEW,
  /** They are still set up from the period before. */
  CARRIED
}
