/** What sweeps and scenarios share: naming cells, and copying a study to change them. */
package org.millwright.optimise.variant;
