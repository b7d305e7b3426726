/** A folder with a file for each table, in whatever format each was saved. */
package org.millwright.tables.internal.folder;
