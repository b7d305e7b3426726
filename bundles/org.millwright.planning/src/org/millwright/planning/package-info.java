/** What a planning solver sees and returns. Products, stages and periods are counted from 0. */
package org.millwright.planning;
