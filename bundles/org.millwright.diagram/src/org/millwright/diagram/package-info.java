/** A study as nodes and edges that can be edited, described once and with no toolkit. */
package org.millwright.diagram;
