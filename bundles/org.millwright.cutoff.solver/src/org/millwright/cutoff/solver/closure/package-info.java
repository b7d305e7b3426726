/** Maximum closures of blocks under a slope: the ultimate pit, its shells, and pits over years. */
package org.millwright.cutoff.solver.closure;
