/** The workbench as an application: its start, its window and its perspective. */
package org.millwright.workbench;
