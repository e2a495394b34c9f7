/** What moves one outcome, by how much, and through what. */
package io.github.tetradssd.learning.outcome;
