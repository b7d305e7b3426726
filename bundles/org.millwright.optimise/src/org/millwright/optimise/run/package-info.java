/** Runs as they are saved, and as they are presented to people. */
package org.millwright.optimise.run;
