/** The kind {@code planning}: its checks, its snapshot and its report. */
package org.millwright.planning.internal;
