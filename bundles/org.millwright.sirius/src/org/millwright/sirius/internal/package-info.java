/** What ties the viewpoints to Sirius and EMF, with no dependency on Sirius. */
package org.millwright.sirius.internal;
