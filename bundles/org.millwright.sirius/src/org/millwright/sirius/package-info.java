/**
 * The services of the viewpoints. Each answers from a kind's own diagram, as the built-in editor
 * does. A node that is one row has that row as its semantic element, and any other has its {@code
 * Placement}.
 */
package org.millwright.sirius;
