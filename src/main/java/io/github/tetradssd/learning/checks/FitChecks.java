package io.github.tetradssd.learning.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.graph.dags.NodeSets;
import io.github.tetradssd.learning.fit.Family;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Says where the rows or the sampler leave a posterior weaker than it looks. */
@Internal
public final class FitChecks {
  /** Chains disagree about an arrow if their probabilities for it differ by more than this. */
  private static final double DISAGREEMENT = 0.5;

  /**
   * A variable of which its parents leave less than this share unexplained is computed from them.
   */
  private static final double EXACT = 1e-8;

  /** Rounding can account for what is left only if that is under this share. */
  private static final double NEARLY_EXACT = 0.05;

  private static final int FEW_ROWS = 20;

  private FitChecks() {}

  /** Warns of too few rows, and of variables that were always set. */
  public static void ofRows(CodedStudy study, List<Warning> notes) {
    List<String> always =
        IntStream.range(0, study.size())
            .filter(study::isAlwaysDosed)
            .mapToObj(study::name)
            .toList();
    if (!always.isEmpty()) {
      notes.add(
          WarningCode.ALWAYS_DOSED.about(
              always,
              "Nothing can be learned about the causes of "
                  + Words.list(always)
                  + ", since every row or nearly every row was dosed there. The graph can show only"
                  + " what such a variable causes. To learn the causes, add rows without that"
                  + " dose."));
    }
    int rows = study.rows() + 1 - study.batches();
    if (rows < Math.max(FEW_ROWS, study.size())) {
      notes.add(
          WarningCode.FEW_ROWS.saying(
              "There are few rows for a graph of "
                  + Words.count(study.size(), "variable")
                  + ": "
                  + Words.whole(rows)
                  + ". Many true edges will be missing, and an edge may stand in for a path through"
                  + " variables whose edges were missed."));
    }
  }

  /** Warns if the chains disagree. */
  public static void ofChains(
      CodedStudy study, DagPosterior posterior, List<Verdicts.Pair> pairs, List<Warning> notes) {
    List<Link> disputed =
        pairs.stream()
            .filter(
                pair ->
                    Math.max(
                            posterior.disagreement(pair.tail(), pair.head()),
                            posterior.disagreement(pair.head(), pair.tail()))
                        > DISAGREEMENT)
            .map(pair -> pair.link(study))
            .sorted()
            .toList();
    if (!disputed.isEmpty()) {
      notes.add(
          WarningCode.CHAINS_DISAGREE.about(
              Link.ends(disputed),
              "The sampler's chains disagree about "
                  + Words.count(disputed.size(), "edge")
                  + ", whose probabilities are therefore rough: "
                  + Words.list(disputed)
                  + ". More --draws may settle it."));
    }
    if (posterior.chains().size() == 1) {
      notes.add(
          WarningCode.CHAINS_DISAGREE.saying(
              "The sampler's chains disagree: one found much better graphs than the others, so it"
                  + " alone was used and nothing confirms it. Try another --seed, and trust the"
                  + " arrows that stay."));
    }
  }

  /**
   * Returns each variable that is an exact function of its parents, with those parents, and warns
   * of them.
   */
  public static Set<Integer> exactRelations(StudyModel model, Dag dag, List<Warning> notes) {
    CodedStudy study = model.study();
    Set<Integer> related = new HashSet<>();
    for (int variable = 0; variable < dag.size(); variable++) {
      int[] parents =
          Arrays.stream(dag.parents(variable)).filter(node -> node < dag.size()).toArray();
      if (study.levels(variable) == 0
          && parents.length > 0
          && !study.isAlwaysDosed(variable)
          && isComputed(model, variable, parents)) {
        List<Integer> members = Arrays.stream(NodeSets.with(parents, variable)).boxed().toList();
        List<String> names = members.stream().map(study::name).toList();
        related.addAll(members);
        notes.add(
            WarningCode.EXACT_RELATION.about(
                names,
                "One of "
                    + Words.list(names)
                    + " can be computed from the others, as a total can. No arrow is drawn to or"
                    + " from them. Leave the computed one out with --leave-out."));
      }
    }
    return related;
  }

  /**
   * A total or a difference is often rounded, as its parts are, and then misses them by just that.
   */
  private static boolean isComputed(StudyModel model, int variable, int[] parents) {
    Family fit = model.family(variable, parents);
    CodedStudy study = model.study();
    if (fit.unexplained() < EXACT
        || fit.unexplained() > NEARLY_EXACT
        || parents.length < 2
        || Arrays.stream(NodeSets.with(parents, variable))
            .anyMatch(node -> study.is(node, StudyLayout.Role.HIDDEN))) {
      return fit.unexplained() < EXACT;
    }
    double rounding = roundingVariance(study.values(variable));
    for (int parent : parents) {
      rounding +=
          study.levels(parent) > 0
              ? 0
              : Math.pow(fit.effect(parent).size(), 2) * roundingVariance(study.values(parent));
    }
    return fit.noise() * fit.noise() < 1.5 * rounding;
  }

  /** Returns the variance that rounding to their last decimal adds to some values. */
  private static double roundingVariance(double[] values) {
    int decimals =
        Arrays.stream(values)
            .filter(Double::isFinite)
            .limit(100)
            .mapToInt(value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
            .max()
            .orElse(0);
    return Math.pow(10, -2 * Math.max(0, decimals)) / 12;
  }
}
