/** An open study: its undo history, problems, runs, file and draft. Pages are views of it. */
package org.millwright.workbench.session;
