/**
 * The form of a cut-off study that schedules blocks: its checks, its snapshot and its evaluator.
 */
package org.millwright.cutoff.internal.pit;
