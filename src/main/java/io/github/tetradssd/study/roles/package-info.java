/** What the columns and labels of a laboratory's table mean. */
package io.github.tetradssd.study.roles;
