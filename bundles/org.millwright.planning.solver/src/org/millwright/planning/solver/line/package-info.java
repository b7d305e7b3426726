/**
 * A study as capacitated lot sizing: all is counted in units of output, and demand is net of stock.
 */
package org.millwright.planning.solver.line;
