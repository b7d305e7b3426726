/** Fields for settings and cells: in forms, and in place over a grid or a diagram. */
package org.millwright.workbench.form;
