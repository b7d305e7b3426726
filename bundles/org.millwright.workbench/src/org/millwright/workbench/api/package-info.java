/** What a plug-in's editor pages and menu commands see of the workbench. */
package org.millwright.workbench.api;
