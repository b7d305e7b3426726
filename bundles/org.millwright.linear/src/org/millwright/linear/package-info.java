/** Linear and mixed-integer programmes, solved by HiGHS where it loads, and else by ojAlgo. */
package org.millwright.linear;
