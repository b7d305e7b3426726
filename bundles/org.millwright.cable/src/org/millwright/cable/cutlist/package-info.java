/** What a solver of cut lists sees and returns. Lengths are whole nanometres. */
package org.millwright.cable.cutlist;
