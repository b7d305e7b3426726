/** A glaze study as a picture that can be edited. */
package org.millwright.glaze.internal.diagram;
