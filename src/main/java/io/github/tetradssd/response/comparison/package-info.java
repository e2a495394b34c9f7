/** What each experiment changed, in the variables' own units and with an interval. */
package io.github.tetradssd.response.comparison;
