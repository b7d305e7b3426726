/** What a study takes from the other files that it uses. */
package org.millwright.model.uses;
