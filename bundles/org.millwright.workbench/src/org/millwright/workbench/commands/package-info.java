/** What the menus, keys and buttons do. */
package org.millwright.workbench.commands;
