/** Follows a plan through the line and the stock, and judges it. */
package org.millwright.planning.internal.ledger;
