/** The figures, tables and charts of a cut-off policy. */
package org.millwright.cutoff.internal.report;
