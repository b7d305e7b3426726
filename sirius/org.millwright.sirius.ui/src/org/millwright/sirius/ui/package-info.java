/** Opens a study in the Sirius editor. Only the profile {@code sirius} compiles this. */
package org.millwright.sirius.ui;
