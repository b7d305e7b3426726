/** The pit, the mill, the market and the dump as an editable picture. */
package org.millwright.cutoff.internal.diagram;
