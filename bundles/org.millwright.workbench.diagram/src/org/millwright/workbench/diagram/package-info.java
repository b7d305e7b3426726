/** The diagram editor, for whatever a kind describes. */
package org.millwright.workbench.diagram;
