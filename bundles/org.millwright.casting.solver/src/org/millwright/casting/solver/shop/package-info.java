/** A problem and its schedules as primitive arrays, which every method works on. */
package org.millwright.casting.solver.shop;
