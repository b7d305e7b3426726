/** Office Open XML workbooks, as books of sheets. */
package org.millwright.tables.internal.workbook;
