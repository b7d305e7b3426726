/** Gives a diagram positions, and paints it for the screen, for files and for reports. */
package org.millwright.diagram.scene;
