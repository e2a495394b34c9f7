package io.github.tetradssd.report;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A result in the forms that standard output can take. The same result gives the same text. */
public interface Result {
  /** Returns the result for people; unless {@code full}, a long one is summarised. */
  String text(boolean full);

  /** Returns the result as JSON. */
  String json();

  /** Returns the result's main table as CSV. */
  String csv();

  /** Returns the warnings, which the text leaves out. */
  List<Warning> warnings();

  /** Returns the warnings as sentences; unless {@code full}, only the first few of each kind. */
  default List<String> warningLines(boolean full) {
    return lines(warnings(), full);
  }

  /** Does the same for any warnings. */
  @Internal
  static List<String> lines(List<Warning> warnings, boolean full) {
    Map<String, List<String>> byCode = new LinkedHashMap<>();
    Set<String> said = new HashSet<>();
    warnings.stream()
        .filter(w -> said.add(w.message()))
        .forEach(
            w ->
                byCode
                    .computeIfAbsent(w.code(), code -> new ArrayList<>())
                    .add(Words.oneLine(w.message())));
    List<String> lines = new ArrayList<>();
    byCode.forEach(
        (code, messages) -> {
          int shown = full || messages.size() <= 4 ? messages.size() : 3;
          lines.addAll(messages.subList(0, shown));
          if (shown < messages.size()) {
            lines.add(
                "There are "
                    + Words.whole(messages.size() - shown)
                    + " more warnings like that ("
                    + code
                    + "); the full report lists them.");
          }
        });
    return lines;
  }
}
