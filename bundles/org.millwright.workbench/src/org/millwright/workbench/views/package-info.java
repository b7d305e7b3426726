/** The views beside the editors. */
package org.millwright.workbench.views;
