/** The kind {@code cutoff}: its checks, its snapshot and its evaluator. */
package org.millwright.cutoff.internal;
