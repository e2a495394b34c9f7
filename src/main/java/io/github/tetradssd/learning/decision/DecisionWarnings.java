package io.github.tetradssd.learning.decision;

import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;

/** Warns of the decisions that withhold an arrow, or that show the model to be wrong. */
final class DecisionWarnings {
  /**
   * If this many arrows predicted a response that was not seen, the warning is about the whole
   * graph.
   */
  private static final int SEVERAL = 3;

  private final Map<PairRule, List<Arrow>> byRule;
  private final List<Warning> notes;

  private DecisionWarnings(Map<PairRule, List<Arrow>> byRule, List<Warning> notes) {
    this.byRule = byRule;
    this.notes = notes;
  }

  static void add(List<PairDecision> decisions, StudyLayout study, List<Warning> notes) {
    DecisionWarnings warnings =
        new DecisionWarnings(
            decisions.stream()
                .collect(
                    Collectors.groupingBy(
                        PairDecision::rule,
                        Collectors.mapping(
                            each ->
                                new Arrow(
                                    study.name(each.pair().tail()), study.name(each.pair().head())),
                            Collectors.toList()))),
            notes);
    warnings.ofExperiments();
    warnings.ofAll(
        PairRule.DISPUTED,
        WarningCode.ARROW_IN_DOUBT,
        " --- ",
        "A simpler model, in which the effects of causes add up, points some edges the other way,"
            + " so they get no arrow: %s. More rows, or an experiment on one end, would settle"
            + " them.");
    warnings.ofAll(
        PairRule.NOT_COMPELLED,
        WarningCode.ARROW_IN_DOUBT,
        " --- ",
        "One direction of some edges is probable only because more graphs have it, and the data"
            + " cannot tell the two directions apart. They get no arrow: %s. An experiment on one"
            + " end would settle them.");
    warnings.ofLoops();
  }

  private void ofExperiments() {
    if (under(PairRule.RESPONSE_FAILED).size() >= SEVERAL) {
      notes.add(
          WarningCode.HIDDEN_CAUSE.saying(
              Words.whole(under(PairRule.RESPONSE_FAILED).size())
                  + " arrows show signs of hidden common causes. This check finds only some of"
                  + " them, so the whole graph is in doubt."));
    }
    ofEach(
        PairRule.RESPONSE_FAILED,
        WarningCode.HIDDEN_CAUSE,
        "When %1$s was moved, %2$s responded far less than the graph predicts. They may share a"
            + " hidden common cause, so no arrow is drawn between them.");
    ofEach(
        PairRule.CONTRADICTED,
        WarningCode.CONTRADICTED_ARROW,
        "The best fit is %1$s --> %2$s, yet %1$s responded when %2$s was moved, so no arrow is"
            + " drawn between them. They may form a loop, their relation may be far from linear, or"
            + " the experiment may have side effects.");
    ofAll(
        PairRule.HIDDEN_CAUSE,
        WarningCode.HIDDEN_CAUSE,
        " <-> ",
        "Some pairs vary together, yet neither end responded when the other was moved, so they seem"
            + " to share a hidden cause: %s.");
  }

  private List<Arrow> under(PairRule rule) {
    return byRule.getOrDefault(rule, List.of());
  }

  private void ofEach(PairRule rule, WarningCode code, String message) {
    under(rule)
        .forEach(
            arrow ->
                notes.add(
                    code.about(
                        List.of(arrow.from(), arrow.to()),
                        message.formatted(arrow.from(), arrow.to()))));
  }

  private void ofAll(PairRule rule, WarningCode code, String mark, String message) {
    List<Link> links = under(rule).stream().map(Arrow::link).sorted().toList();
    if (!links.isEmpty()) {
      notes.add(
          code.about(
              Link.ends(links),
              message.formatted(
                  Words.list(links.stream().map(link -> link.a() + mark + link.b()).toList()))));
    }
  }

  /** Warns of each set of variables that cause each other, directly or around a cycle. */
  private void ofLoops() {
    var graph = new SimpleDirectedGraph<String, DefaultEdge>(DefaultEdge.class);
    Stream.of(PairRule.values())
        .filter(rule -> rule == PairRule.LOOP || rule.outcome() == PairRule.Outcome.ARROW)
        .flatMap(rule -> under(rule).stream())
        .forEach(arrow -> Graphs.addEdgeWithVertices(graph, arrow.from(), arrow.to()));
    under(PairRule.LOOP).forEach(arrow -> graph.addEdge(arrow.to(), arrow.from()));
    new KosarajuStrongConnectivityInspector<>(graph)
        .stronglyConnectedSets().stream()
            .filter(part -> part.size() > 1)
            .map(part -> part.stream().sorted().toList())
            .sorted(Comparator.comparing(part -> part.get(0)))
            .forEach(
                members ->
                    notes.add(
                        WarningCode.FEEDBACK_LOOP.about(
                            members,
                            Words.list(members)
                                + " form a loop: moving any of them moved the others. They all move"
                                + " the same variables, so an arrow out of one may belong to any of"
                                + " them.")));
  }
}
