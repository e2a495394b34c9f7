/**
 * What the observational data say about a component: the effects to expect, and the worlds that
 * they leave possible.
 */
package io.github.tetradssd.model;
