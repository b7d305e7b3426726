/** The form of a cable study in which a bar gives pieces of several cables. */
package org.millwright.cable.internal.cutlist;
