/** Tables as grids that work like a spreadsheet, on NatTable. */
package org.millwright.workbench.grid;
