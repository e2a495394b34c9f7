package io.github.tetradssd.learning;

import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.learning.checks.ArrowChecks;
import io.github.tetradssd.learning.checks.FitChecks;
import io.github.tetradssd.learning.checks.ResponseChecks;
import io.github.tetradssd.learning.fit.DirectEffects;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.posterior.sampling.Effort;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.StudyLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a graph from a posterior, and checks each of its arrows against the experiments. */
final class ModelEvidence {
  private final LearnedGraph.Fit fit;
  private final GraphEvidence evidence;
  private final DirectEffects effects;
  private final HiddenEvidence hidden;

  /** Takes the posterior; {@code notes} receives why any arrow was withheld. */
  ModelEvidence(
      StudyModel model,
      DagPosterior posterior,
      Responses responses,
      ArrowChecks checks,
      List<Warning> notes,
      Progress progress) {
    CodedStudy study = model.study();
    List<Verdicts.Pair> pairs = Verdicts.pairs(posterior.arrows(), study, LearnedGraph.LISTED);
    ArrowChecks.Checked checked =
        checks.arrows(model, posterior, responses, pairs, Effort.FULL, notes, progress);
    FitChecks.ofChains(study, posterior, pairs, notes);
    fit = new LearnedGraph.Fit(model, posterior, checks, checked.uncompelled());
    effects = new DirectEffects(model, posterior, checked.disowned(), progress);
    ResponseChecks experiments = new ResponseChecks(model, checked.best(), responses);
    hidden = new HiddenEvidence(fit, experiments);
    GraphEvidence direct =
        GraphEvidence.of(
            pairs.stream()
                .map(
                    pair -> {
                      Arrow likelier = new Arrow(study.name(pair.tail()), study.name(pair.head()));
                      if (checked.confounded().contains(pair)) {
                        return new GraphEvidence.Finding(
                            new LearnedEdge(likelier, 0, 0, false, Optional.empty()),
                            EdgeKind.CONFOUNDED);
                      }
                      // Two models that are each sure of another direction leave it even.
                      boolean even = checked.disputed().contains(pair);
                      LearnedEdge edge =
                          new LearnedEdge(
                              likelier,
                              even ? pair.edge() / 2 : pair.forward(),
                              even ? pair.edge() / 2 : pair.backward(),
                              checked.arrows().contains(pair),
                              effects
                                  .of(pair.tail(), pair.head())
                                  .filter(
                                      size ->
                                          !experiments.opposes(
                                              pair.tail(),
                                              pair.head(),
                                              size.mean(),
                                              pair.edge() > Verdicts.PRESENT
                                                  ? notes
                                                  : new ArrayList<>()))
                                  .map(DirectEffect::of));
                      return new GraphEvidence.Finding(
                          edge,
                          !edge.isPresent()
                              ? EdgeKind.ABSENT
                              : !edge.isArrow()
                                  ? EdgeKind.OPEN
                                  : experiments.isShown(pair.tail(), pair.head())
                                      ? EdgeKind.SHOWN
                                      : EdgeKind.INFERRED);
                    }));
    evidence =
        direct.with(
            Stream.concat(hidden.passedThrough(), hidden.returned())
                .filter(
                    finding ->
                        !direct.has(finding.edge().link())
                            && !checks.noHeads().contains(finding.edge().likelier().to())));
  }

  LearnedGraph.Fit fit() {
    return fit;
  }

  /**
   * Returns the evidence with what only the experiments can show: loops on its edges, arrows
   * through hidden nodes, and those out of targets whose readings did not follow their treatments.
   */
  GraphEvidence with(GraphEvidence shown, Set<String> weak) {
    return evidence.with(
        shown.pairs().values().stream()
            .filter(
                finding ->
                    finding.kind() == EdgeKind.LOOP
                        ? evidence.has(finding.edge().link())
                        : finding.kind() == EdgeKind.SHOWN
                            && (weak.contains(finding.edge().likelier().from())
                                || (hidden.carries(finding.edge().likelier())
                                    && !evidence.has(finding.edge().link())))));
  }

  /** Returns the side effects that are probable enough to list. */
  List<SideEffect> sideEffects() {
    CodedStudy study = fit.model().study();
    List<SideEffect> found = new ArrayList<>();
    for (int node = study.size(); node < study.nodes(); node++) {
      StudyLayout.Treatment treatment = study.treatments().get(node - study.size());
      for (int variable : study.all(StudyLayout.Role.MEASURED)) {
        double probability = fit.posterior().arrows().of(node, variable);
        if (probability >= LearnedGraph.LISTED && !treatment.targets().contains(variable)) {
          found.add(
              new SideEffect(
                  treatment.label(),
                  study.name(variable),
                  probability,
                  effects.of(node, variable).map(DirectEffect::of)));
        }
      }
    }
    return found.stream()
        .sorted(Comparator.comparing(SideEffect::treatment).thenComparing(SideEffect::variable))
        .toList();
  }

  List<HiddenCause> hiddenCauses() {
    return hidden.causes();
  }
}
