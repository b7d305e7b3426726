/** The look of the workbench, and the small widgets that its pages share. */
package org.millwright.workbench.ui;
