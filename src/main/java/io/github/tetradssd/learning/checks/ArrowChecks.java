package io.github.tetradssd.learning.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.posterior.sampling.Effort;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.response.ScreenChecks;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Decides which edges are arrows: those whose direction is probable enough, and that no check
 * withholds.
 *
 * @param gamma the share of an edge's probability that its direction needs
 * @param noHeads the variables into which no arrow may point, as where experiments lost too many
 *     rows
 * @param seed the seed of any further sampling
 */
@Internal
public record ArrowChecks(double gamma, Set<String> noHeads, long seed) {
  /** The checks fit the best of this many drawn DAGs. */
  private static final int CANDIDATES = 20;

  /**
   * What the checks made of some edges.
   *
   * @param arrows those that are arrows
   * @param uncompelled those whose direction is probable only because more DAGs have it
   * @param confounded those that failed from both ends
   * @param disputed those that a second model clearly points the other way
   * @param disowned the ends of those that an experiment speaks against
   * @param best the best of the drawn DAGs, without those
   */
  public record Checked(
      Set<Verdicts.Pair> arrows,
      Set<Verdicts.Pair> uncompelled,
      Set<Verdicts.Pair> confounded,
      Set<Verdicts.Pair> disputed,
      List<int[]> disowned,
      Dag best) {}

  /**
   * Returns the arrows among some pairs, and says why any was withheld. Those that the knowledge
   * requires always stand.
   */
  public Checked arrows(
      StudyModel model,
      DagPosterior posterior,
      Responses measured,
      List<Verdicts.Pair> pairs,
      Effort effort,
      List<Warning> notes,
      Progress progress) {
    Set<Verdicts.Pair> arrows = Verdicts.arrows(pairs, gamma);
    List<Verdicts.Pair> free =
        arrows.stream()
            .filter(pair -> !model.families().rules().required().has(pair.tail(), pair.head()))
            .toList();
    Dag best = best(model, posterior);
    boolean spoiled = ScreenChecks.isSpoiled(measured, notes);
    Set<Integer> silent = spoiled ? Set.of() : ScreenChecks.silent(measured, notes);
    Set<Integer> computed = FitChecks.exactRelations(model, best, notes);
    free.stream()
        .filter(
            pair ->
                spoiled
                    || silent.contains(pair.head())
                    || computed.contains(pair.tail())
                    || computed.contains(pair.head())
                    || noHeads.contains(model.study().name(pair.head())))
        .forEach(arrows::remove);
    ResponseChecks responses = new ResponseChecks(model, best, measured);
    List<Verdicts.Pair> confounded =
        pairs.stream()
            .filter(
                pair ->
                    !spoiled
                        && pair.edge() > Verdicts.PRESENT
                        && !model.families().rules().required().has(pair.tail(), pair.head())
                        && responses.isConfounded(pair))
            .toList();
    List<Verdicts.Pair> others =
        free.stream().filter(pair -> !spoiled && !confounded.contains(pair)).toList();
    List<Verdicts.Pair> disowned =
        Stream.of(
                confounded,
                responses.withHiddenCauses(others, notes),
                responses.contradicted(others, notes))
            .flatMap(List::stream)
            .toList();
    disowned.forEach(arrows::remove);
    List<Link> unconnected =
        confounded.stream().map(pair -> pair.link(model.study())).sorted().toList();
    if (!unconnected.isEmpty()) {
      notes.add(
          WarningCode.HIDDEN_CAUSE.about(
              Link.ends(unconnected),
              "Some pairs vary together, yet neither end responded when the other was moved, so"
                  + " they seem to share a hidden cause: "
                  + Words.list(
                      unconnected.stream().map(link -> link.a() + " <-> " + link.b()).toList())
                  + "."));
    }
    List<Verdicts.Pair> disputed =
        SecondOpinion.against(model, free, effort, seed, notes, progress);
    disputed.forEach(arrows::remove);
    List<Verdicts.Pair> counted =
        CompelledArrows.lacking(model, posterior, free.stream().filter(arrows::contains).toList());
    counted.forEach(arrows::remove);
    List<Link> links = counted.stream().map(pair -> pair.link(model.study())).sorted().toList();
    if (!links.isEmpty()) {
      notes.add(
          WarningCode.ARROW_IN_DOUBT.about(
              Link.ends(links),
              "One direction of some edges is probable only because more graphs have it, and no"
                  + " rows tell the two apart. They get no arrow: "
                  + Words.list(links)
                  + ". An experiment on one end would settle them."));
    }
    List<int[]> ends =
        disowned.stream().distinct().map(pair -> new int[] {pair.tail(), pair.head()}).toList();
    return new Checked(
        arrows,
        Set.copyOf(counted),
        Set.copyOf(confounded),
        Set.copyOf(disputed),
        ends,
        best.without(ends));
  }

  /** Returns the best of some drawn DAGs. */
  public static Dag best(StudyModel model, DagPosterior posterior) {
    List<Dag> candidates = posterior.spaced(CANDIDATES);
    List<Double> scores = candidates.stream().map(model.families()::of).toList();
    return candidates.get(scores.indexOf(Collections.max(scores)));
  }
}
