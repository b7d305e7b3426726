/** The plant as a diagram, and the edits that its Gantt chart offers. */
package org.millwright.casting.internal.diagram;
