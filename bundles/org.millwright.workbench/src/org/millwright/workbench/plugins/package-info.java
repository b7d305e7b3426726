/** Installing and removing the user's own plug-ins. */
package org.millwright.workbench.plugins;
