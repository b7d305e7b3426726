/** Reads the files of other glaze programs. */
package org.millwright.glaze.internal.foreign;
