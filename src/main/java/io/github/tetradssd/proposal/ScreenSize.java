package io.github.tetradssd.proposal;

import java.util.OptionalDouble;

/**
 * What a screen of some size is expected to show.
 *
 * @param effect the size of a response, in SDs within arms
 * @param detected the chance that such a response is shown, as the mean over the targets
 * @param smallestEffect the smallest response that is shown with the assurance, whichever its
 *     target; it is empty while a target has no rows
 * @param perTarget the most further samples that any target gets
 * @param controls the further controls, which all the targets share
 * @param samples all the further samples
 * @param cost their cost
 */
public record ScreenSize(
    double effect,
    double detected,
    OptionalDouble smallestEffect,
    int perTarget,
    int controls,
    int samples,
    double cost) {}
