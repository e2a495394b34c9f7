/** What the observations predict in a component that has a discrete variable. */
package io.github.tetradssd.model.mixed;
