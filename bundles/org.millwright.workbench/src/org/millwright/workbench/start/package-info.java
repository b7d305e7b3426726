/** The ways to begin: the welcome page, and the New and Import wizards. */
package org.millwright.workbench.start;
