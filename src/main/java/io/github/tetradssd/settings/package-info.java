/**
 * What both routes can be told: each task's settings, and how they bear on each other. Promises
 * keep Setting, Settings, Costs, DesignMethod and Objective in the package plan, but they belong
 * here.
 */
package io.github.tetradssd.settings;
