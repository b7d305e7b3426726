/** Named sets of changes to a study. */
package org.millwright.optimise.scenario;
