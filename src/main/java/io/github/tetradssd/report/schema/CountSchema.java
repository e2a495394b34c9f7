package io.github.tetradssd.report.schema;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.dags.ComponentPriors;
import io.github.tetradssd.io.SettingsJson;
import io.github.tetradssd.io.text.JsonText;
import io.github.tetradssd.report.row.PriorLine;
import java.util.List;

/** The counts of a graph as JSON and CSV. */
@Internal
public final class CountSchema {
  private CountSchema() {}

  /** Returns the whole result. */
  public static String json(List<ComponentPriors> classes, List<Warning> warnings) {
    return JsonText.write(
        Records.of(List.of(classes))
            .data("formatVersion", r -> SettingsJson.FORMAT_VERSION)
            .data(
                "components",
                r ->
                    Records.of(classes)
                        .data("variables", c -> c.component().variables())
                        .data("dagCount", ComponentPriors::count)
                        .data("exactPriors", ComponentPriors::isExact)
                        .data("edges", c -> data(PriorLine.of(List.of(c)))))
            .data("warnings", r -> Fields.warnings(warnings))
            .object());
  }

  /** Returns its main records. */
  public static String csv(List<ComponentPriors> classes) {
    return data(PriorLine.of(classes)).data("dagCount", p -> p.dags().count()).csv();
  }

  private static Records<PriorLine> data(List<PriorLine> priors) {
    return Records.of(priors)
        .data("target", PriorLine::target)
        .data("neighbor", PriorLine::neighbor)
        .data("priorH0", p -> Fields.prior(p.priorH0()));
  }
}
