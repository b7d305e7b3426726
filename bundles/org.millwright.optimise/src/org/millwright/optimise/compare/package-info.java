/** What differs between studies and between their results. */
package org.millwright.optimise.compare;
