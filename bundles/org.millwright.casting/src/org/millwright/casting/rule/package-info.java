/** Costs that a plug-in can add to a schedule, and that {@code casting.anneal} honours. */
package org.millwright.casting.rule;
