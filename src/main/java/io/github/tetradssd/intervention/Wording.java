package io.github.tetradssd.intervention;

import io.github.tetradssd.Internal;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;

/**
 * How reports speak of one kind of experiment.
 *
 * @param verb what is done to a target, in one word, as in "Set x, measure y"
 * @param action the same at more length, as in "the variable to set at random"
 * @param instruction what to do with the targets in a plan's table, in sentences
 * @param test how an edge is tested, as a sentence without its full stop
 * @param values what the targets are given, in sentences
 * @param assumption what the numbers assume of the experiment, as a clause
 * @param caveat what the arrows from its data rest on, in sentences
 * @param remedy what may bring an edge within reach, as the start of a sentence
 * @param extendsPaper whether its test of a continuous neighbour goes beyond the published method
 */
@Internal
public record Wording(
    String verb,
    String action,
    String instruction,
    String test,
    String values,
    String assumption,
    String caveat,
    String remedy,
    boolean extendsPaper) {
  /** Joins one phrase of several interventions, saying each distinct one once. */
  public static String join(
      Collection<Intervention> kinds, Function<Wording, String> phrase, String separator) {
    Set<String> phrases = new LinkedHashSet<>();
    for (Intervention kind : kinds) {
      phrases.add(phrase.apply(kind.wording()));
    }
    return String.join(separator, phrases);
  }
}
