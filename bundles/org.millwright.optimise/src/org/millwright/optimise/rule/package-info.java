/** A client's own constraints and costs, which count beside those of a kind. */
package org.millwright.optimise.rule;
