package io.github.tetradssd.report.row;

import io.github.tetradssd.Internal;
import io.github.tetradssd.plan.Plan;
import java.util.List;

/**
 * An edge, or a circle on one, that a plan leaves open.
 *
 * @param edge the edge in words
 * @param why the reason in words
 */
@Internal
public record OpenLine(String edge, String why) {
  /** Returns all that a plan leaves open. */
  public static List<OpenLine> of(Plan plan) {
    return plan.groups().stream()
        .flatMap(
            group ->
                group.openEdges().stream()
                    .map(
                        open -> {
                          String edge = plan.graph().spell(open.edge());
                          return group
                              .model()
                              .component()
                              .centre()
                              .map(
                                  target ->
                                      new OpenLine(
                                          edge + ", circle at " + target,
                                          open.reason().forCircle()))
                              .orElseGet(() -> new OpenLine(edge, open.reason().description()));
                        }))
        .toList();
  }
}
