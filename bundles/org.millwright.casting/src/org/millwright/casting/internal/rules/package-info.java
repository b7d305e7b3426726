/** The evaluator: the rules of a schedule, its casts and its cost. */
package org.millwright.casting.internal.rules;
