/** The figures, tables and Gantt chart of a schedule. */
package org.millwright.casting.internal.report;
