/** The kind {@code casting}, and the snapshot of its studies. */
package org.millwright.casting.internal;
