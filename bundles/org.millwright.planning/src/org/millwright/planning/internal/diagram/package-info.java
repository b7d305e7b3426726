/** The line as an editable picture. */
package org.millwright.planning.internal.diagram;
