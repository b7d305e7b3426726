/**
 * The kind {@code casting} as its solvers see it. All times are whole minutes from the start of the
 * day.
 */
package org.millwright.casting;
