/**
 * Linear limits and costs that a plug-in can add to a plan, and that {@code planning.price}
 * honours.
 */
package org.millwright.planning.rule;
