/** Any file as text, and text as rows and cells. */
package io.github.tetradssd.io.text;
