/** The study editor, which is the same for every kind. */
package org.millwright.workbench.editor;
