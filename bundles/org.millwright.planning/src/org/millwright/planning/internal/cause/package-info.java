/** Traces demand through a plan: what serves it, what is late, and why. */
package org.millwright.planning.internal.cause;
