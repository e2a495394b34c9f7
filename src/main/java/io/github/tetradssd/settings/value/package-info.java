/** The kinds of value that a setting can hold, and how each is read and written. */
package io.github.tetradssd.settings.value;
