/** Reports on the screen, runs side by side, and answers adjusted by hand. */
package org.millwright.workbench.results;
