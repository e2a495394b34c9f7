package io.github.tetradssd.experiment.orientation;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.experiment.Orientation;
import io.github.tetradssd.experiment.OrientedEdge;
import io.github.tetradssd.experiment.Verification;
import io.github.tetradssd.experiment.VerifiedArrow;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.chain.ChainGraph;
import io.github.tetradssd.graph.chain.SearchArrows;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.planner.verify.ArrowChoice;
import io.github.tetradssd.study.ColumnRoles;
import io.github.tetradssd.study.StudyTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Orients a graph from real experiments, and plans the next round. One instance serves once. */
@Internal
public final class Orienter {
  private final CausalGraph input;
  private final BackgroundKnowledge knowledge;
  private final MatchedData observed;
  private final Settings settings;
  private final Progress progress;
  private final List<Warning> warnings;

  /** Takes a study, with settings that have been checked against its graph. */
  public Orienter(
      CausalGraph input,
      BackgroundKnowledge knowledge,
      MatchedData observed,
      Settings settings,
      List<Warning> notes,
      Progress progress) {
    this.input = input;
    this.observed = observed;
    this.settings = settings;
    this.progress = progress;
    this.knowledge = knowledge;
    warnings = new ArrayList<>(notes);
  }

  /**
   * Orients the graph from the experiments' data, and corrects the arrows that are to be verified.
   */
  public Verification orient(StudyTable data, ColumnRoles roles) {
    SearchArrows searchArrows = ArrowChoice.of(input, knowledge, settings, warnings);
    Set<Link> verified = Set.copyOf(searchArrows.verified());
    int notes = warnings.size();
    Map<String, RealExperiment> experiments =
        RealExperiments.of(data, input, verified, observed, settings, warnings);
    ArrowTests arrowTests = new ArrowTests(input, experiments, observed, settings);
    if (input.hasCircles()) {
      warnings.addAll(notes, ChainGraph.of(input, knowledge).warnings());
      return refine(experiments, arrowTests, searchArrows, roles);
    }
    Corrections corrections =
        new Corrections(
            searchArrows.verified().stream().map(arrowTests::verify).toList(), warnings);
    Set<String> shaken = corrections.shaken();
    ChainGraph chain = ChainGraph.of(input, knowledge, verified, shaken);
    warnings.addAll(notes, chain.warnings());
    List<OrientedEdge> edges =
        new EdgeTests(input, experiments, observed, settings, warnings, progress)
            .orient(chain, shaken);
    CausalGraph graph =
        corrections.apply(
            input.with(arrows(edges, edge -> true)),
            arrows(edges, edge -> edge.basis() == OrientedEdge.Basis.TESTED));
    corrections.warnOfNeighbors(graph, searchArrows.trusted());
    warnings.addAll(arrowTests.contradictions(verified));
    CausalGraph sure = graph.undirecting(corrections.links(true));
    experiments.forEach((target, experiment) -> experiment.check(sure));

    return finish(
        graph,
        edges,
        corrections.arrows(),
        new NextRound(
            ChainGraph.of(graph, BackgroundKnowledge.NONE, verified, corrections.shaken()),
            searchArrows.without(corrections.links(false)),
            observed,
            settings,
            experiments,
            progress),
        roles);
  }

  /** Settles the circles of a PAG. */
  private Verification refine(
      Map<String, RealExperiment> experiments,
      ArrowTests ends,
      SearchArrows searchArrows,
      ColumnRoles roles) {
    CircleTests circles = new CircleTests(input, ends, warnings);
    List<Warning> contradictions = ends.contradictions(Set.of());
    CausalGraph graph =
        circles.refine(
            knowledge,
            contradictions.stream()
                .flatMap(warning -> warning.variables().stream())
                .collect(Collectors.toSet()));
    warnings.addAll(contradictions);
    experiments.values().forEach(experiment -> experiment.check(graph));
    return finish(
        graph,
        circles.edges(graph),
        List.of(),
        new NextRound(
            ChainGraph.refined(input, graph),
            searchArrows,
            observed,
            settings,
            experiments,
            progress),
        roles);
  }

  private Verification finish(
      CausalGraph graph,
      List<OrientedEdge> edges,
      List<VerifiedArrow> arrows,
      NextRound next,
      ColumnRoles roles) {
    warnings.addAll(next.warningsBeyond(warnings));
    List<Orientation.TopUp> topUps = next.topUps(edges, arrows);
    return new Verification(
        new Orientation(
            graph,
            edges,
            next.plan().with(roles),
            next.best(topUps),
            topUps,
            roles.after(warnings)),
        arrows);
  }

  private static List<Arrow> arrows(List<OrientedEdge> edges, Predicate<OrientedEdge> wanted) {
    return edges.stream().filter(wanted).flatMap(edge -> edge.arrow().stream()).toList();
  }
}
