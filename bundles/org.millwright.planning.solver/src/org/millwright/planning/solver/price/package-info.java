/** Branch and price on Manne's model, in which each product mixes whole plans of its own. */
package org.millwright.planning.solver.price;
