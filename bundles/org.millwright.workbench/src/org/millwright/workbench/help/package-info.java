/** The manual, as the Help menu shows it. */
package org.millwright.workbench.help;
