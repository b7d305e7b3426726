/** The checks of a casting study that span several cells. */
package org.millwright.casting.internal.validation;
