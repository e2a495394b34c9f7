package io.github.tetradssd.gui.form;

import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.data.DataSet;
import edu.cmu.tetrad.data.DiscreteVariable;
import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.chain.EquivalenceClass;
import io.github.tetradssd.gui.PlanBox;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.settings.SettingGroup;
import io.github.tetradssd.tetrad.Adapters;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the settings that cannot apply to the data and the graph at hand. */
@Internal
public final class Irrelevant {
  private Irrelevant() {}

  /**
   * Returns those for some data sets. Levels have no spread and no logarithm, and counts are always
   * weighed by informed evidence.
   */
  static Set<Setting> toData(List<DataModel> data) {
    Set<Setting> settings = EnumSet.noneOf(Setting.class);
    if (data.stream()
        .flatMap(each -> each.getVariables().stream())
        .allMatch(DiscreteVariable.class::isInstance)) {
      settings.addAll(SettingGroup.EXPERIMENT.members());
      settings.remove(Setting.TOGETHER);
      settings.addAll(List.of(Setting.EVIDENCE, Setting.TRANSFORM, Setting.DETECTION_LIMIT));
    }
    if (data.stream()
        .noneMatch(
            each ->
                each instanceof DataSet rows
                    && rows.getNumRows() <= rows.getNumColumns()
                    && rows.getNumRows() + 1 >= rows.getNumColumns())) {
      settings.add(Setting.OBSERVATIONS);
    }
    return settings;
  }

  /** Returns those for a planning box. */
  public static Set<Setting> toPlan(PlanBox box) {
    Set<Setting> settings = toData(List.of(box.getDataModel()));
    CausalGraph graph = Adapters.graph(box.getSourceGraph());
    Map.of(
            Setting.TO_CPDAG,
            EquivalenceClass.isDag(graph),
            Setting.VERIFY,
            !graph.hasCircles() && (!graph.arrows().isEmpty() || !graph.bidirected().isEmpty()),
            Setting.ALL_CORRECT,
            !graph.hasCircles(),
            Setting.VERIFY_BELOW,
            graph.hasProbabilities() && !graph.hasCircles(),
            Setting.TARGET_MAP,
            !box.loadedSheets().isEmpty())
        .forEach(
            (setting, applies) -> {
              if (!applies) {
                settings.add(setting);
              }
            });
    return settings;
  }
}
