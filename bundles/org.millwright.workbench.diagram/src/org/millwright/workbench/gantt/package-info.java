/** The Gantt page, for kinds whose answer is a schedule. */
package org.millwright.workbench.gantt;
