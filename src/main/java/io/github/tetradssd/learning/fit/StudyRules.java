package io.github.tetradssd.learning.fit;

import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.graph.dags.NodeSets;
import io.github.tetradssd.posterior.ParentRules;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.StudyLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The parents that a study's treatments, its knowledge and its number of rows allow. */
final class StudyRules {
  /** Every family of a very small graph is allowed, as far as the score allows it. */
  private static final int ALWAYS_ALLOWED = 12;

  private StudyRules() {}

  /**
   * Returns the rules. A covariate is a parent of every measured variable. It, and a variable that
   * was set in nearly every row, get only its required parents. No treatment acts on a baseline,
   * directly or through a hidden cause. A hidden cause acts on no discrete variable, and gets no
   * measured parent that could take it round the knowledge.
   */
  static ParentRules of(CodedStudy study, int nodes, BackgroundKnowledge knowledge) {
    List<String> names = study.names();
    int[][] required = new int[study.size()][0];
    for (int i = 0; i < study.treatments().size(); i++) {
      for (int target : study.treatments().get(i).targets()) {
        required[target] = NodeSets.with(required[target], study.size() + i);
      }
    }
    for (Arrow arrow : knowledge.required()) {
      int from = names.indexOf(arrow.from());
      int to = names.indexOf(arrow.to());
      if (from >= 0 && to >= 0 && study.is(to, StudyLayout.Role.MEASURED)) {
        required[to] = NodeSets.with(required[to], from);
      }
    }
    int[] covariates = study.all(StudyLayout.Role.COVARIATE);
    for (int variable : study.all(StudyLayout.Role.MEASURED)) {
      required[variable] = NodeSets.union(required[variable], covariates);
    }
    int[] hidden = study.all(StudyLayout.Role.HIDDEN);
    boolean restricted = !knowledge.tiers().isEmpty() || !knowledge.forbidden().isEmpty();
    BitSet baselines = study.baselines();
    List<BitSet> forbidden = new ArrayList<>();
    for (int variable = 0; variable < study.size(); variable++) {
      BitSet ruledOut = new BitSet();
      for (int other = 0; other < study.size(); other++) {
        ruledOut.set(
            other, other == variable || knowledge.rulesOut(names.get(other), names.get(variable)));
      }
      if (baselines.get(variable)
          || (!baselines.isEmpty() && study.is(variable, StudyLayout.Role.HIDDEN))) {
        ruledOut.set(study.size(), study.nodes());
      }
      if (study.levels(variable) > 0) {
        Arrays.stream(hidden).forEach(ruledOut::set);
      }
      if (restricted && study.is(variable, StudyLayout.Role.HIDDEN)) {
        Arrays.stream(study.all(StudyLayout.Role.MEASURED)).forEach(ruledOut::set);
      }
      if (study.isAlwaysDosed(variable) || study.is(variable, StudyLayout.Role.COVARIATE)) {
        ruledOut.set(0, nodes);
      }
      forbidden.add(ruledOut);
    }
    return new ParentRules(nodes, new Dag(required), forbidden, mostParents(study.rows(), nodes));
  }

  /**
   * With k parents and n rows, the best of p useless candidates gains about ln p times n/(n - k),
   * and costs about ln p + (ln n)/2. Past the k at which those are equal, a family would fill up
   * with noise.
   */
  private static int mostParents(int rows, int nodes) {
    double halfLog = Math.log(rows) / 2;
    return nodes <= ALWAYS_ALLOWED + 1
        ? nodes
        : Math.max(2, (int) (rows * halfLog / (Math.log(nodes) + halfLog)));
  }
}
